// Loads the runtime, and opens the device for it.

import load, { browserDevice } from "./bindings.js";
import { addStyle, say } from "./elements.js";
import { device, runtime, setRuntime, Stop, system } from "./host.js";
import { unpack } from "./lzma.js";
import { readWithoutWaiting } from "./readback.js";
import { surfaces } from "./surface.js";

const NO_WEBGPU =
  "This page needs WebGPU, which this browser does not offer here. It takes a recent Chrome, Edge, Firefox or " +
  "Safari with graphics acceleration on, and a page that comes over HTTPS or from localhost.";

/** @type {(packed: ArrayBuffer, memory: WebAssembly.Memory) => Promise<void>} */
export async function loadRuntime(packed, memory) {
  addStyle();
  if (!navigator.gpu) throw new Stop(NO_WEBGPU);
  setRuntime(await load({ module_or_path: unpack(new Uint8Array(packed)), memory }), memory);
}

/** This is the runtime's first use of the heap. */
export async function openDevice() {
  if (!(await navigator.gpu.requestAdapter())) throw new Stop(NO_WEBGPU);
  let status;
  while ((status = runtime.relicgl_open_device()) === 0) await device.wait(Infinity);
  if (status < 0) throw new Stop(NO_WEBGPU);

  /** @type {GPUDevice} */
  const gpu = browserDevice();
  if (!system.suspends) system.settle = readWithoutWaiting(gpu);
  gpu.lost.then(({ message }) => {
    for (const surface of surfaces) surface.still.show();
    say(`The browser has lost its graphics device, so this is the last picture. Reload the page to go on. ${message}`);
  });
  // A browser may drop a hidden canvas's picture.
  document.addEventListener("visibilitychange", () => surfaces.forEach((surface) => surface.redisplay()));
}
