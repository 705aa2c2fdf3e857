// GLUT's commands that make windows and change them.

import { setTitle } from "../elements.js";
import { Stop, string } from "../host.js";
import { MODE } from "../surface.js";
import { loop } from "./loop.js";
import { listenToPointer } from "./pointer.js";
import { clearAway, current, initial, ratio, Window, windows } from "./windows.js";

/** @param {ConstructorParameters<typeof Window>[0]} how */
export function open(how) {
  clearAway();
  const window = new Window(how);
  listenToPointer(window);
  loop.left = false;
  return window;
}

/** A command on the current window. @type {(work: (window: Window, ...args: number[]) => any) => Function} */
const onCurrent =
  (work) =>
  (...args) =>
    current ? work(current, ...args) : console.warn("relicgl: the program called GLUT with no current window");

/** A command on the window that its first argument names. @type {(work: (window: Window) => void) => Function} */
const onNamed = (work) => (id) =>
  windows.has(id) ? work(windows.get(id)) : console.warn(`relicgl: the program has no window ${id}`);

/** In CSS pixels. @type {(window: Window, width: number, height: number) => void} */
function setSize(window, width, height) {
  Object.assign(window.frame.style, { width: `${width}px`, height: `${height}px` });
}

/** @param {boolean} shown */
const show = (shown) =>
  onCurrent((window) => {
    window.frame.hidden = !shown;
    window.follow();
    window.reportVisibility();
  });

/** Without `isOn`, it changes over. @param {boolean} [isOn] */
const fullScreen = (isOn) =>
  onCurrent((window) => window.top().resolution || window.top().frame.classList.toggle("full-screen", isOn));

/** @param {Window} window */
function showColors(window) {
  window.surface.setPalette(Uint8Array.from(window.colors, (part) => Math.round(255 * part)));
}

/** @type {Record<string, Function>} */
export const functions = {
  glutCreateWindow(title) {
    if (!windows.size) setTitle(string(title));
    return open({ shape: (window) => setSize(window, initial.width, initial.height) }).id;
  },
  glutCreateSubWindow(parent, x, y, width, height) {
    if (!windows.has(parent)) throw new Stop(`The program made a subwindow of window ${parent}, which does not exist.`);
    return open({ parent: windows.get(parent), shape: (window) => window.arrange([x, y, width, height]) }).id;
  },
  glutDestroyWindow: onNamed((window) => window.destroy()),
  glutGetWindow: () => current?.id ?? 0,
  glutSetWindow: onNamed((window) => window.select()),
  glutPostRedisplay: () => void (current && (current.redisplay = true)),
  glutPostWindowRedisplay: onNamed((window) => (window.redisplay = true)),
  glutSetWindowTitle: onCurrent((window, title) => window.parent || setTitle(string(title))),
  glutSetIconTitle: (title) => void (document.title = string(title)),
  glutReshapeWindow: onCurrent((window, width, height) => {
    if (window.resolution) return;
    window.frame.classList.remove("full-screen");
    // These are the pixels that the reshape callback is given, so that a program can hand them back.
    if (!window.parent) return setSize(window, width / ratio(), height / ratio());
    window.arrange([...window.place(), width, height]);
    window.follow();
  }),
  glutFullScreen: fullScreen(true),
  glutLeaveFullScreen: fullScreen(false),
  glutFullScreenToggle: fullScreen(),
  glutShowWindow: show(true),
  glutHideWindow: show(false),
  // For a window at the top these are requests, which GLUT lets a window system decline, as a page does.
  glutPositionWindow: onCurrent((window, x, y) => window.parent && window.arrange([x, y, ...window.area.slice(2)])),
  glutPopWindow: onCurrent((window) => window.parent?.box.append(window.box)),
  glutPushWindow: onCurrent((window) => window.parent?.canvas.after(window.box)),
  glutIconifyWindow() {},
  glutSetColor: onCurrent((window, cell, ...color) => {
    if (!(window.mode & MODE.index) || cell < 0 || cell > 255) {
      return console.warn(`relicgl: glutSetColor: the window has no colour cell ${cell}`);
    }
    window.colors.splice(3 * cell, 3, ...color.map((part) => Math.min(Math.max(part, 0), 1)));
    showColors(window);
  }),
  glutGetColor: (cell, part) => (current?.mode & MODE.index ? (current.colors[3 * cell + part] ?? -1) : -1),
  glutCopyColormap: onNamed((source) => current && showColors(Object.assign(current, { colors: [...source.colors] }))),
};
