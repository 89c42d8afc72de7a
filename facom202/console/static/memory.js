// What the browser keeps across reloads: settings under their names, and the visitor's own
// listings and decks, each under a key of its own so that two tabs cannot overwrite each other's.

import { setText } from "./dom.js";

const PREFIX = "facom202 ";
const NO_ROOM =
  "This browser has no room to keep your latest listing or deck. Save it before you leave the page.";

/** The keys whose latest content is in this page only. */
const unkept = new Set();
addEventListener("beforeunload", (event) => unkept.size && event.preventDefault());

/** Storage can be forbidden, full, or hold something that is not ours. */
function attempt(action, otherwise = null) {
  try {
    return action();
  } catch {
    return otherwise;
  }
}

const stored = (key) => attempt(() => localStorage.getItem(PREFIX + key));

const allKeys = () =>
  attempt(() => Object.keys(localStorage), [])
    .filter((key) => key.startsWith(PREFIX))
    .map((key) => key.slice(PREFIX.length));

const recall = (key) => attempt(() => JSON.parse(stored(key)));

const keep = (key, value) =>
  attempt(() => (localStorage.setItem(PREFIX + key, JSON.stringify(value)), true), false);

/** A tab that is reloaded has its own settings back. A new one has those last used in any tab. */
export const recallSetting = (key) => recallInTab(key) ?? recall(key);

export function keepSetting(key, value) {
  keepInTab(key, value);
  keep(key, value);
}

export const recallInTab = (key) => attempt(() => JSON.parse(sessionStorage.getItem(PREFIX + key)));

export const keepInTab = (key, value) =>
  attempt(() => sessionStorage.setItem(PREFIX + key, JSON.stringify(value)));

function discard(key) {
  attempt(() => localStorage.removeItem(PREFIX + key));
  unkept.delete(key);
}

export function forgetEverything() {
  [...allKeys(), ...unkept].forEach(discard);
  attempt(() => sessionStorage.clear());
}

/** The visitor's things of one kind. */
export class Drawer {
  #kind;
  #toKeep;
  #places = new Map();

  /** `toKeep` gives the part of an item that is worth its room. */
  constructor(kind, toKeep = (item) => item) {
    this.#kind = kind;
    this.#toKeep = toKeep;
  }

  /** The oldest first. */
  all() {
    const keys = allKeys().filter((key) => key.startsWith(`${this.#kind} `));
    return keys.sort().flatMap((key) => {
      const item = recall(key);
      if (item) this.#places.set(item, { key, seen: stored(key) });
      return item ? [item] : [];
    });
  }

  keyOf(item) {
    return this.#places.get(item)?.key;
  }

  put(item) {
    const key = this.#isUntouched(item) ? this.keyOf(item) : this.#newKey();
    if (keep(key, this.#toKeep(item))) unkept.delete(key);
    else unkept.add(key);
    this.#places.set(item, { key, seen: stored(key) });
    this.warn();
  }

  remove(item) {
    if (this.#isUntouched(item)) discard(this.keyOf(item));
  }

  warn() {
    if (unkept.size) setText("trouble", NO_ROOM);
  }

  /** If another tab has changed an item, both versions are kept. */
  #isUntouched(item) {
    const place = this.#places.get(item);
    return place !== undefined && place.seen === stored(place.key);
  }

  #newKey() {
    return `${this.#kind} ${Date.now()} ${Math.random()}`;
  }
}
