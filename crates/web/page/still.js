// A recent picture of a canvas, kept on the CPU for when the device is lost and takes the canvas's own with it.

import { element } from "./elements.js";

const PERIOD_MILLISECONDS = 2000;

export class Still {
  /** @type {ImageData | null} */
  #picture = null;
  #timer = null;

  /** `paint` draws the latest frame on the canvas again. @param {HTMLCanvasElement} canvas @param {() => void} paint */
  constructor(canvas, paint) {
    Object.assign(this, { canvas, paint });
  }

  /** A new frame is shown. */
  outdate() {
    if (!globalThis.VideoFrame) return;
    this.#timer ??= setTimeout(() => this.#take(), this.#picture ? PERIOD_MILLISECONDS : PERIOD_MILLISECONDS / 8);
  }

  /** A video frame is the one copy that does not make the page wait for the device. */
  async #take() {
    let frame;
    try {
      this.paint();
      frame = new VideoFrame(this.canvas, { timestamp: 0 });
      this.#timer = null;
      const picture = new ImageData(frame.displayWidth, frame.displayHeight);
      await frame.copyTo(picture.data, { format: "RGBA" });
      // A canvas that has just lost its device gives nothing.
      if (picture.data[3]) this.#picture = picture;
    } catch (error) {
      this.#timer = -1;
      console.info(`relicgl: no picture is kept against the loss of the device: ${error}`);
    } finally {
      frame?.close();
    }
  }

  stop() {
    clearTimeout(this.#timer);
    this.#timer = -1;
  }

  /** Puts the picture where the canvas's own was. */
  show() {
    this.stop();
    if (!this.#picture) return;
    const copy = element("canvas", { width: this.#picture.width, height: this.#picture.height });
    copy.getContext("2d", { willReadFrequently: true }).putImageData(this.#picture, 0, 0);
    this.canvas.getContext("webgpu").unconfigure();
    this.canvas.style.background = `url(${copy.toDataURL()}) 0 0 / 100% 100% content-box`;
  }
}
