// The tests of `cargo xtask emscripten-test`: the library in builds of the user's own, and `relicgl web` through it.

import assert from "node:assert/strict";
import { copyFile, readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

import { program, scratch, serve, Tab, withoutPromises } from "./browser.js";
import { build, FLAG, publish, run } from "./emcc.js";
import "./hooks.js";
import { checkGameMode, checkSubwindows } from "./windows.js";

const SDL2 = program("sdl2", "cpp");

/** @param {string[]} args */
const emcc = (...args) => build(FLAG, "-Wall", "-Wextra", "-Wno-unused-value", "-Werror=js-compiler", ...args);

/** Opens a program of `check.h` whose left eye is red on blue. @type {(url: string, options?: object) => Promise<Tab>} */
async function passes(url, options) {
  const tab = await Tab.open(`${url}?stereo=left`, options);
  await tab.eventually(() => assert.match(tab.printed.join("\n"), /checks$/));
  assert.match(tab.printed.splice(0).join("\n"), /^[1-9]\d* checks$/);
  await showsInTheMiddle(tab, [255, 0, 0]);
  assert.deepEqual(tab.errors, []);
  return tab;
}

/** @type {(tab: Tab, color: number[]) => Promise<{width: number}>} */
const showsInTheMiddle = (tab, color) =>
  tab.eventually(async () => {
    const { at, width, height } = await tab.picture();
    assert.deepEqual([at(width / 2, height / 2), at(width - 2, 1)], [color, [0, 0, 255]]);
    return { width };
  });

test("SDL 2 from C++ has every plane, with its input and sound, in a browser without promise integration", async () => {
  const tab = await passes(await emcc(SDL2, "-sUSE_SDL=2", "-O1"), { before: withoutPromises });
  await tab.page.selectOption("#stereo-mode", "right");
  await showsInTheMiddle(tab, [0, 255, 0]);
  await tab.page.keyboard.press("w");
  await tab.eventually(async () => assert.equal((await showsInTheMiddle(tab, [0, 255, 0])).width, 128));
  await tab.page.keyboard.press("l");
  await tab.eventually(async () => {
    await tab.page.mouse.click(40, 60);
    await tab.page.keyboard.press("s");
    assert(tab.printed.includes("sound") && (await tab.page.evaluate(() => Boolean(document.pointerLockElement))));
  });
});

test("relicgl web builds C++ and SDL 2 with a loop that blocks", async () => {
  await passes((await serve([SDL2, "-DLOOP"])).url, { before: withoutPromises });
});

test("relicgl web gives C++ the same GLUT, and files and arguments", async () => {
  const cwd = await scratch();
  await copyFile(program("windows"), join(cwd, "windows.cc"));
  const { url } = await serve(["windows.cc"], { cwd });
  await checkSubwindows(url);
  await checkGameMode(url);

  const text = `#include <stdio.h>\nint main(int, char **argv) { return fgetc(fopen(argv[1], "r")); }`;
  await writeFile(join(cwd, "a@b.cc"), text);
  const tab = await Tab.open((await serve(["a@b.cc", "--file", "a@b.cc", "--", "a@b.cc"], { cwd })).url);
  assert.match(await tab.ended(), /ended with status 35/);
});

for (const [what, ...args] of [
  ["SDL 1.2 with a loop that blocks", "-DSDL", "-DLOOP", "-sASYNCIFY"],
  ["GLFW with the flags of Emscripten's emulation", "-DGLFW", "-sUSE_GLFW=3", "-sLEGACY_GL_EMULATION"],
  ["EGL", "-DEGL"],
  ["Emscripten's GLUT", "-DGLUT"],
]) {
  test(`${what} draws through relicgl`, async () => passes(await emcc(program("toolkits"), ...args)));
}

test("relicgl's GLUT serves a program that needs more than Emscripten's, whichever way it waits", async () => {
  await checkSubwindows(await emcc(program("windows")));
  for (const flag of ["-sASYNCIFY", "-sJSPI"]) {
    const tab = await Tab.open(await emcc(program("loops"), flag));
    await tab.prints("2 checks");
  }
});

test("a build for promise integration runs without it until it blocks, and then says why", async () => {
  const blocks = await emcc(program("toolkits"), "-DEGL", "-DLOOP", "-sJSPI");
  await passes(blocks);
  await passes(await emcc(program("toolkits"), "-DEGL", "-sJSPI"), { before: withoutPromises });
  const tab = await Tab.open(blocks, { before: withoutPromises });
  assert.match(await tab.page.getByRole("alert").textContent(), /loop of its own.*Promise Integration/);
});

test("a loop that blocks in a build that cannot is stopped, with the flag that it needs", async () => {
  const tab = await Tab.open(await emcc(program("toolkits"), "-DEGL", "-DLOOP"));
  assert.match(await tab.page.getByRole("alert").textContent(), /loop of its own.*-sASYNCIFY/);
});

test("what a page cannot have fails the build, by name", async () => {
  await assert.rejects(emcc(program("toolkits"), "-DEGL", "-pthread"), /relicgl does not work with threads/);
  const source = join(await scratch(), "main.c");
  await writeFile(source, "void glShaderBinary(void);\nint main(void) { glShaderBinary(); }");
  await assert.rejects(emcc(source), /undefined symbol: glShaderBinary/);
});

test("one find_package does it in CMake, and a small program is at most 1 MB gzipped", async (context) => {
  const folder = await scratch();
  const lists = `cmake_minimum_required(VERSION 3.13)\nproject(small C)\nfind_package(relicgl REQUIRED)
    add_executable(program ${program("toolkits")})\ntarget_link_libraries(program relicgl::relicgl)`;
  await writeFile(join(folder, "CMakeLists.txt"), lists);
  const found = `-Drelicgl_DIR=${dirname(FLAG.replace("--use-port=", ""))}`;
  await run("emcmake", ["cmake", ".", found, "-DCMAKE_BUILD_TYPE=Release", "-DCMAKE_C_FLAGS=-DEGL"], { cwd: folder });
  await run("cmake", ["--build", folder]);
  await passes(await publish(folder));
  let total = 0;
  for (const name of ["program.js", "program.wasm"]) total += gzipSync(await readFile(join(folder, name))).length;
  context.diagnostic(`${total} bytes gzipped`);
  assert(total <= 1_000_000);
});
