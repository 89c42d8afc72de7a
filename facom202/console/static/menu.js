// A menu of programs or of decks: the bundled ones, and above them those of the visitor.

import { byId, element } from "./dom.js";

export class Menu {
  #select;
  #items = new Map();
  #yours = element("optgroup", { label: "Yours" });

  /** `bundled` maps the name of each group to its items, which have labels. */
  constructor(id, bundled, onChoice) {
    this.#select = byId(id);
    for (const [label, items] of Object.entries(bundled)) {
      const options = items.map((item) => this.#option(item.label, item));
      this.#select.append(element("optgroup", { label }, ...options));
    }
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
    this.#optionOf(item).selected = true;
  }

  remove(item) {
    const option = this.#optionOf(item);
    this.#items.delete(option);
    option.remove();
    if (!this.#yours.children.length) this.#yours.remove();
  }

  #optionOf(item) {
    return [...this.#items].find(([, known]) => known === item)[0];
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
