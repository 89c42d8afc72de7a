// The three arrangements of the page, which views.css draws, and whether it can show Japanese.

import { byId } from "./dom.js";
import { keepSetting, recallSetting } from "./memory.js";

/** "panel", "editor" or "lesson". */
export function showView(view) {
  document.body.dataset.view = view;
  for (const input of byId("views").querySelectorAll("input")) input.checked = input.value === view;
  keepSetting("view", view);
}

export function leavePanel() {
  if (document.body.dataset.view === "panel") showView("editor");
}

export function installViews() {
  showView(recallSetting("view") ?? "panel");
  byId("views").addEventListener("change", ({ target }) => showView(target.value));
  document.body.classList.toggle("has-japanese", hasJapaneseFont());
}

/** A kanji and a kana that are each one level stroke. The box for a missing character is tall. */
function hasJapaneseFont() {
  const context = document.createElement("canvas").getContext("2d");
  context.font = `100px ${getComputedStyle(document.body).getPropertyValue("--japanese")}`;
  return [..."一ー"].every((character) => {
    const ink = context.measureText(character);
    const height = ink.actualBoundingBoxAscent + ink.actualBoundingBoxDescent;
    return height > 0 && height < 30;
  });
}
