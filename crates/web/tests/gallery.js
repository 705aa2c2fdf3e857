// The gallery, by screenshots. They are kept in target/web/screenshots.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";

import { serveBuilt, Tab } from "./browser.js";

/** @param {string} name */
const kept = (name) => join(process.env.RELICGL_WEB_BUILD, "screenshots", `${name}.png`);

/** @param {string} name */
async function open(name) {
  const tab = await Tab.open(`${await serveBuilt("gallery")}${name}/`);
  assert.equal(await tab.started(), "");
  return tab;
}

/** How many of the picture's pixels pass. @type {(picture: any, passes: (color: number[], x: number, y: number) => boolean) => number} */
function count({ width, height, at }, passes) {
  let total = 0;
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) total += passes(at(x, y), x, y);
  return total;
}

/** @type {(one: number[], other: number[]) => boolean} */
const same = (one, other) => one.every((part, index) => Math.abs(part - other[index]) <= 2);

test("the gallery's stereo scene has two eyes, and a switch between modes", async () => {
  const tab = await open("stereo");
  await tab.page.keyboard.press(" ");
  const show = async (mode, check) => {
    await tab.page.selectOption("#stereo-mode", mode);
    return tab.eventually(async () => {
      const picture = await tab.picture(kept(`stereo-${mode}`));
      check(picture);
      return picture;
    });
  };
  const SUN = [255, 224, 140];
  await show("side-by-side", ({ at }) => assert(same(at(200, 230), SUN) && same(at(600, 230), SUN)));
  const left = await show("left", ({ at }) => assert(same(at(400, 230), SUN)));
  const differences = (picture) => count(picture, (color, x, y) => !same(color, left.at(x, y)));
  const right = await show("right", (picture) => assert(differences(picture) > 3000));
  await show("columns", (picture) => {
    const strays = (eyes) => count(picture, (color, x, y) => !same(color, eyes[x % 2].at(x, y)));
    assert.equal(Math.min(strays([left, right]), strays([right, left])), 0);
  });
  const isRed = ([red, green]) => red > 100 && green < 30;
  await show("anaglyph", (picture) => assert(count(picture, isRed) > 50 && count(left, isRed) === 0));
  assert.deepEqual([...tab.errors, ...tab.warnings], []);
});

test("a headset gets each eye's own picture, on a screen in front of the viewer", async () => {
  const emulator = await readFile(new URL("../node_modules/iwer/build/iwer.min.js", import.meta.url), "utf8");
  const before = `${emulator}; globalThis.headset = new IWER.XRDevice(IWER.metaQuest3, { stereoEnabled: true, ipd: 0 });
    headset.installRuntime({ forceInstall: true });`;
  const tab = await Tab.open(`${await serveBuilt("gallery")}stereo/`, { before });
  assert.equal(await tab.started(), "");
  await tab.page.keyboard.press(" ");
  /** With no distance between the eyes, they differ only by what the program drew. */
  const eyes = async () => {
    const { at, width, height } = await tab.picture(kept("headset"), true);
    return [0, width / 2].map((left) => ({ width: width / 2, height, at: (x, y) => at(left + x, y) }));
  };
  const differences = (one, other) => count(one, (color, x, y) => !same(color, other.at(x, y)));
  await tab.page.click("#headset");
  const [left, right] = await tab.eventually(async () => {
    const both = await eyes();
    for (const eye of both) assert(same(eye.at(320, 545), [255, 224, 140]) && same(eye.at(320, 100), [0, 0, 0]));
    assert(differences(...both) > 1000);
    return both;
  });
  await tab.page.locator("#swap-eyes").evaluate((box) => box.click());
  await tab.eventually(async () => {
    const swapped = await eyes();
    assert(differences(swapped[0], right) + differences(swapped[1], left) < 100);
  });
  await tab.page.evaluate(() => globalThis.headset.activeSession.end());
  await tab.eventually(async () => assert(count(await tab.picture(), ([red, green]) => red > 100 && green < 30) > 50));
  assert.deepEqual(tab.errors, []);
});

test("the gallery's rubber band inverts a cached background, and leaves no trace", async () => {
  const tab = await open("rubber_band");
  const before = await tab.eventually(async () => {
    const picture = await tab.picture();
    assert(same(picture.at(460, 250), [8, 8, 8]) && !same(picture.at(20, 20), [8, 8, 8]));
    return picture;
  });
  const [{ mouse }, box] = [tab.page, await tab.canvas.boundingBox()];
  await mouse.move(box.x + 300, box.y + 100);
  await mouse.down();
  await mouse.move(box.x + 700, box.y + 495);
  await mouse.move(box.x + 420, box.y + 200);
  await tab.eventually(async () => {
    const picture = await tab.picture(kept("rubber_band"));
    const isInverted = (color, x, y) => color.every((part, index) => part === 255 - before.at(x, y)[index]);
    assert.equal(count(picture, isInverted), 2 * (120 + 100));
    // Only the caption, along the bottom, has changed besides.
    assert.equal(
      count(picture, (color, x, y) => y < 476 && !isInverted(color, x, y) && !same(color, before.at(x, y))),
      0,
    );
  });
  assert.equal(tab.printed.length, 1);
  await mouse.up();
  await tab.eventually(() => assert.equal(tab.printed[1], "drew the set around -0.8+0.495i"));
  assert.deepEqual([...tab.errors, ...tab.warnings], []);
});

test("the gallery's shader writes four different pictures of one shape", async () => {
  const tab = await open("frag_data");
  await tab.page.keyboard.press(" ");
  await tab.eventually(async () => {
    const { at } = await tab.picture(kept("frag_data"));
    const plane = (index) => ({
      width: 400,
      height: 220,
      at: (x, y) => at(x + 400 * (index % 2), y + 250 * (index >> 1)),
    });
    const isUnit = (color) => Math.abs(Math.hypot(...color.map((part) => part / 127.5 - 1)) - 1) < 0.02;
    const shape = count(plane(1), isUnit);
    const kinds = [
      ([red, , blue]) => blue > red,
      isUnit,
      ([red, , blue]) => red >= 4 * blue,
      ([red, green]) => green >= red,
    ];
    assert(shape > 20000);
    for (const [index, isOfKind] of kinds.entries()) {
      const inShape = count(plane(index), (color, x, y) => isUnit(plane(1).at(x, y)) && isOfKind(color));
      assert(inShape > 0.9 * shape, `buffer ${index}: ${inShape} of ${shape}`);
    }
  });
  assert.deepEqual([...tab.errors, ...tab.warnings], []);
});
