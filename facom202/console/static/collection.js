// The programs or the decks to choose from: the bundled ones, and the visitor's, which are kept.

import { Drawer } from "./memory.js";
import { Menu } from "./menu.js";

export class Collection {
  #bundled;
  #drawer;
  #menu;
  #yours;

  /** Every item has a `label`. `id` is the menu's. */
  constructor(id, bundled, onChoice, toKeep) {
    this.#bundled = bundled;
    this.#drawer = new Drawer(id, toKeep);
    this.#menu = new Menu(id, new Map(bundled.map((item) => [item.label, item])), onChoice);
    this.#yours = this.#drawer.all();
    for (const item of this.#yours) this.#menu.add(item.label, item);
  }

  isBundled(item) {
    return this.#bundled.includes(item);
  }

  /** The item that `isSame` finds, if there is one. Otherwise this one joins the visitor's. */
  adopt(item, isSame = () => false) {
    const known = [...this.#bundled, ...this.#yours].find(isSame);
    if (known) return known;
    this.#yours.push(item);
    this.#menu.add(item.label, item);
    this.save(item);
    return item;
  }

  save(item) {
    if (!this.isBundled(item)) this.#drawer.put(item);
  }

  select(item) {
    this.#menu.select(item);
    this.#drawer.warn();
  }

  /** A name by which `find` gives the item again, after a reload too. */
  keyOf(item) {
    return this.#drawer.keyOf(item) ?? item.label;
  }

  find(key) {
    return [...this.#bundled, ...this.#yours].find((item) => this.keyOf(item) === key);
  }
}
