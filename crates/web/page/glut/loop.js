// GLUT's main loop: the program's callbacks, what waits to be passed to them, and the pace of frames.

import { nextPainting } from "../frames.js";
import { Alarm, Blocking, refusing, system } from "../host.js";
import { current, windows } from "./windows.js";

/** Takes `main` off the stack, once the loop is over or where it cannot be suspended. Its variables stay in place. */
export class Unwind {}

export const loop = { idle: 0, returns: false, left: false };

/** @type {(() => Promise<void>)[]} */
let pending = [];
/** In the order in which they fall due. @type {{due: number, callback: number, value: number}[]} */
const timers = [];
const alarm = new Alarm();
/** Settles when the browser has painted the last frame. @type {Promise<void> | null} */
let painting = null;
/** The windows whose frames wait for that. @type {Set<import("./windows.js").Window>} */
const unpainted = new Set();

/** Calls a function of the program, if it is not null. @type {(callback: number, ...args: number[]) => Promise<void>} */
export async function call(callback, ...args) {
  if (callback) await system.call(callback, ...args);
}

/** Runs `work` in the loop's next turn, since a callback may be suspended now. @param {() => Promise<void>} work */
export function post(work) {
  pending.push(work);
  alarm.ring();
}

/** Gives the promise of the next painting, if a frame is waiting for it. */
function noteFrames() {
  for (const window of windows.values()) if (window.surface.takeFrames()) unpainted.add(window);
  if (unpainted.size) {
    painting ??= nextPainting().then(() => {
      unpainted.clear();
      painting = null;
    });
  }
  return painting;
}

const flush = () => windows.forEach((window) => window.surface.flush());
/** @param {import("./windows.js").Window} window */
const isDue = (window) => window.redisplay && window.isShown();

async function turn() {
  const events = pending;
  pending = [];
  for (const work of events) await work();
  const now = performance.now();
  for (const { callback, value } of timers.splice(0, timers.findLastIndex(({ due }) => due <= now) + 1)) {
    await call(callback, value);
  }
  for (const window of [...windows.values()].filter(isDue)) {
    window.redisplay = false;
    await window.call("Display");
  }
  flush();
}

/** Runs until the program leaves the loop or has destroyed all its windows. */
export async function runLoop() {
  const hadWindows = windows.size > 0;
  const isOver = () => loop.left || (hadWindows && !windows.size);
  while (!isOver()) {
    await turn();
    if (!isOver()) await call(loop.idle);
    flush();
    system.flushConsole();
    await noteFrames();
    const busy = isOver() || loop.idle || pending.length || [...windows.values()].some(isDue);
    await alarm.wait(busy ? 0 : (timers[0]?.due ?? Infinity) - performance.now());
  }
}

/** @param {string} name */
const register = (name) => [`glut${name}Func`, (callback) => void (current && (current.callbacks[name] = callback))];

const CALLED = ["Display", "Reshape", "Visibility", "WindowStatus", "Close"];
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
  // It polls the joystick, of which there is none.
  glutForceJoystickFunc() {},
  glutIdleFunc: (callback) => void (loop.idle = callback),
  glutTimerFunc(milliseconds, callback, value) {
    const due = performance.now() + (milliseconds >>> 0);
    timers.splice(timers.findLastIndex((timer) => timer.due <= due) + 1, 0, { due, callback, value });
  },
  glutLeaveMainLoop: () => void (loop.left = true),
  glutMainLoop: new Blocking(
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
  glutMainLoopEvent: new Blocking(async () => {
    await (noteFrames() ?? alarm.wait(0));
    await turn();
  }, refusing("runs a main loop of its own")),
  // Waiting for the last frame to be painted lets a program animate without returning to the loop.
  glutSwapBuffers: new Blocking(
    async () => {
      if (unpainted.has(current)) await painting;
      current?.surface.swap();
      noteFrames();
    },
    () => current?.surface.swap(),
  ),
};
