// Builds with Emscripten as a user would, for a page of the user's own.

import { execFile } from "node:child_process";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";

import { scratch, serveFolder } from "./browser.js";

export const run = promisify(execFile);
export const FLAG = (await run(process.env.RELICGL, ["web", "--emcc-flag"])).stdout.trim();

const PAGE = `<!doctype html><link rel="icon" href="data:,"><canvas id="canvas"></canvas>
  <script>var Module = { canvas, printErr: console.warn, arguments: new URL(location).searchParams.getAll("argument") }</script>
  <script src="program.js"></script>`;

/** Serves a folder that has `program.js`, with a page around that. @param {string} folder */
export async function publish(folder) {
  await writeFile(join(folder, "index.html"), PAGE);
  return serveFolder(folder);
}

/** Gives the page's address. @param {string[]} args */
export async function build(...args) {
  const folder = await scratch();
  await run("emcc", [...args, "-o", join(folder, "program.js")]);
  return publish(folder);
}
