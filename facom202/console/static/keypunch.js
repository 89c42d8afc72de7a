// A dialogue in which to type a deck, starting from the cards that are in the hopper.

import { byId, download, onPress } from "./dom.js";
import { Drawer } from "./memory.js";
import { showNotice } from "./messages.js";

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

/**
 * `onDeck` is given a file, and answers whether the hopper took it.
 * Gives a function that reminds the visitor of any typing that is not in the hopper.
 */
export function installKeypunch(hopper, onDeck) {
  const dialog = byId("keypunch");
  const area = byId("typed-cards");
  // What has been typed but not punched is kept, whatever happens to the hopper meanwhile.
  const drafts = new Drawer("draft");
  let draft = drafts.all().at(-1) ?? null;
  let original = "";
  const deck = () => realigned(area.value, original);
  const show = () => {
    original = draft?.original ?? hopper.text;
    area.value = draft?.text ?? original;
    area.setSelectionRange(0, 0);
    byId("draft-note").hidden = !draft;
  };
  const dropDraft = () => {
    if (draft) drafts.remove(draft);
    draft = null;
  };

  const remind = () => {
    if (!draft) return;
    showNotice("Your typing is kept in the keypunch, but is not in the hopper yet.", {
      label: "Put it in the hopper",
      action: () => {
        show();
        byId("punch").click();
      },
    });
  };

  onPress("open-keypunch", () => {
    show();
    dialog.showModal();
  });
  area.addEventListener("input", () => {
    draft = Object.assign(draft ?? {}, { original, text: area.value });
    drafts.put(draft);
  });
  onPress("punch", async () => {
    const file = new File([deck()], NAME);
    dialog.close("punched");
    if (await onDeck(file)) dropDraft();
  });
  onPress("copy-hopper", () => {
    if (draft && !confirm("Throw away what you have typed here?")) return;
    dropDraft();
    show();
  });
  onPress("save-deck", () => download(NAME, deck()));
  onPress("close-keypunch", () => dialog.close());
  dialog.addEventListener("close", () => {
    if (dialog.returnValue !== "punched") remind();
    dialog.returnValue = "";
  });
  return remind;
}
