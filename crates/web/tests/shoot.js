// The browser's half of `cargo xtask web-compare`. Each line of the file that it is given has a path without its
// extension and then the launcher's arguments, with tabs between. It leaves a picture and a text, or a failure.

import { readFile, writeFile } from "node:fs/promises";

import { quit, serve, Tab, tidy } from "./browser.js";

/** @type {(stem: string, args: string[]) => Promise<void>} */
async function shoot(stem, args) {
  const tab = await Tab.open((await serve(args)).url);
  const message = await tab.started();
  if (message && !message.startsWith("The program has ended")) throw new Error(message);
  // Until the picture stays, which an animation never does.
  let last;
  for (let tries = 0; tries < 6 && (await tab.canvas.isVisible()); tries++) {
    const { data } = await tab.picture(`${stem}.png`);
    if (last?.equals(data)) break;
    last = data;
  }
  if (tab.errors.length) throw new Error(tab.errors[0]);
  await writeFile(`${stem}.txt`, tab.printed.join("\n"));
}

for (const line of (await readFile(process.argv[2], "utf8")).split("\n").filter(Boolean)) {
  const [stem, ...args] = line.split("\t");
  await shoot(stem, args).catch((error) => writeFile(`${stem}.failure.txt`, error.message.trim().slice(-600)));
  await tidy();
}
await quit();
