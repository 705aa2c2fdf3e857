// What the runtime imports (`src/host.rs`), and the memory and table that it shares with the program.

/** Ends the program. Its message is for the person at the page. */
export class Stop extends Error {}

const decoder = new TextDecoder();
export const hasPromiseIntegration = "Suspending" in WebAssembly;

/**
 * What differs between the two ways to build a program. `main.js` and `emscripten/entry.js` fill it in.
 * @type {object}
 * @property {(pointer: number, ...args: number[]) => Promise<any>} call calls a function of the program, which may wait
 * @property {boolean} suspends whether the runtime is only ever entered so that it can be suspended
 * @property {() => void} flushConsole
 * @property {(onlyPolls: boolean) => boolean} settle waits for the device where the runtime cannot be suspended
 */
export const system = { call: null, suspends: false, flushConsole() {}, settle: null };

/** The runtime's exports, once it is loaded. @type {Record<string, any>} */
export let runtime;

/** @type {(exports: Record<string, any>, memory: WebAssembly.Memory) => void} */
export function setRuntime(exports, memory) {
  runtime = { ...exports, memory };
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

/** An import that waits for a promise, and what stands in for it in a program that cannot wait. */
export class Blocking {
  /** @param {Function} waiting @param {Function} otherwise */
  constructor(waiting, otherwise) {
    Object.assign(this, { waiting, otherwise });
  }
}

/** An import that stops a program that cannot wait. @param {string} what */
export const refusing = (what) => () => {
  throw new Stop(
    hasPromiseIntegration
      ? `This program ${what}, so it must be linked with -sASYNCIFY or -sJSPI.`
      : `This program ${what}, which takes WebAssembly JavaScript Promise Integration (JSPI), or a build with ` +
          "Emscripten's -sASYNCIFY. This browser does not have the first; a recent Chrome or Edge does.",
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
export const canSuspend = () => system.suspends;
export const settle = (onlyPolls) => system.settle(onlyPolls);

const parking = (milliseconds) => device.wait(milliseconds);
export const park = hasPromiseIntegration ? new WebAssembly.Suspending(parking) : parking;

/** @type {(isError: number, address: number, length: number) => void} */
export function writeLog(isError, address, length) {
  console[isError ? "error" : "warn"]("%s", `relicgl: ${text(address, length)}`);
}
