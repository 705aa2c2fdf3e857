// The page's modules without a browser, for the rules of browsers that a test cannot bring about in one.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";

const ignore = () => {};
Object.assign(globalThis, {
  document: Object.assign(new EventTarget(), { hidden: false }),
  // As in a page that is hidden before it is painted.
  requestAnimationFrame: ignore,
});

const { setRuntime, system } = await import("../page/host.js");
const { unpack } = await import("../page/lzma.js");
const { systemCall } = await import("../page/wasi.js");
const { functions: events } = await import("../page/glut/events.js");
const { functions: loop, runLoop } = await import("../page/glut/loop.js");
const { functions: state } = await import("../page/glut/state.js");
const { windows } = await import("../page/glut/windows.js");

test("timers go on in a hidden page, which gets no animation frames", async () => {
  let frames = 0;
  const tick = () => {
    globalThis.document.hidden = frames > 0;
    if (++frames < 3) loop.glutTimerFunc(0, 1, 0);
    else loop.glutLeaveMainLoop();
    setTimeout(() => globalThis.document.dispatchEvent(new Event("visibilitychange")), 1);
  };
  system.call = tick;
  windows.set(1, { surface: { flush: ignore, takeFrames: () => true } });
  loop.glutTimerFunc(0, 1, 0);
  await runLoop();
  assert.equal(frames, 3);
});

test("what xz has packed is unpacked to the same bytes, and refused if it is cut short", () => {
  const program = readFileSync(process.execPath).subarray(0, 1 << 20);
  for (const input of [Buffer.alloc(0), Buffer.from("a"), Buffer.alloc(100_000, "ab"), program]) {
    const packed = execFileSync("xz", ["--format=lzma", "--lzma1=lp=0,pb=0"], { input });
    assert(input.equals(unpack(packed)));
    assert.throws(() => unpack(packed.subarray(0, -2)), RangeError);
  }
});

test("more random bytes can be had than a browser gives at once", () => {
  const memory = new WebAssembly.Memory({ initial: 2 });
  setRuntime({}, memory);
  assert.equal(systemCall("random_get")(0, 70000), 0);
  const isFilled = (from) => new Uint8Array(memory.buffer, from, 64).some(Boolean);
  assert.deepEqual([0, 69936, 70000].map(isFilled), [true, true, false]);
});

test("a window's key repeat is kept apart from the keyboard's", () => {
  const settings = () => [610, 611].map(state.glutDeviceGet);
  assert.deepEqual(settings(), [0, 1]);
  events.glutIgnoreKeyRepeat(1);
  events.glutSetKeyRepeat(1);
  assert.deepEqual(settings(), [1, 1]);
  events.glutSetKeyRepeat(0);
  assert.deepEqual(settings(), [1, 0]);
});
