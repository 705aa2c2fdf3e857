// The tests of `cargo xtask web-test`, in one process so that they share a browser.

import { after, afterEach } from "node:test";

import { quit, tidy } from "./browser.js";

afterEach(tidy);
after(quit);

await Promise.all(["./rendering.js", "./page.js", "./gallery.js", "./command.js"].map((tests) => import(tests)));
