// The programs or the decks to choose from: the bundled ones, and the visitor's, which are kept.

import { Drawer } from "./memory.js";
import { Menu } from "./menu.js";

export class Collection {
  #bundled;
  #drawer;
  #menu;
  #yours;

  /** `id` and `bundled` are as a Menu takes them. */
  constructor(id, bundled, onChoice, toKeep) {
    this.#bundled = Object.values(bundled).flat();
    this.#drawer = new Drawer(id, toKeep);
    this.#menu = new Menu(id, bundled, onChoice);
    this.#yours = this.#drawer.all();
    for (const item of this.#yours) this.#menu.add(item.label, item);
  }

  /** The bundled ones, and then the visitor's, the oldest first. */
  get all() {
    return [...this.#bundled, ...this.#yours];
  }

  isBundled(item) {
    return this.#bundled.includes(item);
  }

  /** The item that `isSame` finds, if there is one. Otherwise this one joins the visitor's. */
  adopt(item, isSame = () => false) {
    const known = this.all.find(isSame);
    if (known) return known;
    this.#yours.push(item);
    this.#menu.add(item.label, item);
    this.save(item);
    return item;
  }

  relabel(item, label) {
    this.#menu.remove(item);
    this.#menu.add((item.label = label), item);
    this.save(item);
  }

  remove(item) {
    this.#yours = this.#yours.filter((each) => each !== item);
    this.#menu.remove(item);
    this.#drawer.remove(item);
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
    return this.all.find((item) => this.keyOf(item) === key);
  }
}
