// GLUT's windows, events and menus, for both ways to build a program. Its shapes and fonts are the runtime's.

import { functions as commands } from "./commands.js";
import { functions as events, listen as listenToKeys } from "./events.js";
import { functions as game } from "./game.js";
import { functions as loop } from "./loop.js";
import { listen as listenForMenus, functions as menus } from "./menus.js";
import { functions as pointer } from "./pointer.js";
import { functions as state } from "./state.js";
import { adopt } from "./windows.js";

export { runLoop, Unwind } from "./loop.js";

export const functions = { ...commands, ...events, ...game, ...loop, ...menus, ...pointer, ...state };

/** @param {HTMLCanvasElement} canvas the page's own, which the first window takes */
export function startGlut(canvas) {
  adopt(canvas);
  listenToKeys();
  listenForMenus();
}
