// A menu of programs or of decks: the bundled ones, and above them those of the visitor.

import { byId, element } from "./dom.js";

export class Menu {
  #select;
  #items = new Map();
  #yours = element("optgroup", { label: "Yours" });

  /** `bundled` maps each label to its item. */
  constructor(id, bundled, onChoice) {
    this.#select = byId(id);
    const options = [...bundled].map(([label, item]) => this.#option(label, item));
    this.#select.append(element("optgroup", { label: "Bundled" }, ...options));
    this.#select.addEventListener("change", () => {
      onChoice(this.#items.get(this.#select.selectedOptions[0]));
    });
  }

  /** Add one of the visitor's. */
  add(label, item) {
    this.#yours.append(this.#option(this.#unused(label), item));
    this.#select.prepend(this.#yours);
  }

  /** Show an item as chosen. */
  select(item) {
    const [option] = [...this.#items].find(([, known]) => known === item);
    option.selected = true;
  }

  #option(label, item) {
    const option = element("option", {}, label);
    this.#items.set(option, item);
    return option;
  }

  #unused(label) {
    const taken = new Set([...this.#items.keys()].map((option) => option.textContent));
    let candidate = label;
    for (let copy = 2; taken.has(candidate); copy++) candidate = `${label} (${copy})`;
    return candidate;
  }
}
