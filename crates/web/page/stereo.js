// A stereo window's controls: its mode, the order of its eyes, and the way into a headset where there is one.

import { element, option, placeFor } from "./elements.js";
import { showInHeadset } from "./headset.js";

/** All but those that need a display of their own kind, or a second window. */
const MODES = [
  ...["anaglyph", "green-magenta", "amber-blue", "side-by-side", "top-bottom", "parallel", "cross-eyed"],
  ...["rows", "columns", "checker", "left", "right"],
];

export class StereoSwitch {
  /** @type {XRSession | null} */
  #session = null;

  /** @param {import("./surface.js").Surface} surface */
  constructor(surface) {
    this.surface = surface;
    this.mode = element("select", { id: "stereo-mode" }, ...MODES.map((mode) => element("option", {}, mode)));
    if (MODES.includes(option("stereo"))) this.mode.value = option("stereo");
    this.swap = element("input", { id: "swap-eyes", type: "checkbox" });
    const labels = [element("label", {}, "Stereo ", this.mode), " ", element("label", {}, this.swap, " Swap eyes")];
    this.form = element("form", { id: "stereo" }, ...labels);
    if (placeFor("controls")) placeFor("controls").append(this.form);
    else (surface.canvas.closest(".relicgl-frame") ?? surface.canvas).before(this.form);
    this.form.addEventListener("change", () => {
      surface.canvas.focus();
      this.apply();
    });
    this.apply();
    this.#offerHeadset();
  }

  apply() {
    this.surface.showStereo(this.mode.value, this.swap.checked);
  }

  async #offerHeadset() {
    if (!(await navigator.xr?.isSessionSupported("immersive-vr").catch(() => false))) return;
    const button = element("button", { id: "headset", type: "button" }, "Headset");
    this.form.append(" ", button);
    button.addEventListener("click", () => {
      this.surface.canvas.focus();
      this.#toggleHeadset().catch((error) => console.error(`relicgl: the headset cannot be used: ${error}`));
    });
  }

  async #toggleHeadset() {
    if (this.#session) return this.#session.end();
    const session = (this.#session = await navigator.xr.requestSession("immersive-vr"));
    session.addEventListener("end", () => {
      this.#session = null;
      this.apply();
    });
    const paint = (eye) => {
      this.surface.showStereo(eye, this.swap.checked);
      return this.surface.canvas;
    };
    await showInHeadset(session, paint).catch((error) => session.end().then(() => Promise.reject(error)));
  }

  remove() {
    this.#session?.end();
    this.form.remove();
  }
}
