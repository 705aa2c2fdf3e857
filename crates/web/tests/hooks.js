// Tidies up after each test, and ends the browser that they share after the last.

import { after, afterEach } from "node:test";

import { quit, tidy } from "./browser.js";

afterEach(tidy);
after(quit);
