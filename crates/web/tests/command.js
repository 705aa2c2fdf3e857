// `relicgl web` itself: what it says when it cannot build, what it serves, and how large a site is.

import assert from "node:assert/strict";
import { readdir, readFile, symlink, writeFile } from "node:fs/promises";
import { get } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

import { program, scratch, serve, Tab } from "./browser.js";

/** @param {string} text */
async function source(text) {
  const path = join(await scratch(), "main.c");
  await writeFile(path, text);
  return path;
}

test("a small program's download is at most 1 MB gzipped", async (context) => {
  const { url, site } = await serve([program("events")]);
  let total = 0;
  for (const name of await readdir(site, { recursive: true })) {
    if (name.includes(".") && !name.endsWith("NOTICES.txt")) total += gzipSync(await readFile(join(site, name))).length;
  }
  const tab = await Tab.open(url);
  assert.equal(await tab.started(), "");
  const time = await tab.page.evaluate(() => performance.getEntriesByName("first-frame")[0].startTime);
  context.diagnostic(`${total} bytes gzipped; first frame after ${Math.round(time)} ms`);
  assert(total <= 1_000_000);
});

test("every function that the kit lists is there in the page", async () => {
  const names = (await readFile(join(process.env.RELICGL_WEB_BUILD, "kit/functions.txt"), "utf8")).match(/^gl.*/gm);
  const text = `#include <GL/glew.h>\n#include <GL/freeglut.h>\nvoid *volatile all[] = {${names}};
    int main(void) { return !all[0] || glewInit() == GLEW_OK || GLEW_ARB_multitexture || !GLEW_VERSION_2_1; }`;
  const tab = await Tab.open((await serve([await source(text)])).url);
  assert.match(await tab.ended(), /^The program has ended\./);
  assert.deepEqual([...tab.errors, ...tab.warnings], []);
});

test("unsupported functions are named, when building and when called", async () => {
  const path = await source(
    "#include <GL/glut.h>\nvoid mine(void);\nvoid main(int n, char **v) { glutShowOverlay(); mine(); }",
  );
  await assert.rejects(
    serve([path]),
    /glutShowOverlay: there are no overlays.*\n.*mine: .*add the C file.*\n.*--allow-missing/,
  );
  const tab = await Tab.open((await serve([path, "--allow-missing"])).url);
  assert.match(await tab.ended(), /called glutShowOverlay/);
});

test("main may have the types that old programs give it", async () => {
  for (const head of ["void main(void)", "main(argc, argv, environment) char **argv, **environment;"]) {
    const tab = await Tab.open((await serve([await source(`#include <stdio.h>\n${head} { printf("100%%"); }`)])).url);
    assert.match(await tab.ended(), /^The program has ended\./);
    assert.deepEqual(tab.printed, ["100%"]);
  }
});

test("a program may call newer entry points undeclared, or through pointers of its own", async () => {
  const own = 'glWindowPos2f = (PFNGLWINDOWPOS2FPROC)glutGetProcAddress("glWindowPos2f");';
  for (const global of ["", "PFNGLWINDOWPOS2FPROC glWindowPos2f;"]) {
    const text = `#include <GL/freeglut.h>\n${global}\nint main(void) { int at[4]; glutCreateWindow(""); ${global && own}
      glWindowPos2f(7, 0); glGetIntegerv(GL_CURRENT_RASTER_POSITION, at); return at[0]; }`;
    const tab = await Tab.open((await serve([await source(text)])).url);
    assert.match(await tab.ended(), /ended with status 7/);
  }
});

test("a missing tool or a bad source is named", async () => {
  const [events, empty] = [program("events"), await scratch()];
  const without = (name) => serve([events], { env: { ...process.env, [name]: empty } });
  await assert.rejects(without("PATH"), /clang was not found.*apt-get install/);
  await assert.rejects(without("WASI_SYSROOT"), /wasi-libc was not found.*apt-get install/);
  await assert.rejects(without("RELICGL_WEB_KIT"), /prebuilt parts.*cargo xtask web-kit --install/);
  await assert.rejects(serve([join(empty, "absent.c")]), /there is no file/);
  await assert.rejects(serve([await source("int main(")]), /error: .*did not compile/s);
  await assert.rejects(serve([await source("int other;")]), /defines main/);
});

test("C++ and SDL say what to install if Emscripten is missing, and C that only names SDL does without", async () => {
  const options = { env: { ...process.env, RELICGL_EMCC: join(await scratch(), "emcc") } };
  for (const path of [program("sdl2", "cpp"), await source("#include <SDL2/SDL.h>\nint main(void) {}")]) {
    await assert.rejects(serve([path], options), /need Emscripten 4 or later.*emsdk install/s);
  }
  await serve([await source("#ifdef WITH_SDL\n#include <SDL2/SDL.h>\n#endif\nint main(void) {}")], options);
});

test("the server gives the site's files and nothing else", async () => {
  const { url, site } = await serve([program("events")]);
  await writeFile(join(site, "../outside.txt"), "private");
  await symlink("../outside.txt", join(site, "link.txt"));
  const status = (path, headers) =>
    new Promise((resolve) => get(url, { path, headers }, (response) => resolve(response.resume().statusCode)));
  const paths = ["/?stereo=left", "/program.wasm", "/../outside.txt", "/link.txt", "/absent"];
  assert.deepEqual(await Promise.all(paths.map((path) => status(path))), [200, 200, 404, 404, 404]);
  assert.equal(await status("/", { Host: "elsewhere.invalid" }), 403);
});
