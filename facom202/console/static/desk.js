// The job on the desk: choosing, loading, editing and saving its program and decks.

import { byId, download, grouped, onFiles, onPress, setText } from "./dom.js";
import { installKeypunch } from "./keypunch.js";
import { readDeck, readProgram } from "./link.js";
import { Listing } from "./listing.js";
import { Menu } from "./menu.js";

const NO_CARDS = "no cards";

export class Desk {
  listing = new Listing(() => this.#takeEdit());
  #program;
  #unsaved = new Set();
  #shelf;
  #stacks;
  #programMenu;
  #deckMenu;
  #hopper;
  #events;

  /** `events` has loaded(), for another program or deck, and edited(). */
  constructor(shelf, hopper, events) {
    this.#shelf = shelf;
    this.#hopper = hopper;
    this.#events = events;
    this.#stacks = new Map([[NO_CARDS, []], ...shelf.decks.map((deck) => [deck.name, [deck]])]);
    const programs = new Map(shelf.programs.map((program) => [program.name, program]));
    this.#programMenu = new Menu("program", programs, (program) => this.#choose(program));
    this.#deckMenu = new Menu("deck", this.#stacks, (decks) => this.#change(null, decks));

    onFiles("program-file", ([file]) =>
      this.#upload([file], async () => this.#change(await readProgram(file), null)),
    );
    const stack = (files) =>
      this.#upload(files, async () => this.#change(null, await Promise.all(files.map(readDeck))));
    onFiles("deck-file", stack);
    installKeypunch(hopper, (file) => stack([file]));
    onPress("save-listing", () => {
      download(this.#program.name, this.listing.text);
      this.#unsaved.delete(this.#program);
    });
    addEventListener("beforeunload", (event) => this.#unsaved.size && event.preventDefault());
  }

  /** Lay out the job that the command line named. */
  open() {
    const { programs, opening } = this.#shelf;
    const same = ({ name, text }) => name === opening.program.name && text === opening.program.text;
    this.#change(programs.find(same) ?? opening.program, opening.decks);
  }

  /** Doubts about the file's encoding. A run is given text, and cannot raise them again. */
  get warnings() {
    return this.#program.warnings;
  }

  get job() {
    return {
      program: { name: this.#program.name, text: this.listing.text },
      decks: this.#hopper.decks.map(({ name, content }) => ({ name, content })),
      arithmetic: byId("arithmetic").value,
      arrayOrder: byId("array-order").value,
    };
  }

  /** A bundled program brings its decks. Any other leaves the hopper as it is. */
  #choose(program) {
    const bundled = this.#shelf.programs.includes(program);
    const decks = program.decks.flatMap((name) => this.#stacks.get(name));
    this.#change(program, bundled ? decks : null);
  }

  #change(program, decks) {
    if (program) this.#loadProgram(program);
    if (decks) this.#loadDecks(decks);
    this.#events.loaded();
  }

  #loadProgram(program) {
    this.#program = program;
    this.listing.text = program.text;
    this.#programMenu.select(program.name, program);
    this.#describe();
  }

  #loadDecks(decks) {
    const label = decks.map((deck) => deck.name).join(" + ") || NO_CARDS;
    const known = this.#stacks.get(label);
    const same = known?.every((deck, index) => deck.content === decks[index]?.content);
    this.#deckMenu.select(label, same ? known : decks);
    this.#hopper.load(decks);
  }

  /** The first edit makes a copy, which stays in the menu when another program is chosen. */
  #takeEdit() {
    if (!this.#program.edited) {
      this.#program = { ...this.#program, edited: true };
      this.#programMenu.select(`${this.#program.name}, edited`, this.#program);
      this.#describe();
    }
    this.#program.text = this.listing.text;
    this.#unsaved.add(this.#program);
    this.#events.edited();
  }

  #describe() {
    const { description, note, edited } = this.#program;
    setText("description", edited ? "" : description);
    setText("program-note", note && `${edited ? "Note on the unedited program" : "Note"}: ${note}.`);
  }

  async #upload(files, load) {
    const limit = this.#shelf.uploadBytes;
    try {
      if (files.reduce((sum, file) => sum + file.size, 0) > limit) {
        const names = files.map((file) => file.name).join(" + ");
        throw new Error(`${names}: the console takes at most ${grouped(limit)} bytes at a time.`);
      }
      await load();
    } catch (error) {
      setText("trouble", error.message);
      byId("trouble").scrollIntoView({ block: "nearest" });
    }
  }
}
