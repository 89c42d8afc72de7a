// A dialogue in which to type a deck, starting from the cards that are in the hopper.

import { byId, download, onPress } from "./dom.js";

const NAME = "typed.crd";
const DATA_COLUMNS = 72;

// Retyping a number moves the rest of its line. This puts the hopper's identifiers back in place.
function realigned(typed, original) {
  const identifiers = new Set(original.split("\n").map((card) => card.slice(DATA_COLUMNS)));
  const realign = (card) => {
    const [, data, last] = card.match(/^(.*\S) +(\S{8}) *$/) ?? [];
    const moved = last && identifiers.has(last) && data.length <= DATA_COLUMNS;
    return moved ? data.padEnd(DATA_COLUMNS) + last : card;
  };
  return typed.split("\n").map(realign).join("\n");
}

export function installKeypunch(hopper, onDeck) {
  const dialog = byId("keypunch");
  const area = byId("typed-cards");
  let copied = null;
  const deck = () => realigned(area.value, hopper.text);

  onPress("open-keypunch", () => {
    // Typing that was interrupted is still there, unless the hopper has changed since.
    if (copied !== hopper.decks) area.value = hopper.text;
    copied = hopper.decks;
    area.setSelectionRange(0, 0);
    dialog.showModal();
  });
  onPress("punch", () => {
    dialog.close();
    onDeck(new File([deck()], NAME));
  });
  onPress("save-deck", () => download(NAME, deck()));
  onPress("close-keypunch", () => dialog.close());
}
