// Builds pages with the launcher, and opens them in headless Chromium, or in Firefox if `FIREFOX` is set.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { delimiter, extname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

import { chromium, firefox } from "playwright-core";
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
  "--disable-sync",
  "--no-first-run",
];
/** With these it draws through the system's Vulkan driver, even a software one, and looks up no host. */
const PREFERENCES = {
  "dom.webgpu.enabled": true,
  "gfx.webgpu.ignore-blocklist": true,
  "network.dns.disabled": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
};
const PATIENCE = 120_000;

/** @type {Promise<import("playwright-core").Browser> | undefined} */
let browser;
/** What to undo, last first. @type {(() => unknown)[]} */
const cleanups = [];

/** @param {string} name */
const onPath = (name) =>
  process.env.PATH.split(delimiter)
    .map((folder) => resolve(folder, name))
    .find(existsSync);

function launch() {
  const { CHROMIUM, FIREFOX } = process.env;
  if (!FIREFOX) return chromium.launch({ executablePath: CHROMIUM ?? onPath("chromium"), args: FLAGS });
  return firefox.launch({ channel: "moz-firefox", executablePath: onPath(FIREFOX), firefoxUserPrefs: PREFERENCES });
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
    Object.assign(tab, { page, canvas: page.locator("canvas").first() });
    page.setDefaultTimeout(PATIENCE);
    page.on("pageerror", (error) => tab.errors.push(String(error)));
    page.on("console", (message) => {
      const list = { error: tab.errors, warning: tab.warnings, warn: tab.warnings }[message.type()] ?? tab.printed;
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
      !/^(\s*Loading|$)/.test(document.querySelector("[data-relicgl=message]")?.textContent ?? "");
    await this.page.waitForFunction(settled);
    return this.page.evaluate(() => document.querySelector("[data-relicgl=message]")?.textContent ?? "");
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

  /** Waits until the program has printed just these lines since the last call. @param {string[]} lines */
  async prints(...lines) {
    await this.eventually(() => assert.deepEqual(this.printed, lines));
    assert.deepEqual(this.errors, []);
    this.printed.length = 0;
  }

  /** The canvas as the screen shows it. @param {string} [path] where to save it too @param {boolean} [isWholePage] */
  async picture(path, isWholePage = false) {
    const clip = isWholePage ? undefined : await this.canvas.boundingBox();
    const picture = PNG.sync.read(await this.page.screenshot({ path, clip }));
    const at = (x, y) => [...picture.data.subarray(4 * (y * picture.width + x)).subarray(0, 3)];
    return { width: picture.width, height: picture.height, data: picture.data, at };
  }
}

/** For `before`: a browser without promise integration. */
export const withoutPromises = () => delete WebAssembly.Suspending && delete WebAssembly.promising;

/** The path of a file in `programs`. @type {(name: string, extension?: string) => string} */
export const program = (name, extension = "c") =>
  fileURLToPath(new URL(`programs/${name}.${extension}`, import.meta.url));

/** Serves a folder of `target/web`. @param {string} name */
export const serveBuilt = (name) => serveFolder(join(process.env.RELICGL_WEB_BUILD, name));

/** Serves a folder to the test's own pages. @param {string} folder @returns {Promise<string>} */
export async function serveFolder(folder) {
  const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm" };
  const server = createServer(async ({ url }, response) => {
    const path = new URL(url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    const body = await readFile(join(folder, path)).catch(() => null);
    response.writeHead(body ? 200 : 404, { "Content-Type": types[extname(path)] ?? "text/plain" }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  defer(() => server.close());
  return `http://127.0.0.1:${server.address().port}/`;
}
