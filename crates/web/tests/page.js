// The page around a program: input, menus, its size, and what it says when it cannot run.

import assert from "node:assert/strict";
import { copyFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";

import { program, scratch, serve, Tab } from "./browser.js";

/** Starts `events.c`. @type {(options?: object, source?: string) => Promise<Tab & {prints: Function, point: Function}>} */
async function start(options, source = program("events")) {
  const tab = await Tab.open((await serve([source])).url, options);
  assert.equal(await tab.started(), "");
  const box = await tab.canvas.boundingBox();
  const prints = async (...lines) => {
    await tab.eventually(() => assert.deepEqual(tab.printed, lines));
    assert.deepEqual(tab.errors, []);
    tab.printed.length = 0;
  };
  await prints(`reshape ${200 * (options?.ratio ?? 1)} ${100 * (options?.ratio ?? 1)}`);
  return Object.assign(tab, { prints, point: (x, y) => tab.page.mouse.move(box.x + x, box.y + y) });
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
  assert.equal(await tab.page.locator("img, b, .menu").count(), 0);
});

test("the canvas follows its size and the device pixel ratio", async () => {
  const tab = await start({ ratio: 2 });
  await tab.point(30, 40);
  await tab.page.keyboard.press("a");
  await tab.prints("key 97 at 60 80 with 0");
  await tab.canvas.evaluate((canvas) => (canvas.parentElement.style.width = "310px"));
  await tab.prints("reshape 620 200");
  await tab.eventually(async () => assert.equal(await tab.canvas.evaluate((canvas) => canvas.width), 620));
});

test("without promise integration a program runs until it reads back, and then the page says why", async () => {
  const tab = await start({ before: () => delete WebAssembly.Suspending && delete WebAssembly.promising });
  await paintsBothHalvesInSeparateFrames(tab);
  await tab.page.keyboard.press("p");
  assert.match(await tab.ended(), /reads results back.*Promise Integration/);
  assert.deepEqual(tab.errors, []);
});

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
