// The browser's half of `cargo xtask web-bench`. The two builds take turns, and the median round counts.

import { fileURLToPath } from "node:url";

import { quit, Tab } from "./browser.js";
import { build, FLAG } from "./emcc.js";

const ROUNDS = 3;
const SOURCES = ["web/bench.c", "bench/typical.c", "bench/scenery.c"];

/** @param {string} name */
const inC = (name) => fileURLToPath(new URL(`../../../xtask/c/${name}`, import.meta.url));

/** Gives milliseconds a frame and a coarse picture, or why there are none. @type {(url: string, workload: string) => Promise<{ms?: number, picture?: number[], why?: string}>} */
async function measure(url, workload) {
  const tab = await Tab.open(`${url}?argument=${workload}`);
  // The emulation starts with a warning about itself.
  const failure = () => tab.errors.find((line) => !line.startsWith("WARNING"));
  while (!failure() && tab.printed.length < 2) await tab.page.waitForTimeout(100);
  await tab.page.close();
  const [picture, time] = tab.printed.map((line) => line.split(" "));
  if (time?.[0] === "ms") return { ms: Number(time[1]), picture: picture.slice(1).map(Number) };
  return { why: failure()?.replace(/.*Aborted\((.*?)\).*/s, "$1") ?? time.join(" ") };
}

/** @param {number[]} numbers */
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
/** @param {{ms: number}[]} rounds */
const median = (rounds) => rounds.map(({ ms }) => ms).sort((a, b) => a - b)[rounds.length >> 1];

const common = ["-O2", "-w", `-I${inC("web")}`, ...SOURCES.map(inC)];
const ours = await build(FLAG, ...common);
// With its unsafe optimisations, which are the default, and room for the largest workload.
const emulation = ["-sLEGACY_GL_EMULATION", "-sERROR_ON_UNDEFINED_SYMBOLS=0", "-sALLOW_MEMORY_GROWTH"];
const theirs = await build(...emulation, ...common);
const listing = await Tab.open(ours);
const workloads = await listing.eventually(() => listing.printed[0].trim().split(" "));

console.log("ms a frame     relicgl emulation   times the emulation's speed");
const ratios = [];
for (const workload of workloads) {
  const [own, other] = [[await measure(ours, workload)], [await measure(theirs, workload)]];
  if (own[0].why) throw new Error(`${workload} fails on relicgl: ${own[0].why}`);
  const off = other[0].picture && sum(own[0].picture.map((part, at) => Math.abs(part - other[0].picture[at])));
  const why = other[0].why ?? (off > 0.05 * sum(own[0].picture) && "draws another picture");
  while (!why && own.length < ROUNDS) {
    own.push(await measure(ours, workload));
    other.push(await measure(theirs, workload));
  }
  if (!why) ratios.push(median(other) / median(own));
  const verdict = why
    ? `${"".padEnd(10)}   ${why}`
    : `${median(other).toFixed(2).padStart(10)}   ${ratios.at(-1).toFixed(2)}`;
  console.log(`${workload.padEnd(12)}${median(own).toFixed(2).padStart(10)}${verdict}`);
}
const mean = Math.exp(sum(ratios.map(Math.log)) / ratios.length);
console.log(`${mean.toFixed(2)} times the emulation's speed, on the ${ratios.length} workloads that it runs`);
await quit();
process.exitCode = mean > 1 ? 0 : 1;
