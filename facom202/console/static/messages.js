// Errors, alarms and warnings, in the words that the command line uses, and the page's own notice.

import { byId, element, setText } from "./dom.js";

export function showMessages(messages, goTo) {
  const items = messages.map(({ text, place }) => {
    const item = element("li", {}, element("pre", {}, text));
    if (place?.listed) {
      const onclick = () => goTo(place);
      item.prepend(element("button", { className: "button", onclick }, `Go to line ${place.line}`));
    }
    return item;
  });
  byId("message-list").replaceChildren(...items);
  byId("messages").hidden = !items.length;
}

/** Says what the page has done or left undone, perhaps with one thing to do about it. */
export function showNotice(text, offer) {
  byId("notice").hidden = !text;
  setText("notice-text", text);
  const button = byId("notice-action");
  button.hidden = !offer;
  button.textContent = offer?.label ?? "";
  button.onclick = offer?.action ?? null;
}
