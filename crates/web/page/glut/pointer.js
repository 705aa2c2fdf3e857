// The pointer, as GLUT's callbacks take it.
//
// A page cannot move the pointer. So `glutWarpPointer` moves a pointer that only the program sees, which from there
// follows the real one's movements. Under a hidden cursor the real one is locked too, so that it never meets an edge.

import { focus, send } from "./events.js";
import { isMenuOpen, openMenu } from "./menus.js";
import { current, CURSOR_NONE } from "./windows.js";

/** @typedef {import("./windows.js").Window} Window */

const [DOWN, UP] = [0, 1];
const [WHEEL_UP, WHEEL_DOWN] = [3, 4];
/** The bits of `PointerEvent.buttons`, by GLUT's number for the button. */
const BUTTON_BITS = [1, 4, 2];
/** After this many moves without a warp, the program's pointer goes back to a cursor that can be seen. */
const MOST_MOVES_APART = 20;

// prettier-ignore
const CURSORS = {
  0: "default", 1: "default", 2: "pointer", 3: "not-allowed", 4: "help", 5: "move", 6: "copy", 7: "wait", 8: "text",
  9: "crosshair", 10: "ns-resize", 11: "ew-resize", 12: "n-resize", 13: "s-resize", 14: "w-resize", 15: "e-resize",
  16: "nw-resize", 17: "ne-resize", 18: "se-resize", 19: "sw-resize", 101: "none", 102: "crosshair",
};

/** The buttons whose press the program was told of. @type {Set<number>} */
const held = new Set();
/** Where the program's pointer is, while that is not where the real one is. @type {{window: Window, at: number[], moves: number} | null} */
let warp = null;
/** The real pointer's last place in the page, since it entered a window. @type {number[] | null} */
let last = null;

/** @param {Window} window */
const isLocked = (window) => document.pointerLockElement === window.canvas;

/** A browser may refuse until the user has clicked. @param {Window} window */
function lockIfHidden(window) {
  const wants = warp?.window === window && window.cursor === CURSOR_NONE;
  if (wants && !isLocked(window) && navigator.userActivation?.isActive)
    window.canvas.requestPointerLock()?.catch(() => {});
}

/** @type {(window: Window, event: MouseEvent) => void} */
function locate(window, event) {
  const { left, top, width, height } = window.canvas.getBoundingClientRect();
  const [scale, real] = [
    [window.width / width, window.height / height],
    [event.clientX, event.clientY],
  ];
  const isApart = window.cursor === CURSOR_NONE || warp?.moves < (event.type === "pointerdown" ? 1 : MOST_MOVES_APART);
  if (warp?.window !== window || !isApart) warp = null;
  if (warp && event.type === "pointermove") {
    const moved = isLocked(window)
      ? [event.movementX, event.movementY]
      : real.map((at, axis) => at - (last ?? real)[axis]);
    warp.at = warp.at.map((at, axis) => at + moved[axis] * scale[axis]);
    warp.moves++;
  }
  const at = warp?.at ?? [(real[0] - left) * scale[0], (real[1] - top) * scale[1]];
  // Without the nudge, rounding errors would put a pixel's very edge in the pixel before it.
  window.pointer = at.map((part) => Math.floor(part + 1e-3));
  [last, focus.window] = [real, window];
}

/** A second button's press or release comes as a move, so each event is compared with what is held. @type {(window: Window, event: PointerEvent) => void} */
function onPointer(window, event) {
  locate(window, event);
  const { button } = event;
  if (button in BUTTON_BITS && event.type !== "pointercancel" && event.buttons & BUTTON_BITS[button]) {
    if (held.has(button) || openMenu(window, button, event)) return;
    if (!document.pointerLockElement) window.canvas.setPointerCapture(event.pointerId);
    lockIfHidden(window);
    held.add(button);
    return send(window, event, "Mouse", button, DOWN, ...window.pointer);
  }
  const released = [...held].filter((it) => !(event.buttons & BUTTON_BITS[it]));
  for (const it of released) {
    held.delete(it);
    send(window, event, "Mouse", it, UP, ...window.pointer);
  }
  if (event.type === "pointermove" && !released.length && !isMenuOpen()) reportMotion(window, event);
}

/** @type {(window: Window, event: MouseEvent | {}) => void} */
function reportMotion(window, event) {
  send(window, event, held.size ? "Motion" : "PassiveMotion", ...window.pointer);
}

/** @type {(window: Window, event: WheelEvent) => void} */
function onWheel(window, event) {
  const { MouseWheel, Mouse } = window.callbacks;
  if (!event.deltaY || event.ctrlKey || !(MouseWheel || Mouse)) return;
  event.preventDefault();
  locate(window, event);
  if (MouseWheel) return send(window, event, "MouseWheel", 0, -Math.sign(event.deltaY), ...window.pointer);
  const button = event.deltaY < 0 ? WHEEL_UP : WHEEL_DOWN;
  for (const state of [DOWN, UP]) send(window, event, "Mouse", button, state, ...window.pointer);
}

/** @param {Window} window */
export function listenToPointer(window) {
  const on = (type, listener) =>
    window.canvas.addEventListener(type, listener, { passive: false, signal: window.life.signal });
  for (const type of ["down", "move", "up", "cancel"]) on(`pointer${type}`, (event) => onPointer(window, event));
  on("pointerenter", (event) => send(window, event, "Entry", 1));
  on("pointerleave", (event) => {
    last = null;
    send(window, event, "Entry", 0);
  });
  on("wheel", (event) => onWheel(window, event));
  on("contextmenu", (event) => event.preventDefault());
}

/** @type {Record<string, Function>} */
export const functions = {
  glutSetCursor(cursor) {
    if (!current) return;
    current.cursor = cursor;
    current.box.style.cursor = CURSORS[cursor] ?? "";
    if (cursor === CURSOR_NONE) return lockIfHidden(current);
    if (isLocked(current)) {
      document.exitPointerLock();
      warp = null;
    }
  },
  glutWarpPointer(x, y) {
    if (!current) return;
    const [isNew, hasMoved] = [warp?.window !== current, current.pointer[0] !== x || current.pointer[1] !== y];
    warp = { window: current, at: [x, y], moves: 0 };
    current.pointer = [x, y];
    if (isNew) lockIfHidden(current);
    // X reports a warp as a move, and programs count on that.
    if (hasMoved) reportMotion(current, {});
  },
};
