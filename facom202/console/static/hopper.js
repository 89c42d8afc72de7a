// The decks in the hopper, and which of their cards is on show.

import { CardDrawing } from "./card.js";
import { byId, bytesOf, counted, grouped, onPress, setText, setUsable } from "./dom.js";

const EDGES_DRAWN = 6;

/** A deck with a fault has no cards to draw, but its text must be there to mend. */
function undrawnLines(deck) {
  const text = new TextDecoder().decode(bytesOf(deck.content));
  return /[\0\ufffd]/.test(text) ? [] : text.replace(/\r?\n$/, "").split(/\r?\n/);
}

export class Hopper {
  decks = [];
  #cards = [];
  #read = 0;
  #shown = 0;
  #drawing = new CardDrawing(byId("card"));

  constructor() {
    onPress("previous-card", () => this.#browse(-1));
    onPress("next-card", () => this.#browse(1));
  }

  load(decks) {
    this.decks = decks;
    // After a deck that cannot be drawn, the cards' numbers would be wrong.
    const drawn = decks.every((deck) => deck.cards) ? decks : [];
    this.#cards = drawn.flatMap((deck) => deck.cards.map((card) => ({ ...card, deck: deck.name })));
    setText("deck-note", decks.map((deck) => deck.note).filter(Boolean).join("\n"));
    this.rewind();
  }

  get text() {
    const linesOf = (deck) => deck.cards?.map((card) => card.text) ?? undrawnLines(deck);
    return this.decks.flatMap(linesOf).map((line) => `${line}\n`).join("");
  }

  rewind() {
    this.#read = 0;
    this.#show(0);
  }

  /** Card `number`, counted from 1 through all the decks, is in the reader. */
  follow(number) {
    if (number === this.#read) return;
    this.#read = number;
    this.#show(number - 1);
  }

  #browse(step) {
    byId("card-caption").setAttribute("aria-live", "polite");
    this.#draw(this.#shown + step);
  }

  /** A run feeds cards too fast for each to be read aloud. */
  #show(index) {
    byId("card-caption").setAttribute("aria-live", "off");
    this.#draw(index);
  }

  #draw(index) {
    const card = this.#cards[index];
    const total = this.#cards.length;
    this.#shown = index;
    this.#drawing.show(card);
    setText("card-text", card?.text ?? "");
    const absence = this.decks.length ? "No card to draw." : "The hopper is empty.";
    setText("card-place", card ? this.#caption(card, index) : absence);
    setUsable("previous-card", index > 0);
    setUsable("next-card", index < total - 1);
    const waiting = card ? Math.ceil((EDGES_DRAWN * (total - 1 - index)) / total) : 0;
    byId("stack").style.setProperty("--waiting", waiting);
  }

  #caption(card, index) {
    const progress = this.#read ? `${counted(this.#read, "card")} read` : "none read";
    return `Card ${grouped(index + 1)} of ${grouped(this.#cards.length)} · ${card.deck} · ${progress}`;
  }
}
