// Programs that check their own pixels, and the library from Rust.

import assert from "node:assert/strict";
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";

import { program, scratch, serve, serveBuilt, Tab, withoutPromises } from "./browser.js";

/** Runs a program of `check.h`. @type {(name: string, args?: string[], options?: object, before?: Function) => Promise<Tab>} */
async function passes(name, args = [], options = {}, before) {
  const strict = ["-Wall", "-Wextra", "-Werror", "-Wno-unused-value"].map((flag) => `--cflag=${flag}`);
  const tab = await Tab.open((await serve([program(name), ...strict, ...args], options)).url, { before });
  const message = await tab.ended();
  assert.deepEqual(tab.errors, []);
  assert.match(tab.printed.join("\n"), /^[1-9]\d* checks$/);
  assert.match(message, /^The program has ended\./);
  return tab;
}

test("draw and read buffers follow their tables in every layout", () => passes("tables"));
test("every plane reads the same without promise integration", () => passes("tables", [], {}, withoutPromises));
test("GLSL, assembly and fixed-function shaders give the right pixels", () => passes("shaders"));
test("GLU and GLUT's shapes and text have the right measurements", () => passes("glu_and_shapes"));
test("a program may run its own loop, or return from the main one", () => passes("loops"));

test("a program has arguments, files, a heap, a clock and a colour map", async () => {
  const cwd = await scratch();
  await mkdir(join(cwd, "data"));
  await writeFile(join(cwd, "data/note.txt"), "hello world\n");
  const tab = await passes("system", ["--file", "data", "--", 'a "b"\n'], { cwd });
  assert.match(tab.warnings.join(), /absent\.txt.*--file/);
  await tab.eventually(async () => assert.deepEqual((await tab.picture()).at(9, 9), [255, 51, 0]));
});

test("Rust draws on a canvas and reads back without promise integration", async () => {
  const tab = await Tab.open(await serveBuilt("canvas"), { before: withoutPromises });
  assert.equal(await tab.ended(), "The middle is 255,153,51.");
  await tab.eventually(async () => assert.deepEqual((await tab.picture()).at(128, 128), [255, 153, 51]));
  assert.deepEqual(tab.errors, []);
});
