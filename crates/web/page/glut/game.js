// GLUT's game mode: a window of a chosen resolution, stretched over the page, and over the screen once the user allows.

import { string } from "../host.js";
import { open } from "./commands.js";
import { ratio, windows } from "./windows.js";

/** No browser tells the display's. */
const USUAL_HERTZ = 60;

/** @type {{width?: number, height?: number, bits?: number, hertz?: number}} */
let asked = {};
/** @type {import("./windows.js").Window | undefined} */
let game;

const isActive = () => windows.has(game?.id);

function resolution() {
  return ["width", "height"].map((side) => asked[side] ?? Math.round(screen[side] * ratio()));
}

/** Takes `WIDTHxHEIGHT:BITS@HERTZ`, or any of its three parts, or words such as `width=640`. @param {string} words */
function parse(words) {
  const patterns = {
    width: /(\d+)x\d|width\D+(\d+)/,
    height: /\dx(\d+)|height\D+(\d+)/,
    bits: /:(\d+)|bpp\D+(\d+)/,
    hertz: /@(\d+)|hertz\D+(\d+)/,
  };
  const number = (found) => Number(found?.[1] ?? found?.[2]) || undefined;
  return Object.fromEntries(Object.entries(patterns).map(([name, pattern]) => [name, number(words.match(pattern))]));
}

/** A browser gives the screen only in answer to a click or a key, and takes it back at Escape. @param {typeof game} window */
function askForScreen({ frame, life }) {
  const ask = () => document.fullscreenElement || frame.requestFullscreen?.().catch(() => {});
  if (navigator.userActivation?.isActive) ask();
  else frame.addEventListener("click", ask, { once: true, signal: life.signal });
}

/** @type {Record<string, Function>} */
export const functions = {
  glutGameModeString: (words) => void (asked = parse(string(words))),
  glutEnterGameMode() {
    functions.glutLeaveGameMode();
    const [width, height] = resolution();
    const shape = ({ frame, box }) => {
      frame.classList.add("game");
      box.style.width = `min(100vw, ${(100 * width) / height}vh)`;
      box.style.height = `min(100vh, ${(100 * height) / width}vw)`;
    };
    game = open({ resolution: [width, height], shape });
    askForScreen(game);
    return game.id;
  },
  glutLeaveGameMode: () => void (isActive() && game.destroy()),
  glutGameModeGet(name) {
    const [width, height] = isActive() ? [game.width, game.height] : resolution();
    const answers = [isActive(), true, width, height, asked.bits ?? 32, asked.hertz ?? USUAL_HERTZ, isActive()];
    return Number(answers[name] ?? -1);
  },
};
