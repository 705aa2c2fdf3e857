// GLUT's one window, which is the page's canvas: its buffers, its size, its colour map and its stereo switch.

import { lend, runtime, Stop, string, terminated } from "../host.js";
import { call, callbacks, loop, post } from "./loop.js";

/** The bits of a display mode, as `GL/glut.h` and `GL/freeglut.h` have them. */
export const MODE = { index: 1, double: 2, accum: 4, alpha: 8, depth: 16, stencil: 32, samples: 128, stereo: 256 };
export const [LUMINANCE, FIRST_AUX] = [512, 0x1000];

export const canvas = document.getElementById("canvas");
const [frame, stereo, stereoMode, swapEyes] = ["frame", "stereo", "stereo-mode", "swap-eyes"].map((id) =>
  document.getElementById(id),
);
const query = new URLSearchParams(location.search);
/** A program that counts on its window's size can be given a fixed ratio, with `?ratio=1`. */
const fixedRatio = Math.max(Number(query.get("ratio")) || 0, 0);

/** What the next window is made from. */
export const initial = { mode: 0, x: -1, y: -1, width: 300, height: 300 };
/** Sizes are in the pixels that GL draws. */
export const window = { id: 0, mode: 0, width: 0, height: 0, cursor: 100 };
let windowsMade = 0;
let colors = [];

// prettier-ignore
const CURSORS = {
  0: "default", 1: "default", 2: "pointer", 3: "not-allowed", 4: "help", 5: "move", 6: "copy", 7: "wait", 8: "text",
  9: "crosshair", 10: "ns-resize", 11: "ew-resize", 12: "n-resize", 13: "s-resize", 14: "w-resize", 15: "e-resize",
  16: "nw-resize", 17: "ne-resize", 18: "se-resize", 19: "sw-resize", 101: "none", 102: "crosshair",
};

/** GL's pixels in one of CSS. */
export const ratio = () => fixedRatio || devicePixelRatio;
export const isFullScreen = () => frame.classList.contains("full-screen");

/** The canvas's size in GL's pixels. @param {ResizeObserverSize} [exact] */
function measure(exact) {
  const box = canvas.getBoundingClientRect();
  const size = [box.width * ratio(), box.height * ratio()];
  // Only the observer knows how the box is snapped to pixels, but it does not know of a ratio that is fixed or emulated.
  const snapped = [exact?.inlineSize, exact?.blockSize];
  const chosen = size.map((side, axis) => (Math.abs(snapped[axis] - side) < 1.5 ? snapped[axis] : Math.round(side)));
  return chosen.map((side) => Math.min(Math.max(side, 1), runtime.relicgl_largest_side()));
}

function showStereo() {
  const { left, top } = canvas.getBoundingClientRect();
  const [x, y] = [screenX + left, screenY + outerHeight - innerHeight + top].map((at) => Math.round(at * ratio()));
  lend(terminated(stereoMode.value), (mode) => runtime.relicgl_show_stereo(mode, swapEyes.checked, x, y));
  loop.redisplay = true;
}

async function reshape() {
  showStereo();
  if (callbacks.Reshape) await call(callbacks.Reshape, window.width, window.height);
  else runtime.glViewport(0, 0, window.width, window.height);
}

/** @param {ResizeObserverSize} [exact] */
function followCanvas(exact) {
  post(async () => {
    const [width, height] = measure(exact);
    if (!window.id || frame.hidden || (width === window.width && height === window.height)) return;
    Object.assign(window, { width, height });
    runtime.relicgl_resize(width, height);
    await reshape();
  });
}

function followRatio() {
  const changed = () => {
    followCanvas();
    followRatio();
  };
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", changed, { once: true });
}

function reportVisibility() {
  const visible = !frame.hidden && !document.hidden;
  post(async () => {
    loop.redisplay ||= visible;
    await call(callbacks.WindowStatus, Number(visible));
    await call(callbacks.Visibility, Number(visible));
  });
}

/** @param {boolean} shown */
function show(shown) {
  frame.hidden = !shown;
  reportVisibility();
}

/** In CSS pixels. @type {(width: number, height: number) => void} */
function setSize(width, height) {
  Object.assign(frame.style, { width: `${width}px`, height: `${height}px` });
}

/** @param {number} address */
function setTitle(address) {
  document.title = document.getElementById("title").textContent = string(address);
}

/** @param {number} title */
function createWindow(title) {
  if (window.id) throw new Stop("The program opened a second window, and a page has only one.");
  if (initial.mode & LUMINANCE) throw new Stop("The program asked for GLUT_LUMINANCE, which relicgl does not offer.");
  const mode = initial.mode & ~(initial.mode & MODE.index ? MODE.alpha | MODE.accum | MODE.samples : 0);
  const order = ["double", "stereo", "alpha", "depth", "stencil", "accum", "samples", "index"];
  const flags = order.reduce((bits, name, place) => bits | (Boolean(mode & MODE[name]) << place), 0);
  setTitle(title);
  setSize(initial.width, initial.height);
  frame.hidden = false;
  stereo.hidden = !(mode & MODE.stereo);
  const [width, height] = measure();
  if (!runtime.relicgl_open_window(flags, 32 - Math.clz32((mode / FIRST_AUX) & 15), width, height)) {
    throw new Stop("The program's window could not be made. The console says why.");
  }
  Object.assign(window, { id: ++windowsMade, mode, width, height });
  colors = Array.from({ length: 3 * 256 }, (_, index) => Math.floor(index / 3) / 255);
  loop.left = false;
  post(reshape);
  reportVisibility();
  return window.id;
}

/** @type {Record<string, Function>} */
export const functions = {
  glutCreateWindow: createWindow,
  glutDestroyWindow(id) {
    if (!window.id || id !== window.id) return;
    const close = callbacks.Close;
    for (const name of Object.keys(callbacks)) if (name !== "Idle") delete callbacks[name];
    window.id = 0;
    loop.left = true;
    try {
      if (close) runtime.__indirect_function_table.get(close)();
    } finally {
      runtime.relicgl_close_window();
    }
  },
  glutGetWindow: () => window.id,
  glutSetWindow(id) {
    if (id !== window.id) console.warn(`relicgl: glutSetWindow: there is no window ${id}`);
  },
  glutSetWindowTitle: setTitle,
  glutSetIconTitle: (title) => void (document.title = string(title)),
  glutReshapeWindow(width, height) {
    frame.classList.remove("full-screen");
    // These are the pixels that the reshape callback is given, so that a program can hand them back.
    setSize(width / ratio(), height / ratio());
  },
  glutFullScreen: () => frame.classList.add("full-screen"),
  glutLeaveFullScreen: () => frame.classList.remove("full-screen"),
  glutFullScreenToggle: () => frame.classList.toggle("full-screen"),
  glutShowWindow: () => show(true),
  glutHideWindow: () => show(false),
  // These are requests, which GLUT lets a window system decline. A page has no other place or order for its window.
  glutPositionWindow() {},
  glutIconifyWindow() {},
  glutPopWindow() {},
  glutPushWindow() {},
  glutSetCursor(cursor) {
    window.cursor = cursor;
    canvas.style.cursor = CURSORS[cursor] ?? "";
  },
  glutSetColor(cell, ...color) {
    if (!(window.mode & MODE.index) || cell < 0 || cell > 255) {
      return console.warn(`relicgl: glutSetColor: the window has no colour cell ${cell}`);
    }
    colors.splice(3 * cell, 3, ...color.map((part) => Math.min(Math.max(part, 0), 1)));
    lend(
      Uint8Array.from(colors, (part) => Math.round(255 * part)),
      runtime.relicgl_set_palette,
    );
  },
  glutGetColor: (cell, part) => (window.mode & MODE.index ? (colors[3 * cell + part] ?? -1) : -1),
};

const observer = new ResizeObserver(([entry]) => followCanvas(entry.devicePixelContentBoxSize?.[0]));
try {
  observer.observe(canvas, { box: "device-pixel-content-box" });
} catch {
  // Safari has no such box.
  observer.observe(canvas);
}
followRatio();
document.addEventListener("visibilitychange", reportVisibility);
if ([...stereoMode.options].some(({ value }) => value === query.get("stereo"))) stereoMode.value = query.get("stereo");
stereo.addEventListener("change", () => {
  canvas.focus();
  post(async () => showStereo());
});
