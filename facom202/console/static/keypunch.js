// A dialogue in which to type a deck, starting from the cards that are in the hopper.

import { byId, download, onPress } from "./dom.js";

const NAME = "typed.crd";

export function installKeypunch(hopper, onDeck) {
  const dialog = byId("keypunch");
  const area = byId("typed-cards");
  let copied = null;

  onPress("open-keypunch", () => {
    // Typing that was interrupted is still there, unless the hopper has changed since.
    if (copied !== hopper.decks) area.value = hopper.text;
    copied = hopper.decks;
    area.setSelectionRange(0, 0);
    dialog.showModal();
  });
  onPress("punch", () => {
    dialog.close();
    onDeck(new File([area.value], NAME));
  });
  onPress("save-deck", () => download(NAME, area.value));
  onPress("close-keypunch", () => dialog.close());
}
