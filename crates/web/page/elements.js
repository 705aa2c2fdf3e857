// What relicgl adds to a page. A page can say where, with `data-relicgl` set to `message`, `controls` or `title`.

const STYLE = `
  /* The padding keeps the grip for resizing off the picture. */
  .relicgl-frame { max-width: calc(100% - 16px); padding: 0 16px 16px 0; overflow: hidden; resize: both; }
  .relicgl-frame.full-screen { width: 100% !important; height: calc(100vh - 64px) !important; resize: none; }
  .relicgl-frame.game { position: fixed; inset: 0; z-index: 1; max-width: none; padding: 0; resize: none; background: #000; }
  .relicgl-window { position: relative; width: 100%; height: 100%; margin: auto; overflow: hidden; }
  .relicgl-window .relicgl-window, .game > .relicgl-window { position: absolute; }
  .game > .relicgl-window { inset: 0; }
  .relicgl-window > canvas {
    display: block; width: 100%; height: 100%; padding: 0; border: 0; outline: none; background: #000; touch-action: none;
  }
  .relicgl-menu {
    position: fixed; z-index: 2; max-height: 100vh; overflow-y: auto; border: 1px solid #555b68; background: #262a33;
  }
  .relicgl-menu button {
    display: block; width: 100%; padding: 2px 16px; border: 0; background: none; color: #d6d9e0; font: inherit;
    text-align: left; white-space: pre;
  }
  .relicgl-menu button:hover, .relicgl-menu button:focus { outline: none; background: #3d5a99; }
  .relicgl-menu button[aria-haspopup]::after { content: "  \\25b8"; }
  .relicgl-message { position: fixed; inset: 0 0 auto; z-index: 3; margin: 0; padding: 8px; background: #16181d; color: #d6d9e0; }
  body:has(.relicgl-frame.game) [data-relicgl=message] { position: relative; z-index: 3; }
`;

/** @type {(tag: string, properties?: object, ...children: (Node | string)[]) => HTMLElement} */
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** @param {string} role @returns {HTMLElement | null} */
export const placeFor = (role) => document.querySelector(`[data-relicgl=${role}]`);

export function addStyle() {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLE);
  document.adoptedStyleSheets.push(sheet);
}

/** Tells the person at the page, or stops doing so. @param {string} words */
export function say(words) {
  let place = placeFor("message");
  if (!place && words) {
    place = document.body.appendChild(element("p", { className: "relicgl-message", role: "alert" }));
    place.dataset.relicgl = "message";
  }
  if (place) Object.assign(place, { textContent: words, hidden: !words });
}

/** @param {string} words */
export function setTitle(words) {
  document.title = words;
  placeFor("title")?.replaceChildren(words);
}

/** An option of the page's address. @param {string} name */
export const option = (name) => new URLSearchParams(location.search).get(name);
