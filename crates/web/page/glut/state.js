// GLUT's initialisation, and what `glutGet` and its kin answer.

import { lend, runtime, string, view } from "../host.js";
import { FIRST_AUX, LUMINANCE, MODE, requireVersion } from "../surface.js";
import { keyboard } from "./events.js";
import { loop } from "./loop.js";
import { itemCount } from "./menus.js";
import { current, initial, ratio } from "./windows.js";

const ACTION_ON_WINDOW_CLOSE = 0x1f9;
const MILLIMETRES_PER_CSS_PIXEL = 25.4 / 96;

let start = null;
let closeAction = 0;
/** The words of a display string that no window can satisfy. @type {string[]} */
let impossible = [];

/** @param {number} name */
const glInteger = (name) => () =>
  lend(new Uint8Array(4), (out) => {
    runtime.glGetIntegerv(name, out);
    return view().getInt32(out, true);
  });
/** @param {number} bit */
const has = (bit) => () => Number(Boolean(current.mode & bit));

/** By the numbers of `GL/glut.h` and `GL/freeglut.h`. Without a window all are 0. @type {Record<number, () => number>} */
const OF_WINDOW = {
  100: () => current.place()[0],
  101: () => current.place()[1],
  102: () => current.width,
  103: () => current.height,
  104: () => (current.mode & MODE.index ? 8 : 24 + OF_WINDOW[110]()),
  105: glInteger(0xd57),
  106: glInteger(0xd56),
  // Red, green, blue and alpha, of the colour buffers and of the accumulation buffer.
  ...Object.fromEntries([0, 1, 2, 3].map((part) => [107 + part, glInteger(0xd52 + part)])),
  ...Object.fromEntries([0, 1, 2, 3].map((part) => [111 + part, glInteger(0xd58 + part)])),
  115: has(MODE.double),
  116: () => 1 - has(MODE.index)(),
  117: () => current.parent?.id ?? 0,
  118: () => current.children().length,
  119: () => 256 * has(MODE.index)(),
  120: glInteger(0x80a9),
  121: has(MODE.stereo),
  122: () => current.cursor,
  123: () => current.mode,
  0x1ff: () => Number(current.top().isFullScreen()),
};

/** @type {Record<number, () => number>} */
const QUERIES = {
  200: () => screen.width * ratio(),
  201: () => screen.height * ratio(),
  202: () => screen.width * MILLIMETRES_PER_CSS_PIXEL,
  203: () => screen.height * MILLIMETRES_PER_CSS_PIXEL,
  300: itemCount,
  400: () => Number(!impossible.length && !(initial.mode & LUMINANCE)),
  500: () => initial.x,
  501: () => initial.y,
  502: () => initial.width,
  503: () => initial.height,
  504: () => initial.mode,
  [ACTION_ON_WINDOW_CLOSE]: () => closeAction,
  0x7c: () => Number(start !== null),
  700: () => performance.now() - (start ??= performance.now()),
};

/** There is a keyboard and a mouse with three buttons. Every other device is absent. */
const DEVICES = {
  600: () => 1,
  601: () => 1,
  605: () => 3,
  610: () => Number(keyboard.ignoresRepeats),
  611: () => Number(keyboard.repeats),
};
/** There are no overlays. */
const LAYERS = { 800: 0, 801: 0, 802: 0, 803: -1, 804: 0, 805: -1 };

/** Sets the display mode from words such as `rgba double depth>=16`. @param {number} address */
function parseDisplayString(address) {
  const bits = { ...MODE, acc: MODE.accum, acca: MODE.accum | MODE.alpha, rgba: MODE.alpha };
  const always = ["rgb", "red", "green", "blue", "buffer", "single", "conformant", "slow", "num"];
  initial.mode = 0;
  impossible = [];
  for (const word of string(address).split(/\s+/).filter(Boolean)) {
    const [, name, comparison, amount] = word.match(/^([a-z]*)([=!<>~]*)(\d*)/);
    const wanted = !comparison || comparison.startsWith(">") || (comparison === "!=") === (Number(amount) === 0);
    const buffers = wanted ? Math.max(Number(amount), 1) : 0;
    if (Object.hasOwn(bits, name)) initial.mode |= wanted ? bits[name] : 0;
    else if (name === "auxbufs" && buffers <= 4) initial.mode |= buffers && FIRST_AUX << (buffers - 1);
    else if (!always.includes(name)) impossible.push(word);
  }
  if (impossible.length) console.warn("%s", `relicgl: glutInitDisplayString: no window has ${impossible.join(" ")}`);
}

/** @type {(command: string, name: number) => number} */
function unknown(command, name) {
  console.warn(`relicgl: ${command}: ${name} is not known`);
  return -1;
}

/** @type {Record<string, Function>} */
export const functions = {
  glutInit: () => void (start ??= performance.now()),
  glutInitDisplayMode(mode) {
    initial.mode = mode;
    impossible = [];
  },
  glutInitDisplayString: parseDisplayString,
  glutInitWindowPosition: (x, y) => void Object.assign(initial, { x, y }),
  glutInitWindowSize: (width, height) => void (width > 0 && height > 0 && Object.assign(initial, { width, height })),
  glutInitContextVersion: requireVersion,
  glutSetOption(name, value) {
    if (name !== ACTION_ON_WINDOW_CLOSE) return unknown("glutSetOption", name);
    closeAction = value;
    loop.returns = value !== 0;
  },
  glutGet(name) {
    if (name in OF_WINDOW) return current ? OF_WINDOW[name]() : 0;
    return QUERIES[name]?.() ?? unknown("glutGet", name);
  },
  glutDeviceGet: (name) => DEVICES[name]?.() ?? (name >= 600 && name <= 616 ? 0 : unknown("glutDeviceGet", name)),
  glutLayerGet: (name) => LAYERS[name] ?? unknown("glutLayerGet", name),
  glutReportErrors() {
    for (let error; (error = runtime.glGetError());) console.warn(`GL error: ${string(runtime.gluErrorString(error))}`);
  },
};
