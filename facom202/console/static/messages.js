// Errors, alarms and warnings, in the words that the command line uses.

import { byId, element } from "./dom.js";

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
