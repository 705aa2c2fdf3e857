// GLUT's subwindows, game mode and pointer warping, however the program was built.

import assert from "node:assert/strict";

import { Tab } from "./browser.js";

const [RED, GREEN, BLUE] = ["255,0,0", "0,255,0", "0,0,255"];

/** Opens `windows.c`. @param {string} url */
async function start(url) {
  const tab = await Tab.open(url);
  assert.equal(await tab.started(), "");
  const box = await tab.canvas.boundingBox();
  const shows = (...expected) =>
    tab.eventually(async () => {
      const { at } = await tab.picture();
      assert.deepEqual([at(20, 20), at(60, 50), at(100, 80), at(180, 50)].map(String), expected);
    });
  return { tab, shows, point: (x, y) => tab.page.mouse.move(box.x + x, box.y + y) };
}

/** @param {string} url */
export async function checkSubwindows(url) {
  const { tab, shows, point } = await start(url);
  const { keyboard, mouse } = tab.page;
  await shows(RED, GREEN, GREEN, BLUE);
  await point(60, 50);
  await mouse.down();
  await mouse.up();
  await tab.prints("button 0 in 3 at 10 20");
  for (const [key, ...colors] of [
    ["p", RED, RED, GREEN, BLUE],
    ["m", BLUE, GREEN, GREEN, RED],
    ["h", BLUE, GREEN, GREEN, BLUE],
    ["d", BLUE, BLUE, BLUE, BLUE],
  ]) {
    await keyboard.press(key);
    await shows(...colors);
  }
  await tab.prints("1 left");
}

/** @param {string} url */
export async function checkGameMode(url) {
  const { tab, shows } = await start(url);
  const { keyboard, mouse } = tab.page;
  await keyboard.press("g");
  await tab.prints("320 wide", "game 1");
  // The page's size changes if the browser gives it the screen.
  await tab.eventually(async () => {
    const { at, width, height } = await tab.picture(undefined, true);
    assert.deepEqual([at(width >> 1, 1), at(width >> 1, height - 2)].map(String), ["255,255,0", "255,255,0"]);
  });
  const box = await tab.page.locator(".game canvas").boundingBox();
  await mouse.click(box.x + (100.5 / 320) * box.width, box.y + (50.5 / 275) * box.height);
  await tab.prints("button 0 in 4 at 100 50");
  await keyboard.press("l");
  await tab.prints("game 0");
  await shows(RED, GREEN, GREEN, BLUE);
}

/** @param {string} url */
export async function checkWarping(url) {
  const { tab, point } = await start(url);
  await point(150, 50);
  await tab.page.keyboard.press("w");
  await tab.prints("warped");
  await point(157, 47);
  await tab.prints("moved 7 -3");
  await point(160, 47);
  await tab.prints("moved 3 0");
  await tab.page.keyboard.press("c");
  await tab.page.waitForFunction(() => document.pointerLockElement);
}
