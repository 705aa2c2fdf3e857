// The page around a program: input, menus, its size, and what it says when it cannot run.

import assert from "node:assert/strict";
import { copyFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";

import { program, scratch, serve, Tab, withoutPromises } from "./browser.js";
import { checkGameMode, checkSubwindows, checkWarping } from "./windows.js";

/** Starts `events.c`. @type {(options?: object, source?: string) => Promise<Tab & {point: Function}>} */
async function start(options, source = program("events")) {
  const tab = await Tab.open((await serve([source])).url, options);
  assert.equal(await tab.started(), "");
  const box = await tab.canvas.boundingBox();
  await tab.prints(`reshape ${200 * (options?.ratio ?? 1)} ${100 * (options?.ratio ?? 1)}`);
  return Object.assign(tab, { point: (x, y) => tab.page.mouse.move(box.x + x, box.y + y) });
}

/** @param {Tab} tab */
async function paintsBothHalvesInSeparateFrames(tab) {
  const halves = async () => {
    const { at } = await tab.picture();
    return `${at(50, 50)} ${at(150, 50)}`;
  };
  await tab.page.keyboard.press("r");
  await tab.eventually(async () => assert.equal(await halves(), "255,0,0 0,0,0"));
  await tab.page.keyboard.press("g");
  await tab.eventually(async () => assert.equal(await halves(), "255,0,0 0,255,0"));
}

test("keys, buttons, motion and timers reach their callbacks", async () => {
  const tab = await start();
  const { keyboard, mouse } = tab.page;
  await tab.point(30, 40);
  for (const key of ["a", "Escape", "ArrowLeft", "Shift+A"]) await keyboard.press(key);
  await tab.prints(
    "key 97 at 30 40 with 0",
    "key 27 at 30 40 with 0",
    "special 100 at 30 40",
    "special 112 at 30 40",
    "key 65 at 30 40 with 1",
  );
  await mouse.down();
  await tab.point(250, 45);
  await mouse.up();
  await tab.prints("mouse 0 0 at 30 40", "motion 250 45", "mouse 0 1 at 250 45");
  await keyboard.press("t");
  await tab.prints("key 116 at 250 45 with 0", "timer 1", "timer 2");
  await keyboard.press("q");
  assert.match(await tab.ended(), /ended with status 3/);
});

test("a single-buffered picture stays between frames, and can be read in a callback", async () => {
  const tab = await start();
  await paintsBothHalvesInSeparateFrames(tab);
  await tab.page.keyboard.press("p");
  await tab.eventually(() => assert.equal(tab.printed.at(-1), "red 255"));
});

test("menus choose, and labels and file names stay text", async () => {
  const name = `<img src=x onerror="alert(1)">&amp;'`;
  const source = join(await scratch(), `${name}.c`);
  await copyFile(program("events"), source);
  const tab = await start({}, source);
  assert.deepEqual([await tab.page.textContent("h1"), await tab.page.title()], [name, name]);
  const item = (label) => tab.page.getByRole("menuitem").filter({ hasText: label });
  await tab.canvas.click({ button: "right" });
  await item("first").click();
  await tab.canvas.click({ button: "right" });
  await item("more").hover();
  await item("<b>deep</b>").click();
  await tab.prints("menu 2 chose 5", "menu 1 chose 7");
  assert.equal(await tab.page.locator("img, b, .relicgl-menu").count(), 0);
});

test("the canvas follows its size and the device pixel ratio", async () => {
  const tab = await start({ ratio: 2 });
  await tab.point(30, 40);
  await tab.page.keyboard.press("a");
  await tab.prints("key 97 at 60 80 with 0");
  await tab.canvas.evaluate((canvas) => (canvas.closest(".relicgl-frame").style.width = "310px"));
  await tab.prints("reshape 620 200");
  await tab.eventually(async () => assert.equal(await tab.canvas.evaluate((canvas) => canvas.width), 620));
});

test("without promise integration a program draws and reads back, and one that blocks says why it cannot", async () => {
  const tab = await start({ before: withoutPromises });
  await paintsBothHalvesInSeparateFrames(tab);
  await tab.page.keyboard.press("p");
  await tab.eventually(() => assert.equal(tab.printed.at(-1), "red 255"));
  const blocked = await Tab.open((await serve([program("loops")])).url, { before: withoutPromises });
  assert.match(await blocked.ended(), /main loop of its own.*Promise Integration/);
  assert.deepEqual([...tab.errors, ...blocked.errors], []);
});

/** @type {(tab: Tab, width: number) => Promise<void>} */
const keepsBothHalves = (tab, width) =>
  tab.eventually(async () => {
    const picture = await tab.picture();
    assert.equal(`${picture.width} ${picture.at(50, 50)} ${picture.at(150, 50)}`, `${width} 255,0,0 0,255,0`);
  });

test("a hidden tab and a resize keep a picture that the program never draws again", async () => {
  const tab = await start();
  await paintsBothHalvesInSeparateFrames(tab);
  // A headless browser never hides a page. Setting the width drops the picture, as a browser may while it is hidden.
  for (const value of [true, false]) {
    await tab.canvas.evaluate((canvas, value) => {
      canvas.width = 200;
      Object.defineProperty(document, "hidden", { value, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
    }, value);
  }
  await keepsBothHalves(tab, 200);
  await tab.canvas.evaluate((canvas) => (canvas.closest(".relicgl-frame").style.width = "310px"));
  await tab.eventually(async () => assert.equal(await tab.canvas.evaluate((canvas) => canvas.width), 310));
  await keepsBothHalves(tab, 310);
});

test("a lost device leaves the last picture and a message, and the program goes on", async () => {
  const countStills = () => {
    const { copyTo } = VideoFrame.prototype;
    VideoFrame.prototype.copyTo = async function (out, options) {
      await copyTo.call(this, out, options);
      globalThis.hasStillOfGreen = out.at(-3) === 255;
    };
  };
  const tab = await start({ before: countStills });
  await paintsBothHalvesInSeparateFrames(tab);
  await tab.page.waitForFunction(() => globalThis.hasStillOfGreen);
  await tab.canvas.evaluate((canvas) => {
    canvas.getContext("webgpu").getConfiguration().device.destroy();
    canvas.width = 200;
  });
  assert.match(await tab.ended(), /lost its graphics device/);
  for (const key of "rpa") await tab.page.keyboard.press(key);
  await tab.eventually(() => assert.match(tab.printed.at(-1), /^key 97/));
  await keepsBothHalves(tab, 200);
});

for (const [what, check] of [
  ["subwindows have their own contexts and input, and can be stacked, moved, hidden and destroyed", checkSubwindows],
  ["game mode stretches its resolution over the page", checkGameMode],
  ["a warped pointer reports movements from there, and is locked once its cursor is hidden", checkWarping],
]) {
  test(what, async () => check((await serve([program("windows")])).url));
}

test("without WebGPU the page says so", async () => {
  const { url } = await serve([program("events")]);
  for (const before of [
    () => delete Navigator.prototype.gpu,
    () => (navigator.gpu.requestAdapter = async () => null),
  ]) {
    const tab = await Tab.open(url, { before });
    assert.match(await tab.ended(), /needs WebGPU/);
    assert.deepEqual(tab.errors, []);
  }
});
