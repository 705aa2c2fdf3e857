// Builds pages with the launcher, and opens them in headless Chromium.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { delimiter, extname, join } from "node:path";
import { fileURLToPath } from "node:url";

import { chromium } from "playwright-core";
import { PNG } from "pngjs";

/** A canvas needs all of the first four to draw with SwiftShader. */
const FLAGS = [
  "--enable-unsafe-webgpu",
  "--enable-features=Vulkan",
  "--use-vulkan=swiftshader",
  "--use-angle=swiftshader",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
];
const PATIENCE = 120_000;

/** @type {Promise<import("playwright-core").Browser> | undefined} */
let browser;
/** What to undo, last first. @type {(() => unknown)[]} */
const cleanups = [];

function launch() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath.find(existsSync), args: FLAGS });
}

/** @param {() => unknown} cleanup */
const defer = (cleanup) => cleanups.push(cleanup);

/** Closes the pages and servers, and removes the folders. */
export async function tidy() {
  while (cleanups.length) await cleanups.pop()();
}

export async function quit() {
  await tidy();
  await (await browser)?.close();
}

export async function scratch() {
  const folder = await mkdtemp(join(tmpdir(), "relicgl-web-"));
  defer(() => rm(folder, { recursive: true }));
  return folder;
}

/**
 * Runs `relicgl web --serve`. It fails with what the launcher printed.
 * @type {(args: string[], options?: import("node:child_process").SpawnOptions) => Promise<{url: string, site: string}>}
 */
export async function serve(args, options = {}) {
  const site = join(await scratch(), "site");
  const child = spawn(process.env.RELICGL, ["web", "-o", site, "--serve", "--port", "0", ...args], options);
  const closed = once(child, "close");
  defer(() => child.kill() && closed);
  let messages = "";
  child.stderr.on("data", (text) => (messages += text));
  const [first] = await Promise.race([once(child.stdout, "data"), closed]);
  const url = String(first).match(/http:\S+/)?.[0];
  if (!url) throw new Error(messages);
  return { url, site };
}

/** An open page, with what it has written to the console. */
export class Tab {
  /** @type {string[]} */ printed = [];
  /** @type {string[]} */ warnings = [];
  /** @type {string[]} */ errors = [];

  /** `before` runs in the page ahead of its scripts. @type {(url: string, options?: {before?: Function, ratio?: number}) => Promise<Tab>} */
  static async open(url, { before, ratio = 1 } = {}) {
    const options = { viewport: { width: 1280, height: 1100 }, deviceScaleFactor: ratio };
    const [tab, page] = [new Tab(), await (await (browser ??= launch())).newPage(options)];
    defer(() => page.close());
    Object.assign(tab, { page, canvas: page.locator("canvas") });
    page.setDefaultTimeout(PATIENCE);
    page.on("pageerror", (error) => tab.errors.push(String(error)));
    page.on("console", (message) => {
      const list = { error: tab.errors, warning: tab.warnings }[message.type()] ?? tab.printed;
      list.push(message.text().replace(/^%s /, ""));
    });
    if (before) await page.addInitScript(before);
    await page.goto(url);
    return tab;
  }

  /** Waits for a first frame, or for the page to say why there is none, and gives what it says. */
  async started() {
    const settled = () =>
      performance.getEntriesByName("first-frame").length ||
      !/^(\s*Loading|$)/.test(document.getElementById("message").textContent);
    await this.page.waitForFunction(settled);
    return this.page.textContent("#message");
  }

  /** Waits for the program to end or be stopped, and gives what the page says. */
  async ended() {
    await this.page.waitForFunction(() => !/^(\s*Loading|$)/.test(document.getElementById("message").textContent));
    return this.page.textContent("#message");
  }

  /** Tries until `attempt` stops throwing, and gives its result. @type {<T>(attempt: () => T | Promise<T>) => Promise<T>} */
  async eventually(attempt) {
    for (const deadline = Date.now() + PATIENCE / 4; ; await this.page.waitForTimeout(50)) {
      try {
        return await attempt();
      } catch (error) {
        if (Date.now() > deadline || this.errors.length) throw new Error([error, ...this.errors].join("\n"));
      }
    }
  }

  /** The canvas as the screen shows it. @param {string} [path] where to save it too */
  async picture(path) {
    const picture = PNG.sync.read(await this.page.screenshot({ path, clip: await this.canvas.boundingBox() }));
    const at = (x, y) => [...picture.data.subarray(4 * (y * picture.width + x)).subarray(0, 3)];
    return { width: picture.width, height: picture.height, data: picture.data, at };
  }
}

/** The path of a C file in `programs`. @param {string} name */
export const program = (name) => fileURLToPath(new URL(`programs/${name}.c`, import.meta.url));

/** Serves a folder of `target/web` to the test's own pages. @param {string} name @returns {Promise<string>} */
export async function serveBuilt(name) {
  const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm" };
  const server = createServer(async ({ url }, response) => {
    const path = new URL(url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    const body = await readFile(join(process.env.RELICGL_WEB_BUILD, name, path)).catch(() => null);
    response.writeHead(body ? 200 : 404, { "Content-Type": types[extname(path)] ?? "text/plain" }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  defer(() => server.close());
  return `http://127.0.0.1:${server.address().port}/`;
}
