// The pace of frames: the display's, a headset's while it has the page, and a slow one while the page is hidden.

const HIDDEN_FRAME_MILLISECONDS = 100;

/** @type {Set<Function>} */
const waiting = new Set();

/** Runs what waits for a frame. A headset calls this, since the window may get no animation frames meanwhile. */
export function startFrame() {
  for (const callback of [...waiting]) if (waiting.delete(callback)) callback();
}

/** As `requestAnimationFrame`. @param {() => void} callback */
export function requestFrame(callback) {
  const once = () => callback();
  waiting.add(once);
  requestAnimationFrame(() => waiting.delete(once) && once());
}

/** A hidden page gets no animation frames, but its program must still hear of that, and its timers must run. */
export function nextPainting() {
  return new Promise((resolve) => {
    if (document.hidden) return void setTimeout(resolve, HIDDEN_FRAME_MILLISECONDS);
    const done = () => resolve(document.removeEventListener("visibilitychange", done));
    document.addEventListener("visibilitychange", done);
    requestFrame(done);
  });
}
