// The keyboard, as GLUT's callbacks take it.

import { post } from "./loop.js";
import { isMenuOpen } from "./menus.js";
import { windows } from "./windows.js";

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

/** GLUT keeps the window's setting apart from the keyboard's, and either can stop repeats. */
export const keyboard = { ignoresRepeats: false, repeats: true };
/** The window that the pointer was last in. @type {{window?: import("./windows.js").Window}} */
export const focus = {};
let modifiers = 0;

/** @type {(window: typeof focus.window, event: KeyboardEvent | MouseEvent, name: string, ...args: number[]) => void} */
export function send(window, event, name, ...args) {
  post(() => {
    modifiers = event.shiftKey | (event.ctrlKey << 1) | (event.altKey << 2);
    return window.call(name, ...args);
  });
}

/** The Latin-1 code of a key, if it has one. @param {KeyboardEvent} event @returns {number | undefined} */
function character({ key, ctrlKey, altKey }) {
  if (key.length !== 1 || key > "\xff") return CHARACTERS[key];
  return key.charCodeAt(0) & (ctrlKey && !altKey && /[@-_a-z]/.test(key) ? 31 : 255);
}

/** As under X, keys go to the window under the pointer, or to the nearest around it that takes them. @param {string} name */
function receiver(name) {
  const tops = [...windows.values()].filter((window) => !window.parent);
  const game = tops.find((window) => window.resolution);
  let window =
    windows.has(focus.window?.id) && (!game || focus.window.top() === game) ? focus.window : (game ?? tops[0]);
  while (window?.parent && !window.callbacks[name]) window = window.parent;
  return window;
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  if (isMenuOpen() || event.metaKey || event.target.closest?.("form, input, textarea, select")) return;
  const [code, suffix] = [character(event), event.type === "keyup" ? "Up" : ""];
  const [name, key] = code === undefined ? ["Special", SPECIAL[event.key] ?? SPECIAL[event.code]] : ["Keyboard", code];
  const window = receiver(name + suffix);
  if (key === undefined || !window) return;
  if (window.callbacks[name] && !event.ctrlKey && !BROWSER_KEYS.includes(event.key)) event.preventDefault();
  if (event.repeat && (!keyboard.repeats || keyboard.ignoresRepeats)) return;
  send(window, event, name + suffix, key, ...window.pointer);
}

/** @type {Record<string, Function>} */
export const functions = {
  glutGetModifiers: () => modifiers,
  glutIgnoreKeyRepeat: (ignore) => void (keyboard.ignoresRepeats = ignore !== 0),
  glutSetKeyRepeat: (mode) => void (keyboard.repeats = mode !== 0),
};

export function listen() {
  for (const type of ["keydown", "keyup"]) addEventListener(type, onKey);
}
