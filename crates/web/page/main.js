// Loads the runtime and the program, joins them, and runs `main`.

import { functions as events } from "./glut/events.js";
import { functions as loop, runLoop, Unwind } from "./glut/loop.js";
import { functions as menus } from "./glut/menus.js";
import { functions as state } from "./glut/state.js";
import { functions as window } from "./glut/window.js";
import { device, enter, lend, runtime, setRuntime, Stop, store, terminated } from "./host.js";
import loadRuntime from "./runtime.js";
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
const GLUT = { ...events, ...loop, ...menus, ...state, ...window };
const NO_WEBGPU =
  "This page needs WebGPU, which this browser does not offer here. It takes a recent Chrome, Edge, Firefox or " +
  "Safari with graphics acceleration on, and a page that comes over HTTPS or from localhost.";

/** @param {string} words */
function say(words) {
  Object.assign(document.getElementById("message"), { textContent: words, hidden: !words });
}

/** @param {string} path */
async function download(path) {
  const response = await fetch(path);
  if (!response.ok) throw new Stop(`${path} could not be loaded: status ${response.status}.`);
  return response;
}

/** Must come before the runtime's first allocation, which would take the program's place. @param {Manifest} manifest */
function makeRoom({ memory, table }) {
  const [used, functions] = [runtime.memory.buffer.byteLength, runtime.__indirect_function_table];
  if (used > memory.base || functions.length > table.base) throw new Stop("The runtime does not fit this program.");
  runtime.memory.grow((memory.size - used) / PAGE_BYTES);
  functions.grow(table.size - functions.length);
}

/** @param {WebAssembly.ModuleImportDescriptor} wanted */
function resolve({ module, name, kind }) {
  if (kind !== "function") return runtime[name];
  const entryPoint = () => runtime.__indirect_function_table.get(lend(terminated(name), runtime.glutGetProcAddress));
  const found = module === "env" ? (entryPoint() ?? GLUT[name] ?? runtime[name]) : systemCall(name);
  if (found) return found;
  console.warn(`relicgl: the program will stop if it calls ${name}`);
  return () => {
    throw new Stop(`The program called ${name}, which relicgl does not offer in a browser.`);
  };
}

async function openDevice() {
  let status;
  while ((status = runtime.relicgl_open_device()) === 0) await device.wait(Infinity);
  if (status < 0) throw new Stop(NO_WEBGPU);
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

async function run() {
  if (!(await navigator.gpu?.requestAdapter())) throw new Stop(NO_WEBGPU);
  const [manifest, module, exports] = await Promise.all([
    download("program.json").then((response) => response.json()),
    download("program.wasm").then(async (response) => WebAssembly.compile(await response.arrayBuffer())),
    loadRuntime(),
  ]);
  setRuntime(exports);
  makeRoom(manifest);
  const load = async (path, index) => {
    files.set(path, new Uint8Array(await (await download(`files/${index}`)).arrayBuffer()));
  };
  const [program] = await Promise.all([instantiate(module), openDevice(), ...manifest.files.map(load)]);
  say("");
  await runMain(program, manifest.arguments);
}

say("Loading…");
run().catch((error) => {
  flushConsole();
  if (error instanceof Exit) {
    runtime.relicgl_flush();
    say(`The program has ended${error.status ? ` with status ${error.status}` : ""}. Reload the page to run it again.`);
  } else if (error instanceof Stop) {
    say(error.message);
  } else {
    say(`The program has crashed: ${error}`);
    console.error(error);
  }
});
