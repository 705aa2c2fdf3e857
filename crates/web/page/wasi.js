// The system under wasi-libc: the console, clocks, and the read-only files that came with the page.

import { Blocking, bytes, refusing, text, view } from "./host.js";

/** Unwinds a program that has called `exit`. */
export class Exit {
  /** @param {number} status */
  constructor(status) {
    this.status = status;
  }
}

const [OK, BADF, INVAL, NOENT, NOSYS, ROFS, SPIPE] = [0, 8, 28, 44, 52, 69, 70];
const [TERMINAL, FOLDER, FILE] = [2, 3, 4];
const ROOT = 3;

/** By path from the root, which is also the working folder. @type {Map<string, Uint8Array>} */
export const files = new Map();
/** @type {Map<number, {data: Uint8Array, position: number}>} */
const opened = new Map();
let nextDescriptor = ROOT + 1;

/** Programs write notes as well as failures to stderr, so it is not shown as errors. */
const streams = new Map([
  [1, { method: "log", decoder: new TextDecoder(), pending: "" }],
  [2, { method: "warn", decoder: new TextDecoder(), pending: "" }],
]);

/** Prints the lines that have no end yet. */
export function flushConsole() {
  for (const stream of streams.values()) {
    if (stream.pending) console[stream.method]("%s", stream.pending);
    stream.pending = "";
  }
}

/** @type {(address: number, value: number) => number} */
function put32(address, value) {
  view().setUint32(address, value, true);
  return OK;
}

/** @type {(address: number, value: number) => number} */
function put64(address, value) {
  view().setBigUint64(address, BigInt(Math.round(value)), true);
  return OK;
}

/** @type {(list: number, count: number) => Uint8Array[]} */
function buffers(list, count) {
  const field = (index) => view().getUint32(list + 4 * index, true);
  return Array.from({ length: count }, (_, index) => bytes(field(2 * index), field(2 * index + 1)));
}

/** @type {(address: number, length: number) => Uint8Array | undefined} */
function fileAt(address, length) {
  const parts = [];
  for (const part of text(address, length).split("/")) {
    if (part === "..") parts.pop();
    else if (part && part !== ".") parts.push(part);
  }
  return files.get(parts.join("/"));
}

/** @type {(data: Uint8Array, out: number) => number} */
function describe(data, out) {
  bytes(out, 64).fill(0)[16] = FILE;
  return put64(out + 32, data.length);
}

/** In milliseconds. Clock 0 is the calendar's. @param {number} clock */
const now = (clock) => performance.now() + (clock === 0 ? performance.timeOrigin : 0);

/** `poll_oneoff` for one clock, which is how libc sleeps. @type {(...args: number[]) => Promise<number>} */
async function sleep(subscription, event, count, out) {
  if (count !== 1 || view().getUint8(subscription + 8) !== 0) return NOSYS;
  const start = view().getUint16(subscription + 40, true) & 1 ? now(view().getUint32(subscription + 16, true)) : 0;
  const milliseconds = Number(view().getBigUint64(subscription + 24, true)) / 1e6 - start;
  await new Promise((resolve) => setTimeout(resolve, Math.ceil(milliseconds)));
  bytes(event, 32).fill(0).set(bytes(subscription, 8));
  return put32(out, 1);
}

/** @type {Record<string, Function>} */
const CALLS = {
  environ_sizes_get: (count, size) => put32(count, 0) + put32(size, 0),
  environ_get: () => OK,
  clock_time_get: (clock, _precision, out) => put64(out, now(clock) * 1e6),
  clock_res_get: (_clock, out) => put64(out, 1e5),
  poll_oneoff: new Blocking(sleep, refusing("sleeps")),
  sched_yield: () => OK,
  random_get(address, length) {
    const MOST_AT_ONCE = 65536;
    const all = bytes(address, length);
    for (let at = 0; at < all.length; at += MOST_AT_ONCE) crypto.getRandomValues(all.subarray(at, at + MOST_AT_ONCE));
    return OK;
  },
  proc_exit(status) {
    throw new Exit(status);
  },

  fd_prestat_get: (descriptor, out) => (descriptor === ROOT ? put32(out, 0) + put32(out + 4, 1) : BADF),
  fd_prestat_dir_name(_descriptor, out) {
    view().setUint8(out, "/".charCodeAt(0));
    return OK;
  },
  fd_fdstat_get(descriptor, out) {
    if (descriptor > ROOT && !opened.has(descriptor)) return BADF;
    // libc takes a device without the rights to seek for a terminal, and then flushes each line.
    bytes(out, 24)
      .fill(descriptor < ROOT ? 0 : 255)
      .fill(0, 0, 8);
    view().setUint8(out, descriptor < ROOT ? TERMINAL : descriptor === ROOT ? FOLDER : FILE);
    return OK;
  },
  fd_filestat_get: (descriptor, out) => (opened.has(descriptor) ? describe(opened.get(descriptor).data, out) : BADF),
  path_filestat_get(_folder, _flags, path, length, out) {
    const data = fileAt(path, length);
    return data ? describe(data, out) : NOENT;
  },
  path_open(_folder, _lookup, path, length, openFlags, rights, _inherited, _flags, out) {
    const [CREATE_OR_TRUNCATE, WRITE] = [9, 64n];
    if (openFlags & CREATE_OR_TRUNCATE || rights & WRITE) return ROFS;
    const data = fileAt(path, length);
    if (!data) {
      console.warn("%s", `relicgl: the program looked for ${text(path, length)}; add it with relicgl web --file`);
      return NOENT;
    }
    opened.set(nextDescriptor, { data, position: 0 });
    return put32(out, nextDescriptor++);
  },
  fd_close: (descriptor) => (opened.delete(descriptor) || descriptor < ROOT ? OK : BADF),
  fd_seek(descriptor, offset, whence, out) {
    const file = opened.get(descriptor);
    if (!file) return descriptor < ROOT ? SPIPE : BADF;
    const position = [0, file.position, file.data.length][whence] + Number(offset);
    return position >= 0 ? put64(out, (file.position = position)) : INVAL;
  },
  fd_tell: (descriptor, out) => CALLS.fd_seek(descriptor, 0n, 1, out),
  fd_read(descriptor, list, count, out) {
    const file = descriptor === 0 ? { data: new Uint8Array(), position: 0 } : opened.get(descriptor);
    if (!file) return BADF;
    const start = file.position;
    for (const buffer of buffers(list, count)) {
      const part = file.data.subarray(file.position, file.position + buffer.length);
      buffer.set(part);
      file.position += part.length;
    }
    return put32(out, file.position - start);
  },
  fd_write(descriptor, list, count, out) {
    const stream = streams.get(descriptor);
    if (!stream) return BADF;
    let written = 0;
    for (const buffer of buffers(list, count)) {
      const lines = (stream.pending + stream.decoder.decode(buffer, { stream: true })).split("\n");
      stream.pending = lines.pop();
      for (const line of lines) console[stream.method]("%s", line);
      written += buffer.length;
    }
    return put32(out, written);
  },
};

/** libc imports more calls than a program makes. Those that a page lacks fail, as C expects. @param {string} name */
export const systemCall = (name) => CALLS[name] ?? (() => NOSYS);
