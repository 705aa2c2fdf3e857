// The keyboard and the pointer, as GLUT's callbacks take them.

import { call, callbacks, post } from "./loop.js";
import { isMenuOpen, openMenu } from "./menus.js";
import { canvas, window } from "./window.js";

const CHARACTERS = { Backspace: 8, Tab: 9, Enter: 13, Escape: 27, Delete: 127 };
// prettier-ignore
const SPECIAL = {
  ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`F${index + 1}`, index + 1])),
  ArrowLeft: 100, ArrowUp: 101, ArrowRight: 102, ArrowDown: 103, PageUp: 104, PageDown: 105, Home: 106, End: 107,
  Insert: 108, NumLock: 109, Clear: 110,
  ShiftLeft: 112, ShiftRight: 113, ControlLeft: 114, ControlRight: 115, AltLeft: 116, AltRight: 117,
};
/** The browser keeps these, so that no program traps the person at the page. */
const BROWSER_KEYS = ["Tab", "F5", "F11", "F12"];
const [DOWN, UP] = [0, 1];
const [WHEEL_UP, WHEEL_DOWN] = [3, 4];
/** The bits of `PointerEvent.buttons`, by GLUT's number for the button. */
const BUTTON_BITS = [1, 4, 2];

/** GLUT keeps the window's setting apart from the keyboard's, and either can stop repeats. */
export const keyboard = { ignoresRepeats: false, repeats: true };
/** The pointer's last place in the window. */
let pointer = [0, 0];
let modifiers = 0;
/** The buttons whose press the program was told of. @type {Set<number>} */
const held = new Set();

/** @type {(event: KeyboardEvent | MouseEvent, name: string, ...args: number[]) => void} */
function send(event, name, ...args) {
  post(() => {
    modifiers = event.shiftKey | (event.ctrlKey << 1) | (event.altKey << 2);
    return call(callbacks[name], ...args);
  });
}

/** @param {MouseEvent} event */
function locate(event) {
  const { left, top, width, height } = canvas.getBoundingClientRect();
  const [x, y] = [(event.clientX - left) / width, (event.clientY - top) / height];
  // Without the nudge, rounding errors would put a pixel's very edge in the pixel before it.
  pointer = [x * window.width, y * window.height].map((at) => Math.floor(at + 1e-3));
}

/** The Latin-1 code of a key, if it has one. @param {KeyboardEvent} event @returns {number | undefined} */
function character({ key, ctrlKey, altKey }) {
  if (key.length !== 1 || key > "\xff") return CHARACTERS[key];
  return key.charCodeAt(0) & (ctrlKey && !altKey && /[@-_a-z]/.test(key) ? 31 : 255);
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  if (isMenuOpen() || event.metaKey || event.target.closest?.("form")) return;
  const [code, suffix] = [character(event), event.type === "keyup" ? "Up" : ""];
  const [name, key] = code === undefined ? ["Special", SPECIAL[event.key] ?? SPECIAL[event.code]] : ["Keyboard", code];
  if (key === undefined) return;
  if (callbacks[name] && !event.ctrlKey && !BROWSER_KEYS.includes(event.key)) event.preventDefault();
  if (!event.repeat || (keyboard.repeats && !keyboard.ignoresRepeats)) send(event, name + suffix, key, ...pointer);
}

/** A second button's press or release comes as a move, so each event is compared with what is held. @param {PointerEvent} event */
function onPointer(event) {
  locate(event);
  const { button } = event;
  if (button in BUTTON_BITS && event.type !== "pointercancel" && event.buttons & BUTTON_BITS[button]) {
    if (held.has(button) || openMenu(button, event, pointer)) return;
    canvas.setPointerCapture(event.pointerId);
    held.add(button);
    return send(event, "Mouse", button, DOWN, ...pointer);
  }
  const released = [...held].filter((it) => !(event.buttons & BUTTON_BITS[it]));
  for (const it of released) {
    held.delete(it);
    send(event, "Mouse", it, UP, ...pointer);
  }
  if (event.type === "pointermove" && !released.length && !isMenuOpen()) {
    send(event, held.size ? "Motion" : "PassiveMotion", ...pointer);
  }
}

/** @param {WheelEvent} event */
function onWheel(event) {
  if (!event.deltaY || event.ctrlKey || !(callbacks.MouseWheel || callbacks.Mouse)) return;
  event.preventDefault();
  locate(event);
  if (callbacks.MouseWheel) return send(event, "MouseWheel", 0, -Math.sign(event.deltaY), ...pointer);
  for (const state of [DOWN, UP]) send(event, "Mouse", event.deltaY < 0 ? WHEEL_UP : WHEEL_DOWN, state, ...pointer);
}

/** @type {Record<string, Function>} */
export const functions = {
  glutGetModifiers: () => modifiers,
  glutIgnoreKeyRepeat: (ignore) => void (keyboard.ignoresRepeats = ignore !== 0),
  glutSetKeyRepeat: (mode) => void (keyboard.repeats = mode !== 0),
};

for (const type of ["keydown", "keyup"]) addEventListener(type, onKey);
for (const type of ["down", "move", "up", "cancel"]) canvas.addEventListener(`pointer${type}`, onPointer);
canvas.addEventListener("pointerenter", (event) => send(event, "Entry", 1));
canvas.addEventListener("pointerleave", (event) => send(event, "Entry", 0));
canvas.addEventListener("wheel", onWheel, { passive: false });
canvas.addEventListener("contextmenu", (event) => event.preventDefault());
