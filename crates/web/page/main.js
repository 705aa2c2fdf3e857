// The page of a program on wasi-libc: loads the runtime and the program, joins them, and runs `main`.

import { loadRuntime, openDevice } from "./device.js";
import { say } from "./elements.js";
import { functions as glut, runLoop, startGlut, Unwind } from "./glut/all.js";
import { Blocking, hasPromiseIntegration, lend, runtime, Stop, store, system, terminated } from "./host.js";
import { surfaces } from "./surface.js";
import { Exit, files, flushConsole, systemCall } from "./wasi.js";

/**
 * What `relicgl web` wrote about the program. Its data and its functions lie from the bases up to the sizes.
 * @typedef {object} Manifest
 * @property {string[]} arguments
 * @property {string[]} files
 * @property {{base: number, size: number}} memory
 * @property {{base: number, size: number}} table
 */

const PAGE_BYTES = 65536;

/** Calls WebAssembly so that it can wait, where the browser allows. @type {(callee: Function, ...args: number[]) => Promise<any>} */
async function enter(callee, ...args) {
  return (hasPromiseIntegration ? WebAssembly.promising(callee) : callee)(...args);
}

/** @param {string | URL} path */
async function download(path) {
  const response = await fetch(path);
  if (!response.ok) throw new Stop(`${path} could not be loaded: status ${response.status}.`);
  return response;
}

/** @param {WebAssembly.ModuleImportDescriptor} wanted */
function resolve({ module, name, kind }) {
  if (kind !== "function") return runtime[name];
  const entryPoint = () => runtime.__indirect_function_table.get(lend(terminated(name), runtime.glutGetProcAddress));
  const found = module === "env" ? (entryPoint() ?? glut[name] ?? runtime[name]) : systemCall(name);
  if (found instanceof Blocking) return system.suspends ? new WebAssembly.Suspending(found.waiting) : found.otherwise;
  if (found) return found;
  console.warn(`relicgl: the program will stop if it calls ${name}`);
  return () => {
    throw new Stop(`The program called ${name}, which relicgl does not offer in a browser.`);
  };
}

/** @param {WebAssembly.Module} module */
async function instantiate(module) {
  const imports = {};
  for (const wanted of WebAssembly.Module.imports(module))
    (imports[wanted.module] ??= {})[wanted.name] = resolve(wanted);
  return (await WebAssembly.instantiate(module, imports)).exports;
}

/** @param {Record<string, any>} program @param {string[]} words */
async function runMain(program, words) {
  const argv = store(new Uint8Array(Uint32Array.from([...words.map(terminated).map(store), 0]).buffer));
  await enter(program._initialize);
  let status = 0;
  try {
    status = await enter(program.relicgl_main, words.length, argv);
  } catch (error) {
    if (!(error instanceof Unwind)) throw error;
    await runLoop();
  }
  await enter(program.exit, status ?? 0);
}

/** Gives the manifest, once the runtime is loaded with room for the program. @returns {Promise<Manifest>} */
async function makeRoom() {
  const [manifest, source] = await Promise.all([
    download("program.json").then((response) => response.json()),
    download(new URL("runtime.wasm.lzma", import.meta.url)).then((response) => response.arrayBuffer()),
  ]);
  await loadRuntime(source, new WebAssembly.Memory({ initial: manifest.memory.size / PAGE_BYTES }));
  const functions = runtime.__indirect_function_table;
  if (runtime.__heap_base.value > manifest.memory.base || functions.length > manifest.table.base) {
    throw new Stop("The runtime does not fit this program.");
  }
  functions.grow(manifest.table.size - functions.length);
  return manifest;
}

async function run() {
  const call = (pointer, ...args) => enter(runtime.__indirect_function_table.get(pointer), ...args);
  Object.assign(system, { call, suspends: hasPromiseIntegration, flushConsole });
  const [manifest, module] = await Promise.all([
    makeRoom(),
    download("program.wasm").then(async (response) => WebAssembly.compile(await response.arrayBuffer())),
  ]);
  const load = async (path, index) => {
    files.set(path, new Uint8Array(await (await download(`files/${index}`)).arrayBuffer()));
  };
  const [program] = await Promise.all([instantiate(module), openDevice(), ...manifest.files.map(load)]);
  startGlut(document.getElementById("canvas"));
  say("");
  await runMain(program, manifest.arguments);
}

say("Loading…");
run().catch((error) => {
  flushConsole();
  if (error instanceof Exit) {
    surfaces.forEach((surface) => surface.flush());
    say(`The program has ended${error.status ? ` with status ${error.status}` : ""}. Reload the page to run it again.`);
  } else if (error instanceof Stop) {
    say(error.message);
  } else {
    say(`The program has crashed: ${error}`);
    console.error(error);
  }
});
