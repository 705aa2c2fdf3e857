// The page around a program that `relicgl web` has built with Emscripten.

const [message, canvas] = ["message", "canvas"].map((id) => document.getElementById(id));

/** @param {string} words */
function say(words) {
  Object.assign(message, { textContent: words, hidden: !words });
}

say("Loading…");
canvas.addEventListener("contextmenu", (event) => event.preventDefault());
const showTitle = () => (document.getElementById("title").textContent = document.title);
new MutationObserver(showTitle).observe(document.querySelector("title"), { childList: true });

const [thisProgram, ...words] = (await (await fetch("program.json")).json()).arguments;
globalThis.Module = {
  canvas,
  thisProgram,
  arguments: words,
  // Programs write notes as well as failures to stderr, so it is not shown as errors.
  printErr: (line) => console.warn("%s", line),
  onRuntimeInitialized: () => say(""),
  onAbort: (what) => say(`The program has crashed: ${what}`),
  onExit: (status) =>
    say(`The program has ended${status ? ` with status ${status}` : ""}. Reload the page to run it again.`),
};
document.head.append(Object.assign(document.createElement("script"), { src: "program.js" }));
