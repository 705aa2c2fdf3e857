// GLUT's windows. Each is a canvas in a box, which also holds its subwindows' boxes. One at the top lies in a frame.

import { element, option } from "../elements.js";
import { runtime } from "../host.js";
import { fitted, Surface } from "../surface.js";
import { call, post } from "./loop.js";

export const [CURSOR_INHERIT, CURSOR_NONE] = [100, 101];

/** What the next window is made from. */
export const initial = { mode: 0, x: -1, y: -1, width: 300, height: 300 };
/** @type {Map<number, Window>} */
export const windows = new Map();
/** @type {Window | null} */
export let current = null;
let windowsMade = 0;
/** The page's canvas, and a mark after which frames go. @type {{canvas: HTMLCanvasElement, mark: Comment}} */
let home;

/** GL's pixels in one of CSS. A program that counts on its window's size can be given a fixed one, with `?ratio=1`. */
export const ratio = () => Math.max(Number(option("ratio")) || 0, 0) || devicePixelRatio;

/** Sizes and places are in the pixels that GL draws. */
export class Window {
  /** Places in the function table, by the middle of `glut...Func`. @type {Record<string, number>} */
  callbacks = {};
  /** Menus by the button that opens them. @type {Map<number, number>} */
  menus = new Map();
  redisplay = false;
  cursor = CURSOR_INHERIT;
  /** The pointer's last place in it. */
  pointer = [0, 0];
  colors = Array.from({ length: 3 * 256 }, (_, index) => Math.floor(index / 3) / 255);
  /** Ends its listeners. */
  life = new AbortController();

  /**
   * `shape` lays it out before it is measured. With a `resolution` it keeps that size, and is stretched.
   * @param {{parent?: Window, resolution?: number[], shape: (window: Window) => void}} how
   */
  constructor({ parent, resolution, shape }) {
    const isHomeFree = ![...windows.values()].some((window) => window.canvas === home.canvas);
    const canvas = !parent && isHomeFree ? home.canvas : element("canvas", { tabIndex: 0 });
    Object.assign(this, { parent, resolution, canvas, box: element("div", { className: "relicgl-window" }, canvas) });
    this.frame = parent ? this.box : element("div", { className: "relicgl-frame" }, this.box);
    if (parent) parent.box.append(this.box);
    else home.mark.before(this.frame);
    shape(this);

    [this.width, this.height] = this.#measure();
    this.surface = new Surface(canvas, initial.mode, this.width, this.height);
    Object.assign(this, { id: ++windowsMade, mode: this.surface.mode });
    windows.set(this.id, this);
    this.select();
    post(() => this.#reshape());
    this.reportVisibility();

    const observer = new ResizeObserver(([entry]) => this.follow(entry.devicePixelContentBoxSize?.[0]));
    // Safari has no box of device pixels.
    const isExact = "devicePixelContentBoxSize" in ResizeObserverEntry.prototype;
    observer.observe(canvas, { box: isExact ? "device-pixel-content-box" : "content-box" });
    this.life.signal.addEventListener("abort", () => observer.disconnect());
  }

  /** Makes it the current window, unless it has been destroyed. Gives whether it has. */
  select() {
    if (!windows.has(this.id)) return false;
    current = this;
    this.surface.makeCurrent();
    return true;
  }

  /** Calls one of its callbacks, with it as the current window. @type {(name: string, ...args: number[]) => Promise<void>} */
  async call(name, ...args) {
    if (this.callbacks[name] && this.select()) await call(this.callbacks[name], ...args);
  }

  children() {
    return [...windows.values()].filter((window) => window.parent === this);
  }

  /** @returns {Window} */
  top() {
    return this.parent?.top() ?? this;
  }

  /** @returns {boolean} */
  isShown() {
    return !this.frame.hidden && (this.parent?.isShown() ?? true);
  }

  isFullScreen() {
    return this.frame.matches(".full-screen, .game");
  }

  /** GL's pixels in one of CSS, across and down. */
  scale() {
    const { resolution, box } = this.top();
    const { width, height } = box.getBoundingClientRect();
    return resolution ? [resolution[0] / width, resolution[1] / height] : [ratio(), ratio()];
  }

  /** Where it is in its parent, or in the page. */
  place() {
    const { left, top } = this.box.getBoundingClientRect();
    return this.parent ? this.area.slice(0, 2) : [left * ratio(), top * ratio()];
  }

  /** Puts a subwindow at a place in its parent, with a size. @param {number[]} area */
  arrange(area = this.area) {
    const scale = this.scale();
    const [left, top, width, height] = (this.area = area).map((length, axis) => `${length / scale[axis % 2]}px`);
    Object.assign(this.box.style, { left, top, width, height });
  }

  /** @param {ResizeObserverSize} [exact] */
  #measure(exact) {
    const given = this.resolution ?? this.area?.slice(2);
    if (given) return given.map(fitted);
    const box = this.canvas.getBoundingClientRect();
    const size = [box.width * ratio(), box.height * ratio()];
    // Only the observer knows how the box is snapped to pixels, but it does not know of a ratio that is fixed or emulated.
    const snapped = [exact?.inlineSize, exact?.blockSize];
    return size.map((side, axis) => fitted(Math.abs(snapped[axis] - side) < 1.5 ? snapped[axis] : Math.round(side)));
  }

  async #reshape() {
    this.redisplay = true;
    if (this.callbacks.Reshape) await this.call("Reshape", this.width, this.height);
    else if (this.select()) runtime.glViewport(0, 0, this.width, this.height);
  }

  /** Takes the canvas's size, in the loop's next turn. @param {ResizeObserverSize} [exact] */
  follow(exact) {
    post(async () => {
      if (!windows.has(this.id) || !this.isShown()) return;
      for (const window of windows.values()) if (window.parent && window.top() === this) window.arrange();
      const [width, height] = this.#measure(exact);
      if (width === this.width && height === this.height) return;
      Object.assign(this, { width, height });
      this.surface.resize(width, height);
      await this.#reshape();
    });
  }

  /** Tells it, and its subwindows, whether they can be seen. */
  reportVisibility() {
    const visible = this.isShown() && !document.hidden;
    post(async () => {
      this.redisplay ||= visible;
      await this.call("WindowStatus", Number(visible));
      await this.call("Visibility", Number(visible));
    });
    for (const child of this.children()) child.reportVisibility();
  }

  destroy() {
    for (const child of this.children()) child.destroy();
    const [close, before] = [this.callbacks.Close, current];
    this.callbacks = {};
    try {
      if (close && this.select()) runtime.__indirect_function_table.get(close)();
    } finally {
      windows.delete(this.id);
      this.life.abort();
      this.surface.close();
      // The last picture stays, since a program that ends often destroys its window first.
      if (windows.size || this.resolution) this.frame.remove();
      else this.frame.classList.add("left");
      if (!before?.select()) current = null;
    }
  }
}

/** Removes the frame that the last window has left. */
export function clearAway() {
  for (const frame of document.querySelectorAll(".relicgl-frame.left")) frame.remove();
}

const tops = () => [...windows.values()].filter((window) => !window.parent);

function followRatio() {
  const changed = () => {
    for (const window of tops()) window.follow();
    followRatio();
  };
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", changed, { once: true });
}

/** @param {HTMLCanvasElement} canvas */
export function adopt(canvas) {
  home = { canvas, mark: document.createComment("GLUT's windows") };
  canvas.replaceWith(home.mark);
  followRatio();
  document.addEventListener("visibilitychange", () => tops().forEach((window) => window.reportVisibility()));
}
