// Takes the place of the WebGL contexts on which Emscripten's SDL, GLFW, GLUT and EGL are built.

import { nextPainting } from "../frames.js";
import { Blocking, refusing, runtime, string } from "../host.js";
import { FIRST_AUX, MODE, requireVersion, Surface } from "../surface.js";

const GL_EXTENSIONS = 0x1f03;
const GLFW = { accum: 0x21007, aux: 0x2100b, stereo: 0x2100c, double: 0x21010, major: 0x22002, minor: 0x22003 };
/** A program that swaps this often and this long, without letting the browser run, never will. */
const [MOST_SWAPS, LONGEST_MILLISECONDS] = [100, 5000];

/** Calls `follow` at once when the canvas is given a size. @type {(canvas: HTMLCanvasElement, follow: () => void) => void} */
function watchSize(canvas, follow) {
  for (const side of ["width", "height"]) {
    const own = Object.getOwnPropertyDescriptor(HTMLCanvasElement.prototype, side);
    const set = (length) => {
      // That would clear the canvas for nothing.
      if (length === canvas[side]) return;
      own.set.call(canvas, length);
      follow();
    };
    Object.defineProperty(canvas, side, { ...own, set });
  }
}

export class Contexts {
  /** Emscripten's records, by their handles. @type {Record<number, {GLctx: object, surface: Surface, hasSwapped?: boolean}>} */
  #all = {};
  #made = 0;
  #current = null;
  /** What the program has asked of the next one, beyond WebGL's attributes. */
  #mode = MODE.double;
  #version = [1, 0];
  /** Since the browser last ran. @type {{swaps: number, start: number} | null} */
  #run = null;
  /** Settles when the browser has painted the last frame. @type {Promise<void> | null} */
  #painting = null;

  /** Holds a program that has a loop of its own to the pace of the display. */
  pace = new Blocking(
    async () => void (await this.#painting),
    () => {
      const { swaps, start } = this.#run;
      if (swaps > MOST_SWAPS && performance.now() - start > LONGEST_MILLISECONDS) refusing("has a loop of its own")();
    },
  );

  /** @param {import("./entry.js").Emscripten} emscripten */
  constructor(emscripten) {
    this.emscripten = emscripten;
    Object.assign(emscripten.GL, {
      contexts: this.#all,
      offscreenCanvases: {},
      createContext: (canvas, attributes) => this.#create(canvas, attributes),
      getContext: (handle) => this.#all[handle],
      makeContextCurrent: (handle) => this.#makeCurrent(handle),
      deleteContext: (handle) => this.#delete(handle),
    });
    emscripten.MainLoop.postMainLoop.push(() => this.#endTurn());
  }

  /** What `emscripten/relicgl.c` calls. @returns {Record<string, Function>} */
  imports() {
    return {
      relicgl_want: (bits, isWanted) => void (this.#mode = isWanted ? this.#mode | bits : this.#mode & ~bits),
      relicgl_want_version: (...version) => void (this.#version = version),
      relicgl_present: () => this.#present(),
    };
  }

  /** What changes in Emscripten's own GLUT. @param {Record<string, Function>} theirs */
  glutImports({ glutCreateWindow }) {
    return {
      glutSwapBuffers: () => void this.#present(),
      glutCreateWindow: (title) => {
        this.#mode = this.emscripten.glutMode();
        return glutCreateWindow(title);
      },
    };
  }

  /** @param {Record<number, number>} hints */
  #takeHints(hints) {
    const aux = Math.min(hints[GLFW.aux], 4);
    this.#mode =
      (hints[GLFW.double] === 0 ? 0 : MODE.double) |
      (hints[GLFW.stereo] > 0 && MODE.stereo) |
      (hints[GLFW.accum] > 0 && MODE.accum) |
      (aux > 0 && FIRST_AUX << (aux - 1));
    this.#version = [hints[GLFW.major], hints[GLFW.minor]];
  }

  /** @type {(canvas: HTMLCanvasElement, attributes: WebGLContextAttributes) => number} */
  #create(canvas, attributes) {
    if (this.emscripten.glfwHints()) this.#takeHints(this.emscripten.glfwHints());
    try {
      requireVersion(...this.#version);
    } catch (error) {
      // Programs try the newest version first, and go down.
      console.warn(`relicgl: ${error.message}`);
      return 0;
    }
    const { alpha, depth, stencil, antialias } = attributes;
    const mode = this.#mode | (alpha && MODE.alpha) | (depth && MODE.depth) | (stencil && MODE.stencil);
    const surface = new Surface(canvas, mode | (antialias && MODE.samples), canvas.width, canvas.height);
    watchSize(canvas, () => {
      surface.resize(canvas.width, canvas.height);
      queueMicrotask(() => surface.redisplay());
    });
    const getSupportedExtensions = () => string(runtime.glGetString(GL_EXTENSIONS)).split(" ");
    const GLctx = {
      canvas,
      getSupportedExtensions,
      getExtension: (name) => getSupportedExtensions().includes(name),
      getContextAttributes: () => ({ ...attributes }),
      isContextLost: () => false,
    };
    this.#all[++this.#made] = { handle: this.#made, attributes, GLctx, surface };
    return this.#made;
  }

  /** @param {number | null} handle */
  #makeCurrent(handle) {
    this.#current = this.emscripten.GL.currentContext = this.#all[handle];
    if (this.#current) this.#current.surface.makeCurrent();
    else runtime.relicgl_make_current(0);
    this.emscripten.setContext(this.#current?.GLctx);
    return Boolean(this.#current || !handle);
  }

  /** @param {number} handle */
  #delete(handle) {
    if (this.#current === this.#all[handle]) this.#makeCurrent(null);
    this.#all[handle]?.surface.close();
    delete this.#all[handle];
  }

  /** Swaps, and gives whether the program is to be paced: it is not if Emscripten runs its loop. */
  #present() {
    if (!this.#current) return false;
    this.#current.hasSwapped = true;
    this.#current.surface.swap();
    this.#current.surface.takeFrames();
    if (this.emscripten.MainLoop.func) return false;
    if (!this.#run) queueMicrotask(() => (this.#run = null));
    (this.#run ??= { swaps: 0, start: performance.now() }).swaps++;
    this.#painting ??= nextPainting().then(() => void (this.#painting = null));
    return true;
  }

  /** WebGL shows whatever a turn of the main loop has drawn, so some programs never swap. */
  #endTurn() {
    const { surface, hasSwapped } = this.#current ?? {};
    if (!surface) return;
    if (hasSwapped) surface.flush();
    else surface.swap();
    surface.takeFrames();
  }
}
