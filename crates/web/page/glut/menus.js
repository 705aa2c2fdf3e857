// GLUT's pop-up menus, as elements of the page.

import { string } from "../host.js";
import { call, post } from "./loop.js";
import { current as currentWindow } from "./windows.js";

/** @typedef {{label: string, value?: number, submenu?: number}} Item */

/** @type {Map<number, {callback: number, items: Item[]}>} */
const menus = new Map();
/** The open menu and its open submenus. @type {HTMLElement[]} */
const panels = [];
let [current, menusMade] = [0, 0];
/** The window in which the menu was opened, and where. @type {{window: import("./windows.js").Window, at: number[]}} */
let origin;
/** These two belong to no window. @type {Record<string, number>} */
const callbacks = {};

export const isMenuOpen = () => panels.length > 0;
export const itemCount = () => menus.get(current)?.items.length ?? 0;

/** @param {number} inUse */
function reportStatus(inUse) {
  const { window, at } = origin;
  post(async () => {
    window.select();
    await call(callbacks.MenuStatus, inUse, ...at);
    await call(callbacks.MenuState, inUse);
  });
}

/** @param {number} depth */
function closeFrom(depth) {
  for (const panel of panels.splice(depth)) panel.remove();
}

function close() {
  if (!isMenuOpen()) return;
  closeFrom(0);
  reportStatus(0);
}

/** @type {(id: number, item: Item, depth: number) => HTMLElement} */
function makeButton(id, { label, value, submenu }, depth) {
  const button = Object.assign(document.createElement("button"), { textContent: label, role: "menuitem" });
  const point = () => {
    closeFrom(depth + 1);
    const { right, top } = button.getBoundingClientRect();
    if (menus.has(submenu)) showPanel(submenu, right, top);
  };
  const choose = () => {
    if (submenu !== undefined) return point();
    close();
    const { window } = origin;
    post(() => window.select() && call(menus.get((current = id))?.callback, value));
  };
  if (submenu !== undefined) button.ariaHasPopup = "menu";
  button.addEventListener("pointerenter", point);
  // A release chooses, so both dragging and a second click work. A click that counts no presses is the keyboard's.
  button.addEventListener("pointerup", choose);
  button.addEventListener("click", (event) => event.detail === 0 && button.isConnected && choose());
  return button;
}

/** @type {(id: number, x: number, y: number) => void} */
function showPanel(id, x, y) {
  const panel = Object.assign(document.createElement("div"), { className: "relicgl-menu", role: "menu" });
  panel.append(...menus.get(id).items.map((item) => makeButton(id, item, panels.length)));
  panel.addEventListener("contextmenu", (event) => event.preventDefault());
  (document.fullscreenElement ?? document.body).append(panel);
  panels.push(panel);
  // A menu that opened under the pointer would take the release of the opening click for a choice.
  const left = x + panel.offsetWidth > innerWidth ? x - panel.offsetWidth - 4 : x;
  panel.style.left = `${Math.max(left, 0)}px`;
  panel.style.top = `${Math.max(Math.min(y, innerHeight - panel.offsetHeight), 0)}px`;
}

/** Gives whether a menu took the press. @type {(window: typeof origin.window, button: number, event: PointerEvent) => boolean} */
export function openMenu(window, button, event) {
  const [wasOpen, id] = [isMenuOpen(), window.menus.get(button)];
  close();
  if (!menus.has(id)) return wasOpen;
  origin = { window, at: window.pointer };
  showPanel(id, event.clientX + 2, event.clientY + 2);
  reportStatus(1);
  return true;
}

/** Replaces `count` items from the one numbered `item`, or from the end. @type {(item: number | null, count: number, ...items: Item[]) => void} */
function edit(item, count, ...items) {
  const present = menus.get(current)?.items;
  if (present && (item === null || item - 1 in present))
    present.splice(item === null ? Infinity : item - 1, count, ...items);
  else console.warn("relicgl: the program changed a menu or an item that does not exist");
}

/** @type {Record<string, Function>} */
export const functions = {
  glutCreateMenu(callback) {
    menus.set((current = ++menusMade), { callback, items: [] });
    return current;
  },
  glutDestroyMenu(id) {
    menus.delete(id);
    if (current === id) current = 0;
  },
  glutGetMenu: () => current,
  glutSetMenu: (id) => void (current = id),
  glutAddMenuEntry: (label, value) => edit(null, 0, { label: string(label), value }),
  glutAddSubMenu: (label, submenu) => edit(null, 0, { label: string(label), submenu }),
  glutChangeToMenuEntry: (item, label, value) => edit(item, 1, { label: string(label), value }),
  glutChangeToSubMenu: (item, label, submenu) => edit(item, 1, { label: string(label), submenu }),
  glutRemoveMenuItem: (item) => edit(item, 1),
  glutAttachMenu: (button) => void currentWindow?.menus.set(button, current),
  glutDetachMenu: (button) => void currentWindow?.menus.delete(button),
  glutMenuStateFunc: (callback) => void (callbacks.MenuState = callback),
  glutMenuStatusFunc: (callback) => void (callbacks.MenuStatus = callback),
};

export function listen() {
  addEventListener("pointerdown", (event) => event.target.closest?.("canvas, .relicgl-menu") || close());
  // On release, so that the program does not get the key, which often ends it.
  addEventListener("keyup", (event) => event.key === "Escape" && close());
}
