// How a program from Emscripten waits: by Asyncify, by the browser's promise integration, or not at all.

import { hasPromiseIntegration, refusing, runtime } from "../host.js";

/**
 * @typedef {object} Waiting
 * @property {boolean} isPossible
 * @property {(found: import("../host.js").Blocking, failed?: (error: unknown) => void) => Function} bind makes an import
 * @property {(pointer: number, ...args: number[]) => Promise<void>} call calls a callback, and waits for its end
 */

/** @param {number} pointer */
const callee = (pointer) => runtime.__indirect_function_table.get(pointer);

const rethrow = (error) => Promise.reject(error);

/** @type {Waiting} */
const NEVER = {
  isPossible: false,
  bind: (found) => found.otherwise,
  call: async (pointer, ...args) => callee(pointer)(...args),
};

/** @param {import("./entry.js").Emscripten} emscripten @returns {Waiting} */
function byAsyncify({ Asyncify, exports }) {
  /** Asyncify keeps one suspended call, and GLUT's callbacks may suspend while its loop's caller is. */
  async function besideSuspended(work, args) {
    // By then the caller has been unwound.
    await null;
    const { currData, asyncPromiseHandlers } = Asyncify;
    Object.assign(Asyncify, { currData: null, asyncPromiseHandlers: null });
    const result = await work(...args);
    Object.assign(Asyncify, { currData, asyncPromiseHandlers });
    return result;
  }
  return {
    isPossible: true,
    bind:
      ({ waiting }, failed = rethrow) =>
      (...args) =>
        Asyncify.handleSleep((wake) => besideSuspended(waiting, args).then(wake, failed)),
    async call(pointer, ...args) {
      exports().relicgl_call(pointer, callee(pointer).length, ...args);
      if (Asyncify.currData) await Asyncify.whenDone();
    },
  };
}

/** @returns {Waiting} */
const byPromises = () => ({
  isPossible: true,
  bind: ({ waiting }, failed = rethrow) =>
    new WebAssembly.Suspending((...args) => waiting(...args).catch((error) => failed(error) ?? new Promise(() => {}))),
  call: (pointer, ...args) => WebAssembly.promising(callee(pointer))(...args),
});

/** Emscripten would not start such a build at all. This lets it run until it blocks. @param {Record<string, any>} Asyncify */
function withoutPromises(Asyncify) {
  Asyncify.instrumentWasmImports = (imports) => {
    for (const [name, found] of Object.entries(imports)) if (found?.isAsync) imports[name] = refusing("blocks");
  };
  Asyncify.makeAsyncFunction =
    (original) =>
    async (...args) =>
      original(...args);
  return NEVER;
}

/** @param {import("./entry.js").Emscripten} emscripten @returns {Waiting} */
export function waitingFor(emscripten) {
  const { Asyncify } = emscripten;
  if (!Asyncify) return NEVER;
  if (Asyncify.State) return byAsyncify(emscripten);
  return hasPromiseIntegration ? byPromises() : withoutPromises(Asyncify);
}
