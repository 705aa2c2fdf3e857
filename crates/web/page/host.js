// What the runtime imports (`src/host.rs`), and the memory and table that it shares with the program.

/** Ends the program. Its message is for the person at the page. */
export class Stop extends Error {}

const decoder = new TextDecoder();
const hasPromiseIntegration = "Suspending" in WebAssembly;

/** The runtime's exports, once it is loaded. @type {Record<string, any>} */
export let runtime;

/** @param {Record<string, any>} exports */
export function setRuntime(exports) {
  runtime = exports;
}

// Views are made for each use, since they die when the memory grows.
export const view = () => new DataView(runtime.memory.buffer);

/** @type {(address: number, length: number) => Uint8Array} */
export const bytes = (address, length) => new Uint8Array(runtime.memory.buffer, address >>> 0, length >>> 0);

/** @type {(address: number, length: number) => string} */
export const text = (address, length) => decoder.decode(bytes(address, length));

/** @param {number} address */
export function string(address) {
  return address ? text(address, new Uint8Array(runtime.memory.buffer, address >>> 0).indexOf(0)) : "";
}

/** Copies to the heap, and gives the address. @param {Uint8Array} data */
export function store(data) {
  const address = runtime.relicgl_allocate(data.length, 4);
  bytes(address, data.length).set(data);
  return address;
}

/** @param {string} words */
export const terminated = (words) => new TextEncoder().encode(`${words}\0`);

/** Lends `use` a copy of the data on the heap. @type {<T>(data: Uint8Array, use: (address: number) => T) => T} */
export function lend(data, use) {
  const address = store(data);
  const result = use(address);
  runtime.relicgl_release(address, data.length, 4);
  return result;
}

/** Calls WebAssembly so that it can wait, where the browser allows. @type {(callee: Function, ...args: number[]) => Promise<any>} */
export async function enter(callee, ...args) {
  return (hasPromiseIntegration ? WebAssembly.promising(callee) : callee)(...args);
}

/**
 * An import that waits for a promise, or `otherwise` in a browser where WebAssembly cannot.
 * @type {(waiting: Function, otherwise: Function) => Function}
 */
export function blocking(waiting, otherwise) {
  return hasPromiseIntegration ? new WebAssembly.Suspending(waiting) : otherwise;
}

/** An import that stops a program for lack of promise integration. @param {string} what */
export const refusing = (what) => () => {
  throw new Stop(
    `This program ${what}, which takes WebAssembly JavaScript Promise Integration (JSPI). ` +
      "This browser does not have it; a recent Chrome or Edge does.",
  );
};

/** Lets the browser handle events, without the least delay that nested timeouts have. @returns {Promise<void>} */
export function nextTask() {
  return new Promise((resolve) => {
    const channel = new MessageChannel();
    channel.port1.onmessage = () => resolve(channel.port1.close());
    channel.port2.postMessage(null);
  });
}

/** Something to wait for, with one waiter at a time. */
export class Alarm {
  ring = () => {};

  /** Gives true when it rings, and false when the time is up. @param {number} milliseconds @returns {Promise<boolean>} */
  wait(milliseconds) {
    return new Promise((resolve) => {
      let timer;
      if (milliseconds <= 0) nextTask().then(() => resolve(false));
      else if (milliseconds < 2 ** 31) timer = setTimeout(resolve, milliseconds, false);
      this.ring = () => {
        clearTimeout(timer);
        resolve(true);
      };
    });
  }
}

/** Rings when the device has answered the runtime. */
export const device = new Alarm();

export const wake = () => device.ring();
export const park = blocking((milliseconds) => device.wait(milliseconds), refusing("reads results back from the GPU"));
export const canSuspend = () => hasPromiseIntegration;

/** @type {(isError: number, address: number, length: number) => void} */
export function writeLog(isError, address, length) {
  console[isError ? "error" : "warn"]("%s", `relicgl: ${text(address, length)}`);
}
