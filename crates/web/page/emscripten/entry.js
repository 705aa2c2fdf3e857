// Loads a program that Emscripten has built, and binds its imports of OpenGL, GLU and GLUT.

import { loadRuntime, openDevice } from "../device.js";
import { say } from "../elements.js";
import { requestFrame } from "../frames.js";
import { functions as glut, runLoop, startGlut, Unwind } from "../glut/all.js";
import { Blocking, runtime, Stop, system } from "../host.js";
import { Contexts } from "./contexts.js";
import { waitingFor } from "./waiting.js";

/**
 * What `emscripten/library.js` hands over of the program's JavaScript.
 * @typedef {object} Emscripten
 * @property {Record<string, any>} Module
 * @property {Record<string, any>} GL
 * @property {Record<string, any>} MainLoop
 * @property {Record<string, any> | null} Asyncify
 * @property {string[]} emscriptenGlut the functions of its own GLUT
 * @property {() => number} glutMode
 * @property {() => Record<number, number> | null} glfwHints
 * @property {(context: object | undefined) => void} setContext
 * @property {() => Promise<Uint8Array>} binary
 * @property {() => Record<string, Function>} exports as Emscripten has wrapped them
 * @property {() => void} keepAlive
 * @property {(status: number) => void} exit
 * @property {(error: unknown) => void} handleException
 */

/** As in `emscripten/relicgl.py`. */
const [MEMORY_BASE, TABLE_BASE] = [8 << 20, 16384];

/** Says why the program was stopped, wherever Emscripten has let that surface. */
function reportStops() {
  const report = (error) => error instanceof Stop && say(error.message);
  addEventListener("error", (event) => report(event.error));
  addEventListener("unhandledrejection", (event) => report(event.reason));
}

/** Each module has a table of its own, and a place means the same function in both. @param {WebAssembly.Table} theirs */
function shareFunctions(theirs) {
  const ours = runtime.__indirect_function_table;
  if (ours.length > TABLE_BASE || runtime.__heap_base.value > MEMORY_BASE) {
    throw new Stop("The runtime does not fit this program.");
  }
  ours.grow(theirs.length - ours.length);
  for (let place = 1; place < theirs.length; place++) {
    if (place < TABLE_BASE) theirs.set(place, ours.get(place));
    else ours.set(place, theirs.get(place));
  }
}

/** relicgl's GLUT, as imports. @type {(emscripten: Emscripten, waiting: ReturnType<typeof waitingFor>) => Record<string, Function>} */
function ownGlut(emscripten, waiting) {
  const end = (error) => {
    try {
      if (!error || error instanceof Unwind) emscripten.exit(0);
      throw error;
    } catch (ending) {
      emscripten.handleException(ending);
    }
  };
  const bind = (found) => (found instanceof Blocking ? waiting.bind(found, end) : found);
  const bound = Object.fromEntries(Object.entries(glut).map(([name, found]) => [name, bind(found)]));
  if (waiting.isPossible) return bound;
  const glutMainLoop = () => {
    try {
      bound.glutMainLoop();
    } catch (error) {
      if (!(error instanceof Unwind)) throw error;
      emscripten.keepAlive();
      Promise.resolve().then(runLoop).then(end, end);
      throw "unwind";
    }
  };
  return { ...bound, glutMainLoop };
}

/** @param {Emscripten} emscripten */
export function join(emscripten) {
  const { Module, MainLoop } = emscripten;
  const [waiting, contexts] = [waitingFor(emscripten), new Contexts(emscripten)];
  system.call = waiting.call;
  MainLoop.requestAnimationFrame = requestFrame;
  reportStops();

  /** @param {Record<string, any>} imports @param {string[]} names */
  function bind(imports, names) {
    const page = { ...contexts.imports(), relicgl_pace: waiting.bind(contexts.pace) };
    const windowing = names.filter((name) => name in glut);
    if (windowing.every((name) => emscripten.emscriptenGlut.includes(name))) {
      Object.assign(page, contexts.glutImports(imports));
    } else {
      Object.assign(page, ownGlut(emscripten, waiting));
      startGlut(Module.canvas ?? document.getElementById("canvas"));
    }
    for (const name of names) {
      // Only a clock can tell glFinish from glFlush, and it would make the whole page wait.
      if (/^gl[A-Z]/.test(name)) imports[name] = runtime[name === "glFinish" ? "glFlush" : imports[name]()];
      else if (/^(glu|relicgl_)/.test(name)) imports[name] = page[name] ?? runtime[name] ?? imports[name];
    }
  }

  /** @type {(imports: {env: Record<string, any>}) => Promise<[WebAssembly.Instance, WebAssembly.Module]>} */
  async function instantiate(imports) {
    const module = await WebAssembly.compile(await emscripten.binary());
    const [source] = WebAssembly.Module.customSections(module, "relicgl");
    if (!source) throw new Stop("The program's module has been stripped of its section relicgl.");
    await loadRuntime(source, imports.env.memory);
    const wanted = WebAssembly.Module.imports(module).filter((it) => it.module === "env");
    bind(
      imports.env,
      wanted.map(({ name }) => name),
    );
    const instance = await WebAssembly.instantiate(module, imports);
    shareFunctions(instance.exports.__indirect_function_table);
    instance.exports.relicgl_lend_heap();
    await openDevice();
    return [instance, module];
  }

  if (Module.instantiateWasm)
    throw new Stop("relicgl loads the program itself, so Module.instantiateWasm must not be set.");
  Module.instantiateWasm = (imports, receive) => {
    instantiate(imports).then((made) => receive(...made));
    return {};
  };
}
