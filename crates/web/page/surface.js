// A canvas with a drawable and a context of the runtime's. GLUT and Emscripten's window systems are built on it.

import { lend, runtime, Stop, terminated } from "./host.js";
import { StereoSwitch } from "./stereo.js";
import { Still } from "./still.js";

/** The bits of a display mode, as `GL/glut.h` and `GL/freeglut.h` have them. */
export const MODE = { index: 1, double: 2, accum: 4, alpha: 8, depth: 16, stencil: 32, samples: 128, stereo: 256 };
export const [LUMINANCE, FIRST_AUX] = [512, 0x1000];

/** Those that are open. @type {Set<Surface>} */
export const surfaces = new Set();
let surfacesMade = 0;

/** @type {(major: number, minor: number) => void} */
export function requireVersion(major, minor) {
  if (10 * major + minor > 21) throw new Stop(`The program needs OpenGL ${major}.${minor}, and relicgl has 2.1.`);
}

/** @param {number} side */
export const fitted = (side) => Math.min(Math.max(side, 1), runtime.relicgl_largest_side());

export class Surface {
  /** The runtime's window, or 0 once it is closed. */
  #window;
  #frames = 0;

  /** The canvas must be in the document. @type {(canvas: HTMLCanvasElement, mode: number, width: number, height: number)} */
  constructor(canvas, mode, width, height) {
    if (mode & LUMINANCE) throw new Stop("The program asked for GLUT_LUMINANCE, which relicgl does not offer.");
    if (mode & MODE.index) mode &= ~(MODE.alpha | MODE.accum | MODE.samples);
    const order = ["double", "stereo", "alpha", "depth", "stencil", "accum", "samples", "index"];
    const flags = order.reduce((bits, name, place) => bits | (Boolean(mode & MODE[name]) << place), 0);
    const auxiliaries = 32 - Math.clz32((mode / FIRST_AUX) & 15);
    canvas.dataset.rawHandle = ++surfacesMade;
    this.#window = runtime.relicgl_open_window(surfacesMade, flags, auxiliaries, fitted(width), fitted(height));
    if (!this.#window) throw new Stop("The program's window could not be made. The console says why.");
    Object.assign(this, { canvas, mode, still: new Still(canvas, () => this.redisplay()) });
    this.stereo = mode & MODE.stereo ? new StereoSwitch(this) : null;
    surfaces.add(this);
  }

  close() {
    if (!surfaces.delete(this)) return;
    this.stereo?.remove();
    this.still.stop();
    runtime.relicgl_close_window(this.#window);
    this.#window = 0;
  }

  makeCurrent() {
    runtime.relicgl_make_current(this.#window);
  }

  /** @type {(width: number, height: number) => void} */
  resize(width, height) {
    if (this.#window) runtime.relicgl_resize(this.#window, fitted(width), fitted(height));
    queueMicrotask(() => this.stereo?.apply());
  }

  swap() {
    runtime.relicgl_swap(this.#window);
  }

  flush() {
    runtime.relicgl_flush(this.#window);
  }

  redisplay() {
    if (this.#window) runtime.relicgl_redisplay(this.#window);
  }

  /** Whether a frame has been shown since the last call. */
  takeFrames() {
    const frames = runtime.relicgl_presented_frames(this.#window);
    if (frames === this.#frames) return false;
    if (!performance.getEntriesByName("first-frame").length) performance.mark("first-frame");
    this.#frames = frames;
    this.still.outdate();
    return true;
  }

  /** Shows the latest frame so, and those after it. @type {(mode: string, swapsEyes: boolean) => void} */
  showStereo(mode, swapsEyes) {
    if (!this.#window) return;
    const { left, top, width } = this.canvas.getBoundingClientRect();
    const scale = width ? this.canvas.width / width : 1;
    const [x, y] = [screenX + left, screenY + outerHeight - innerHeight + top].map((at) => Math.round(at * scale));
    lend(terminated(mode), (name) => runtime.relicgl_show_stereo(this.#window, name, swapsEyes, x, y));
    this.redisplay();
  }

  /** @param {Uint8Array} colors 256 of red, green and blue */
  setPalette(colors) {
    lend(colors, (address) => runtime.relicgl_set_palette(this.#window, address));
  }
}
