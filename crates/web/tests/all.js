// The tests of `cargo xtask web-test`, in one process so that they share a browser.

import "./hooks.js";
import "./rendering.js";
import "./page.js";
import "./gallery.js";
import "./command.js";
