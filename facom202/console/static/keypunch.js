// A dialogue in which to type a deck, starting from the cards that are in the hopper.

import { byId, download, onPress } from "./dom.js";
import { Drawer, keepInTab, recallInTab } from "./memory.js";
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

/** The typing that this tab has not punched. It is kept, whatever happens to the hopper. */
class Draft {
  typing = null;
  #drawer = new Drawer("draft");
  #held = null;

  /** This tab's own, or else the newest that was left behind by a tab that is closed. */
  async recall() {
    const { held = [] } = (await navigator.locks?.query().catch(() => null)) ?? {};
    const all = this.#drawer.all();
    const own = all.find((each) => this.#drawer.keyOf(each) === recallInTab("draft"));
    const isLeft = (each) => !held.some(({ name }) => name === this.#drawer.keyOf(each));
    this.typing = own ?? all.findLast(isLeft) ?? null;
    if (this.typing) this.#hold();
  }

  keep(typing) {
    this.typing = Object.assign(this.typing ?? {}, typing);
    this.#drawer.put(this.typing);
    this.#hold();
  }

  drop() {
    if (this.typing) this.#drawer.remove(this.typing);
    this.typing = null;
  }

  /** The lock lasts as long as the tab, and tells the others that the draft is not theirs. */
  #hold() {
    const key = this.#drawer.keyOf(this.typing);
    if (key === this.#held) return;
    keepInTab("draft", (this.#held = key));
    navigator.locks?.request(key, { mode: "shared" }, () => new Promise(() => {})).catch(() => {});
  }
}

/**
 * `onDeck` is given a file, and answers whether the hopper took it.
 * Gives a function that reminds the visitor of any typing that is not in the hopper.
 */
export function installKeypunch(hopper, onDeck) {
  const dialog = byId("keypunch");
  const area = byId("typed-cards");
  const draft = new Draft();
  const recalled = draft.recall();
  let original = "";
  const deck = () => realigned(area.value, original);
  const show = () => {
    original = draft.typing?.original ?? hopper.text;
    area.value = draft.typing?.text ?? original;
    area.setSelectionRange(0, 0);
    byId("draft-note").hidden = !draft.typing;
  };

  const remind = async () => {
    await recalled;
    if (!draft.typing) return;
    showNotice("Your typing is kept in the keypunch, but is not in the hopper yet.", {
      label: "Put it in the hopper",
      action: () => {
        show();
        byId("punch").click();
      },
    });
  };

  onPress("open-keypunch", async () => {
    await recalled;
    show();
    dialog.showModal();
  });
  area.addEventListener("input", () => draft.keep({ original, text: area.value }));
  onPress("punch", async () => {
    const file = new File([deck()], NAME);
    dialog.close("punched");
    if (await onDeck(file)) draft.drop();
  });
  onPress("copy-hopper", () => {
    if (draft.typing && !confirm("Throw away what you have typed here?")) return;
    draft.drop();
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
