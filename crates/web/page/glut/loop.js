// GLUT's main loop: the program's callbacks, what waits to be passed to them, and the pace of frames.

import { Alarm, blocking, enter, refusing, runtime } from "../host.js";
import { flushConsole } from "../wasi.js";

/** Takes `main` off the stack, once the loop is over or where it cannot be suspended. Its variables stay in place. */
export class Unwind {}

/** Places in the function table, by the middle of `glut...Func`. @type {Record<string, number>} */
export const callbacks = {};
export const loop = { redisplay: false, returns: false, left: false };

/** @type {(() => Promise<void>)[]} */
let pending = [];
/** In the order in which they fall due. @type {{due: number, callback: number, value: number}[]} */
const timers = [];
const alarm = new Alarm();
/** Settles when the browser has painted the last frame. @type {Promise<void> | null} */
let painting = null;
let framesSeen = 0;

/** Calls a function of the program, if it is not null. @type {(callback: number, ...args: number[]) => Promise<void>} */
export async function call(callback, ...args) {
  if (callback) await enter(runtime.__indirect_function_table.get(callback), ...args);
}

/** Runs `work` in the loop's next turn, since a callback may be suspended now. @param {() => Promise<void>} work */
export function post(work) {
  pending.push(work);
  alarm.ring();
}

/** A hidden page gets no animation frames, but its program must still hear of that, and its timers must run. */
function nextPainting() {
  const HIDDEN_FRAME_MILLISECONDS = 100;
  return new Promise((resolve) => {
    if (document.hidden) return void setTimeout(resolve, HIDDEN_FRAME_MILLISECONDS);
    const done = () => resolve(document.removeEventListener("visibilitychange", done));
    document.addEventListener("visibilitychange", done);
    requestAnimationFrame(done);
  });
}

/** Gives the promise of the next painting, if a frame is waiting for it. */
function noteFrames() {
  const frames = runtime.relicgl_presented_frames();
  if (frames > framesSeen) {
    if (!performance.getEntriesByName("first-frame").length) performance.mark("first-frame");
    painting ??= nextPainting().then(() => void (painting = null));
  }
  framesSeen = frames;
  return painting;
}

async function turn() {
  const events = pending;
  pending = [];
  for (const work of events) await work();
  const now = performance.now();
  for (const { callback, value } of timers.splice(0, timers.findLastIndex(({ due }) => due <= now) + 1)) {
    await call(callback, value);
  }
  if (loop.redisplay) {
    loop.redisplay = false;
    await call(callbacks.Display);
  }
  runtime.relicgl_flush();
}

/** Runs until the program leaves the loop or destroys its window. */
export async function runLoop() {
  while (!loop.left) {
    await turn();
    if (!loop.left) await call(callbacks.Idle);
    runtime.relicgl_flush();
    flushConsole();
    await noteFrames();
    const busy = loop.left || loop.redisplay || callbacks.Idle || pending.length;
    await alarm.wait(busy ? 0 : (timers[0]?.due ?? Infinity) - performance.now());
  }
}

/** @param {string} name */
const register = (name) => [`glut${name}Func`, (callback) => void (callbacks[name] = callback)];

const CALLED = ["Display", "Reshape", "Idle", "Visibility", "WindowStatus", "Close", "MenuState", "MenuStatus"];
const INPUT = [
  "Keyboard",
  "KeyboardUp",
  "Special",
  "SpecialUp",
  "Mouse",
  "MouseWheel",
  "Motion",
  "PassiveMotion",
  "Entry",
];
/** As on any system without these devices, `glutDeviceGet` says so and their callbacks are never called. */
const ABSENT = [
  "SpaceballMotion",
  "SpaceballRotate",
  "SpaceballButton",
  "ButtonBox",
  "Dials",
  "TabletMotion",
  "TabletButton",
  "Joystick",
];

/** @type {Record<string, Function>} */
export const functions = {
  ...Object.fromEntries([...CALLED, ...INPUT, ...ABSENT].map(register)),
  glutTimerFunc(milliseconds, callback, value) {
    const due = performance.now() + (milliseconds >>> 0);
    timers.splice(timers.findLastIndex((timer) => timer.due <= due) + 1, 0, { due, callback, value });
  },
  glutPostRedisplay: () => void (loop.redisplay = true),
  glutPostWindowRedisplay: () => void (loop.redisplay = true),
  glutLeaveMainLoop: () => void (loop.left = true),
  glutMainLoop: blocking(
    async () => {
      await runLoop();
      if (!loop.returns) throw new Unwind();
      loop.left = false;
    },
    () => {
      if (loop.returns) refusing("returns from its main loop")();
      throw new Unwind();
    },
  ),
  glutMainLoopEvent: blocking(async () => {
    await (noteFrames() ?? alarm.wait(0));
    await turn();
  }, refusing("runs a main loop of its own")),
  // Waiting for the last frame to be painted lets a program animate without returning to the loop.
  glutSwapBuffers: blocking(
    async () => {
      await painting;
      runtime.relicgl_swap();
      noteFrames();
    },
    () => runtime.relicgl_swap(),
  ),
};
