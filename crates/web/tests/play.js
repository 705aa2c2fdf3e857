// The browser's half of `cargo xtask web-games`: `play.js FOLDER STEP...` plays the site in that folder, and leaves
// pictures beside it. `xtask/src/web/games.rs` says what the steps are.

import { join } from "node:path";

import { quit, Tab } from "./browser.js";
import { publish } from "./emcc.js";

const [folder, ...steps] = process.argv.slice(2);
const KEYS = {
  Return: "Enter",
  space: "Space",
  Up: "ArrowUp",
  Down: "ArrowDown",
  Left: "ArrowLeft",
  Right: "ArrowRight",
};

try {
  const tab = await Tab.open(await publish(folder));
  const { page } = tab;
  const message = await tab.started();
  if (message) throw new Error(message);
  for (const step of steps) {
    if (/^\d+$/.test(step)) {
      await page.waitForTimeout(1000 * Number(step));
    } else if (/^[=+]/.test(step)) {
      await tab.picture(join(folder, `../${step.slice(1)}.png`));
    } else if (step.includes(",")) {
      const [box, [x, y]] = [await tab.canvas.boundingBox(), step.split(",").map(Number)];
      await page.mouse.move(box.x + x, box.y + y);
      await page.waitForTimeout(1000);
      await page.mouse.click(box.x + x, box.y + y, { delay: 500 });
    } else {
      await page.keyboard.press(KEYS[step] ?? step, { delay: 200 });
    }
    await page.waitForTimeout(800);
    if (tab.errors.length) throw new Error([...tab.warnings, ...tab.errors].join("\n"));
  }
  for (const line of tab.warnings) console.warn(line);
} finally {
  await quit();
}
