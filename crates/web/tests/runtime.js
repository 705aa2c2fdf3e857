// The page's modules without a browser, for the rules of browsers that a test cannot bring about in one.

import assert from "node:assert/strict";
import { test } from "node:test";

const element = () => Object.assign(new EventTarget(), { options: [] });
const ignore = () => {};
Object.assign(globalThis, {
  document: Object.assign(new EventTarget(), { hidden: false, getElementById: element }),
  location: { search: "" },
  devicePixelRatio: 1,
  addEventListener: ignore,
  matchMedia: element,
  // As in a page that is hidden before it is painted.
  requestAnimationFrame: ignore,
  ResizeObserver: class {
    observe() {}
  },
});

const { setRuntime } = await import("../page/host.js");
const { systemCall } = await import("../page/wasi.js");
const { functions: events } = await import("../page/glut/events.js");
const { functions: loop, runLoop } = await import("../page/glut/loop.js");
const { functions: state } = await import("../page/glut/state.js");

test("timers go on in a hidden page, which gets no animation frames", async () => {
  let frames = 0;
  const tick = () => {
    globalThis.document.hidden = frames > 0;
    if (++frames < 3) loop.glutTimerFunc(0, 1, 0);
    else loop.glutLeaveMainLoop();
    setTimeout(() => globalThis.document.dispatchEvent(new Event("visibilitychange")), 1);
  };
  setRuntime({
    relicgl_presented_frames: () => frames,
    relicgl_flush: ignore,
    __indirect_function_table: { get: () => tick },
  });
  loop.glutTimerFunc(0, 1, 0);
  await runLoop();
  assert.equal(frames, 3);
});

test("more random bytes can be had than a browser gives at once", () => {
  const memory = new WebAssembly.Memory({ initial: 2 });
  setRuntime({ memory });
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
