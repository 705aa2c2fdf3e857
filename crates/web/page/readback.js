// Reads from the device without the event loop, for a program that cannot be suspended.
//
// WebGPU maps a buffer only through a promise, but a 2D canvas gives the pixels of a WebGPU canvas at once. So the
// buffers that the runtime would map are plain ones here, and when it must wait for one, its bytes are drawn as colours.

import { Stop } from "./host.js";

/** Only an opaque canvas keeps its colours as they are, so a pixel holds three bytes. */
const SHADER = `
  @group(0) @binding(0) var<storage> words: array<u32>;

  struct Corner { @builtin(position) place: vec4f, @location(0) @interpolate(flat) width: u32 }

  @vertex fn cover(@builtin(vertex_index) index: u32, @builtin(instance_index) width: u32) -> Corner {
    return Corner(vec4f(f32(index & 1) * 4 - 1, f32(index & 2) * 2 - 1, 0, 1), width);
  }

  fn byte(at: u32) -> f32 { return unpack4x8unorm(words[min(at / 4, arrayLength(&words) - 1)])[at % 4]; }

  @fragment fn spell(corner: Corner) -> @location(0) vec4f {
    let at = 3 * (u32(corner.place.y) * corner.width + u32(corner.place.x));
    return vec4f(byte(at), byte(at + 1), byte(at + 2), 1);
  }`;

/** What the largest canvas holds. It is a multiple of the alignment of bindings. */
const PIECE = 3 * 2048 * 2048;
/** A program that asks this often, without letting the browser run, is waiting in a loop. */
const MOST_POLLS = 1000;

class Reader {
  /** By their numbers of pixels, which are powers of two. @type {Map<number, object>} */
  #canvases = new Map();

  /** @param {GPUDevice} gpu */
  constructor(gpu) {
    const [module, format] = [gpu.createShaderModule({ code: SHADER }), navigator.gpu.getPreferredCanvasFormat()];
    const stages = { vertex: { module }, fragment: { module, targets: [{ format }] } };
    Object.assign(this, { gpu, format, pipeline: gpu.createRenderPipeline({ layout: "auto", ...stages }) });
    this.sample = gpu.createBuffer({ size: 4096, usage: GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_DST });
  }

  /** Some browsers add noise to what is read from a canvas, against fingerprinting. */
  isExact() {
    const sent = Uint8Array.from({ length: this.sample.size }, (_, index) => index * 7 + 1);
    this.gpu.queue.writeBuffer(this.sample, 0, sent);
    return this.read(this.sample, sent.length).every((byte, index) => byte === sent[index]);
  }

  /** @param {number} pixels */
  #canvasFor(pixels) {
    const bits = 32 - Math.clz32(pixels - 1);
    if (!this.#canvases.has(bits)) {
      const [width, height] = [1 << ((bits + 1) >> 1), 1 << (bits >> 1)];
      const drawn = new OffscreenCanvas(width, height).getContext("webgpu");
      drawn.configure({ device: this.gpu, format: this.format, alphaMode: "opaque" });
      const copy = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
      copy.globalCompositeOperation = "copy";
      this.#canvases.set(bits, { drawn, copy, width });
    }
    return this.#canvases.get(bits);
  }

  /** A buffer's first bytes, after all that has been submitted. @type {(buffer: GPUBuffer, size: number) => Uint8Array} */
  read(buffer, size) {
    const bytes = new Uint8Array(size);
    for (let offset = 0; offset < size; offset += PIECE)
      this.#readPiece(buffer, bytes.subarray(offset, offset + PIECE));
    return bytes;
  }

  /** @type {(buffer: GPUBuffer, out: Uint8Array) => void} */
  #readPiece(buffer, out) {
    const { gpu, pipeline } = this;
    const { drawn, copy, width } = this.#canvasFor(Math.ceil(out.length / 3));
    const rows = Math.ceil(out.length / 3 / width);
    const entries = [{ binding: 0, resource: { buffer, offset: out.byteOffset, size: out.length } }];
    const encoder = gpu.createCommandEncoder();
    const view = drawn.getCurrentTexture().createView();
    const pass = encoder.beginRenderPass({ colorAttachments: [{ view, loadOp: "clear", storeOp: "store" }] });
    pass.setPipeline(pipeline);
    pass.setBindGroup(0, gpu.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }));
    pass.setScissorRect(0, 0, width, rows);
    pass.draw(3, 1, 0, width);
    pass.end();
    gpu.queue.submit([encoder.finish()]);
    copy.drawImage(drawn.canvas, 0, 0);
    const { data } = copy.getImageData(0, 0, width, rows);
    for (let from = 0, to = 0; to < out.length; from += 4, to += 3) {
      out[to] = data[from];
      out[to + 1] = data[from + 1];
      out[to + 2] = data[from + 2];
    }
  }
}

/**
 * Changes how the device maps buffers for reading, and gives the function that ends all such maps at once.
 * @type {(gpu: GPUDevice) => (onlyPolls: boolean) => boolean}
 */
export function readWithoutWaiting(gpu) {
  const { COPY_DST, COPY_SRC, MAP_READ, STORAGE } = GPUBufferUsage;
  const createBuffer = gpu.createBuffer.bind(gpu);
  /** @type {Set<{buffer: GPUBuffer, size: number, done: Function, failed: Function}>} */
  const maps = new Set();
  let [reader, polls, isLost] = [null, 0, false];
  gpu.lost.then(() => (isLost = true));

  /** The usual way, for a map that the program has not waited for. */
  async function fetch(map) {
    if (!maps.has(map)) return;
    const [mapped, encoder] = [
      createBuffer({ size: map.size, usage: MAP_READ | COPY_DST }),
      gpu.createCommandEncoder(),
    ];
    encoder.copyBufferToBuffer(map.buffer, 0, mapped, 0, map.size);
    gpu.queue.submit([encoder.finish()]);
    const copy = () => mapped.getMappedRange().slice(0);
    const bytes = await mapped.mapAsync(GPUMapMode.READ).then(copy, () => null);
    mapped.destroy();
    if (maps.delete(map)) bytes ? map.done(bytes) : map.failed();
  }

  gpu.createBuffer = (descriptor) => {
    if (!(descriptor.usage & MAP_READ)) return createBuffer(descriptor);
    const buffer = createBuffer({ size: descriptor.size, usage: STORAGE | COPY_SRC | COPY_DST });
    let contents = null;
    // Not a promise, whose callbacks would have to wait for the program to return.
    const mapAsync = (_mode, offset, size) => ({
      then(mapped, failed) {
        const map = { buffer, size: offset + size, failed, done: (bytes) => mapped(void (contents = bytes)) };
        maps.add(map);
        queueMicrotask(() => fetch(map));
      },
    });
    const getMappedRange = (offset, size) => (offset ? contents.slice(offset, offset + size) : contents);
    return Object.assign(buffer, { mapAsync, getMappedRange, unmap: () => void (contents = null) });
  };

  return (onlyPolls) => {
    if (onlyPolls && polls++ === 0) queueMicrotask(() => (polls = 0));
    if (onlyPolls && polls % MOST_POLLS) return false;
    if (!reader && !isLost && !(reader = new Reader(gpu)).isExact()) {
      throw new Stop("This program reads pixels back, and this browser changes what is read from a canvas.");
    }
    if (!maps.size && !isLost) reader.read(reader.sample, 4);
    for (const map of maps) {
      maps.delete(map);
      if (isLost) map.failed();
      else map.done(reader.read(map.buffer, map.size).buffer);
    }
    return true;
  };
}
