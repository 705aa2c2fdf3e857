// The gallery, by screenshots. They are kept in target/web/screenshots.

import assert from "node:assert/strict";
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
