// The job on the desk: choosing, loading, editing and keeping its program and decks.
//
// A stack is the decks in the hopper together, with the array order that they need. A stack that a
// bundled program brought goes with that program. One that the visitor chose stays. A program's
// breakpoints come back with it, and so do the system and dialect of one of the visitor's. A model
// counts as a program, but leaves the hopper alone.

import { Collection } from "./collection.js";
import { byId, bytesOf, download, element, onFiles, onPress, setText, setUsable } from "./dom.js";
import { installKeypunch } from "./keypunch.js";
import { readDeck } from "./link.js";
import { Listing } from "./listing.js";
import { ProgramLoader, tryToLoad } from "./loading.js";
import { forgetEverything, keepSetting, recallSetting } from "./memory.js";
import { showNotice } from "./messages.js";

const NO_CARDS = { label: "no cards", decks: [] };
/** The settings that say how a listing is to be read. The last three are a model's. */
const SPELLING = ["system", "dialect", "set", "free", "sweep"];
const OPTIONS = ["arithmetic", "array-order", ...SPELLING];
/** A listing that is `edited` is changed in place. Any other is copied at the first change. */
const OWN_LISTING = { warnings: [], description: "", guide: {}, note: "", decks: [], edited: true };

export const isModel = ({ name }) => /\.(eqs|tk)$/i.test(name);

export class Desk {
  listing;
  #program;
  #stack = NO_CARDS;
  #wasBrought = true;
  #orderByHand = "ascending";
  #arithmeticByHand = "facom202";
  #loader;
  #remindOfTyping;
  #programs;
  #stacks;
  #shelf;
  #hopper;
  #events;

  /** `events` has loaded(), for another program or deck, edited() and breakpointsChanged(). */
  constructor(shelf, hopper, events) {
    this.#shelf = shelf;
    this.#hopper = hopper;
    this.#events = events;
    this.listing = new Listing(() => this.#takeEdit(), () => this.#takeBreakpoints());
    const labelled = (program) => ({ ...program, label: program.name });
    const programs = { Bundled: shelf.programs.map(labelled), Models: shelf.models.map(labelled) };
    this.#programs = new Collection("program", programs, (program) => this.choose(program));
    const stacks = { Bundled: [NO_CARDS, ...shelf.decks.map((deck) => stackOf([deck], deck.arrayOrder))] };
    this.#stacks = new Collection("deck", stacks, (stack) => this.#chooseStack(stack), undrawn);
    for (const [id, names] of Object.entries(shelf.choices)) {
      byId(id).append(...names.map((name) => element("option", {}, name)));
    }

    this.#loader = new ProgramLoader(shelf.uploadBytes, (program) =>
      this.#choose(this.#adoptProgram({ ...program, spelling: valuesOf(["system", "dialect"]) })),
    );
    onFiles("deck-file", (files) => this.#uploadDecks(files));
    this.#remindOfTyping = installKeypunch(hopper, (file) =>
      this.#uploadDecks([file], byId("array-order").value),
    );
    byId("array-order").addEventListener("change", () => this.#takeArrayOrder());
    byId("arithmetic").addEventListener("change", () => this.#takeArithmetic());
    for (const id of SPELLING) {
      byId(id).addEventListener("input", () => {
        this.#takeSettings();
        this.#remember();
        events.edited();
      });
    }
    for (const id of OPTIONS) byId(id).addEventListener("change", () => this.#remember());
    onPress("save-listing", () => download(this.#program.name, this.listing.text));
    onPress("forget", () => {
      if (!confirm("Remove your listings, decks and settings from this browser?")) return;
      forgetEverything();
      location.reload();
    });
  }

  /** Lay out the job as it was left, and then whatever the command line newly names. */
  open() {
    const left = recallSetting("desk") ?? {};
    const { named, firstProgram } = this.#shelf;
    const program = this.#programs.find(left.program);
    const stack = program && this.#stacks.find(left.stack);
    if (stack) {
      this.#arithmeticByHand = left.arithmeticByHand ?? left.options.arithmetic;
      this.#loadProgram(program);
      this.#loadStack(stack, left.wasBrought);
      this.listing.breakpoints = left.breakpoints;
      this.#orderByHand = left.orderByHand;
      for (const id of OPTIONS) byId(id).value = left.options[id] ?? "";
      this.#finish("");
      this.#remindOfTyping();
    } else {
      this.#choose(this.#programs.find(firstProgram));
    }
    if (left.named === named.id) return;
    if (named.program) this.#choose(this.#adoptProgram(named.program));
    if (named.decks.length) this.#chooseStack(this.#adoptDecks(named.decks));
    // On a first visit there was no earlier job for a notice to speak of.
    if (!stack) showNotice("");
  }

  openBundled() {
    const program = this.#programs.find(this.#shelf.firstProgram);
    this.#wasBrought = true;
    this.#loader.forgetFile();
    this.#arithmeticByHand = "facom202";
    byId("array-order").selectedIndex = 0;
    this.#choose(Object.assign(program, { breakpoints: [] }));
    showNotice("The bundled job is back. Anything of yours is still in the menus, under “Yours”.");
  }

  /**
   * Open a new listing of the visitor's, under a name like the one that it has. Given `cards`, even
   * none, it has those as its own. Then it is not added if the same job is there already.
   */
  add({ name, ...listing }, cards) {
    if (cards) {
      const stack = cards.decks.length ? this.#adoptDecks(cards.decks, cards.arrayOrder) : NO_CARDS;
      listing.decks = [this.#stacks.keyOf(stack)];
      this.#wasBrought = true;
      if (stack === NO_CARDS) this.#orderByHand = cards.arrayOrder ?? this.#orderByHand;
    }
    const isSame = (known) =>
      cards && Object.keys(listing).every((key) => JSON.stringify(known[key]) === JSON.stringify(listing[key]));
    const label = this.unusedName(name);
    this.choose(this.#programs.adopt({ ...OWN_LISTING, ...listing, name: label, label }, isSame));
  }

  choose(program) {
    this.#loader.forgetFile();
    this.#choose(program);
  }

  rename(name) {
    const formerName = this.#program.formerName ?? this.#program.name;
    Object.assign(this.#program, { name, formerName, edited: true, writtenFor: undefined });
    this.#programs.relabel(this.#program, name);
    this.#loadProgram(this.#program);
    this.#finish("");
  }

  remove(program = this.#program) {
    this.#programs.remove(program);
    if (program !== this.#program) return;
    const newest = this.programs.at(-1);
    this.choose(this.#programs.isBundled(newest) ? this.#programs.find(this.#shelf.firstProgram) : newest);
  }

  /** The name itself if no listing has it, or else one such as sum-2.alg. */
  unusedName(name) {
    const taken = new Set(this.programs.map((program) => program.name));
    let candidate = name;
    for (let copy = 2; taken.has(candidate); copy++) candidate = name.replace(/(\.[^.]*)?$/, `-${copy}$1`);
    return candidate;
  }

  get programs() {
    return this.#programs.all;
  }

  get program() {
    return this.#program;
  }

  get options() {
    return valuesOf(OPTIONS);
  }

  /** The task that Start sets. A model may include any other; of two with one name, the newer. */
  get job() {
    const { "array-order": arrayOrder, ...options } = this.options;
    const job = { ...options, program: { name: this.#program.name, text: this.listing.text } };
    if (isModel(this.#program)) {
      const models = this.programs.filter(isModel).map(({ name, text }) => [name, text]);
      return { ...job, task: "solve", includes: Object.fromEntries(models) };
    }
    return { ...job, task: "run", arrayOrder, decks: undrawn(this.#stack).decks };
  }

  set locked(locked) {
    this.listing.locked = locked;
    // A box that was disabled would lose the keyboard.
    for (const control of [...OPTIONS, "encoding"].map(byId)) {
      control[control.matches("input") ? "readOnly" : "disabled"] = locked;
    }
  }

  #choose(program) {
    if (isModel(program)) {
      this.#loadProgram(program);
      return this.#finish("");
    }
    const usual = this.#usualStack(program);
    const before = this.#stack;
    const isForAnother =
      this.#stacks.isBundled(before) && usual !== NO_CARDS && usual !== this.#usualStack(this.#program);
    const stays = !this.#wasBrought && before !== NO_CARDS && !isForAnother;
    const wasChosen = !this.#wasBrought;
    this.#loadProgram(program);
    if (stays) {
      const offer = { label: `Use ${usual.label} instead`, action: () => this.#chooseStack(usual) };
      const text = `${before.label} stays in the hopper, and is what ${program.name} will read.`;
      this.#finish(before === usual ? "" : text, offer);
    } else {
      const order = this.#loadStack(usual, true);
      const isOwn = !this.#programs.isBundled(program);
      const isWorthSaying = before !== usual && (wasChosen || (isOwn && before !== NO_CARDS));
      this.#finish((isWorthSaying ? replaced(before, usual) : "") + order);
    }
  }

  #chooseStack(stack) {
    this.#finish(this.#loadStack(stack, false));
  }

  #finish(notice, offer) {
    showNotice(notice, offer);
    this.#events.loaded();
    this.#programs.select(this.#program);
    this.#stacks.select(this.#stack);
    this.#remember();
  }

  #usualStack(program) {
    return this.#stacks.find(program?.decks[0]) ?? NO_CARDS;
  }

  #loadProgram(program) {
    this.#program = program;
    this.listing.text = program.text;
    this.listing.breakpoints = program.breakpoints ?? [];
    for (const id of SPELLING) byId(id).value = program.spelling?.[id] ?? "";
    // A model is solved as the command solves it, and its ALGOL is run so too.
    byId("arithmetic").value = program.arithmetic ?? (isModel(program) ? "ieee" : this.#arithmeticByHand);
    this.#describe();
  }

  /** Gives a sentence if the array order had to change. */
  #loadStack(stack, wasBrought) {
    this.#stack = stack;
    this.#wasBrought = wasBrought;
    this.#hopper.load(stack.decks);
    if (stack.decks.some((deck) => deck.cards === undefined)) this.#drawAgain(stack);
    // A bundled deck's order replaces one set by hand, and leaves the hopper with the deck.
    if (stack !== NO_CARDS && this.#stacks.isBundled(stack)) this.#orderByHand = "ascending";
    const order = stack.arrayOrder ?? this.#orderByHand;
    if (order === byId("array-order").value) return "";
    byId("array-order").value = order;
    return `Array order is now ${order}${stack === NO_CARDS ? "" : `, as ${stack.label} needs`}.`;
  }

  /** Only a deck's bytes are kept. Its cards come from the server. */
  async #drawAgain(stack) {
    const files = stack.decks.map((deck) => new File([bytesOf(deck.content)], deck.name));
    await tryToLoad(files, this.#shelf.uploadBytes, async () => {
      stack.decks = await Promise.all(files.map(readDeck));
      if (stack === this.#stack) this.#hopper.load(stack.decks);
    });
  }

  /** The first edit makes a copy, which stays in the menu when another program is chosen. */
  #takeEdit() {
    const { text } = this.listing;
    if (!this.#program.edited) {
      const label = `${this.#program.name}, edited`;
      this.#program = this.#programs.adopt({ ...this.#program, label, text, edited: true });
      this.#programs.select(this.#program);
    }
    Object.assign(this.#program, { text, writtenFor: undefined });
    const original = this.#programs.find(this.#program.formerName ?? this.#program.name);
    if (this.#program.description && original && !resembles(text, original.text)) this.#disown();
    this.#takeSettings();
    this.#describe();
    this.#remember();
    this.#events.edited();
  }

  /** A new program has been written over a bundled one, whose deck and notes are not for it. */
  #disown() {
    Object.assign(this.#program, { description: "", note: "", guide: {}, decks: [] });
    const before = this.#stack;
    if (!this.#wasBrought || before === NO_CARDS || isModel(this.#program)) return;
    this.#loadStack(NO_CARDS, true);
    this.#stacks.select(NO_CARDS);
    const offer = { label: `Put ${before.label} back`, action: () => this.#chooseStack(before) };
    showNotice(`This is now a program of your own. ${replaced(before, NO_CARDS)}`, offer);
  }

  #takeSettings() {
    this.#program.breakpoints = this.listing.breakpoints;
    if (!this.#programs.isBundled(this.#program)) this.#program.spelling = valuesOf(SPELLING);
    this.#programs.save(this.#program);
  }

  #takeBreakpoints() {
    this.#takeSettings();
    this.#remember();
    this.#events.breakpointsChanged();
  }

  /** A listing that came with an arithmetic keeps its own, and leaves the others theirs. */
  #takeArithmetic() {
    const { value } = byId("arithmetic");
    if (this.#program.arithmetic || isModel(this.#program)) this.#program.arithmetic = value;
    else this.#arithmeticByHand = value;
    this.#programs.save(this.#program);
  }

  #takeArrayOrder() {
    this.#orderByHand = byId("array-order").value;
    if (this.#stacks.isBundled(this.#stack)) return;
    this.#stack.arrayOrder = this.#orderByHand;
    this.#stacks.save(this.#stack);
  }

  #describe() {
    const { description, guide, note, edited } = this.#program;
    for (const id of ["rename-listing", "delete-listing"]) setUsable(id, !this.#programs.isBundled(this.#program));
    document.body.classList.toggle("model", isModel(this.#program));
    setText("description", edited ? "" : [description, guide.job].filter(Boolean).join(". "));
    setText("paper-key", guide.paper ? `The last table: ${guide.paper}` : "");
    setText("program-note", note && `${edited ? "Note on the unedited program" : "Note"}: ${note}.`);
  }

  #remember() {
    keepSetting("desk", {
      named: this.#shelf.named.id,
      program: this.#programs.keyOf(this.#program),
      stack: this.#stacks.keyOf(this.#stack),
      wasBrought: this.#wasBrought,
      orderByHand: this.#orderByHand,
      arithmeticByHand: this.#arithmeticByHand,
      breakpoints: this.listing.breakpoints,
      options: this.options,
    });
  }

  #adoptProgram(program) {
    const isSame = ({ name, text, edited }) => !edited && name === program.name && text === program.text;
    return this.#programs.adopt({ ...program, label: program.name }, isSame);
  }

  #adoptDecks(decks, arrayOrder = decks[0].arrayOrder ?? this.#orderByHand) {
    const stack = stackOf(decks, arrayOrder);
    const isSame = (known) => JSON.stringify(undrawn(known)) === JSON.stringify(undrawn(stack));
    return this.#stacks.adopt(stack, isSame);
  }

  #uploadDecks(files, arrayOrder) {
    return tryToLoad(files, this.#shelf.uploadBytes, async () =>
      this.#chooseStack(this.#adoptDecks(await Promise.all(files.map(readDeck)), arrayOrder)),
    );
  }
}

const valuesOf = (ids) => Object.fromEntries(ids.map((id) => [id, byId(id).value]));

const stackOf = (decks, arrayOrder) => ({
  label: decks.map((deck) => deck.name).join(" + "),
  decks,
  arrayOrder,
});

const undrawn = (stack) => ({
  ...stack,
  decks: stack.decks.map(({ name, content }) => ({ name, content })),
});

function replaced(before, after) {
  if (after === NO_CARDS) {
    return `${before.label} is out of the hopper, so any input is asked for at the typewriter. `;
  }
  const place = before === NO_CARDS ? "the typewriter" : before.label;
  return `${after.label}, this program’s deck, has taken the place of ${place}. `;
}

/**
 * Whether half of either text is in the other. An empty text has not become anything yet.
 * Lines count by their length, since every program has lines of `begin` and `end`.
 */
function resembles(text, original) {
  const lines = (all) => all.split("\n").map((line) => line.trim());
  const isHalfIn = (part, whole) => {
    const known = new Set(lines(whole));
    const shared = lines(part).filter((line) => known.has(line));
    return 2 * shared.join("").length >= lines(part).join("").length;
  };
  return isHalfIn(text, original) || isHalfIn(original, text);
}
