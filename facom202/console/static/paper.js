// The printer's paper. The page keeps only its end, shows less still, and says when it does either.

import { byId, download, grouped, onPress, setText, setUsable } from "./dom.js";

const KEPT_CHARACTERS = 10_000_000;
const SHOWN_CHARACTERS = 60_000;
const SHOWN_LINES = 2_000;
const SLACK_PIXELS = 30;

export class Paper {
  #pieces;
  #kept;
  #discarded;
  #shown;
  #fileName;
  #followedTo = 0;

  constructor() {
    onPress("save-paper", () => this.#save());
    onPress("slide-paper", () => this.#slide());
    // The typewriter and the slips take room from the roll.
    new ResizeObserver(() => this.#draw()).observe(byId("roll"));
    this.clear();
  }

  clear(programName = "") {
    this.#fileName = `${programName.replace(/\.[^.]*$/, "")}-printout.txt`;
    this.#pieces = [];
    this.#kept = this.#discarded = 0;
    this.#shown = "";
    this.#draw();
  }

  print(text) {
    if (!text) return;
    this.#pieces.push(text);
    this.#kept += text.length;
    while (this.#kept > KEPT_CHARACTERS) {
      const oldest = this.#pieces.shift();
      const rest = ending(oldest, oldest.length - (this.#kept - KEPT_CHARACTERS));
      if (rest) this.#pieces.unshift(rest);
      this.#kept -= oldest.length - rest.length;
      this.#discarded += oldest.length - rest.length;
    }
    const lines = ending(this.#shown + text, SHOWN_CHARACTERS).split("\n");
    this.#shown = lines.slice(-(SHOWN_LINES + 1)).join("\n");
    this.#draw();
  }

  get text() {
    return this.#pieces.join("");
  }

  #draw() {
    const roll = byId("roll");
    // Someone who has scrolled back to read is left in peace.
    const end = Math.min(this.#followedTo, roll.scrollHeight - roll.clientHeight);
    const following = roll.scrollTop > end - SLACK_PIXELS;
    byId("paper").textContent = this.#shown;
    setText("torn", this.#notice());
    setUsable("save-paper", this.#kept > 0);
    // A phone draws no scroll bar, to show that there are more columns.
    byId("slide-paper").hidden = roll.scrollWidth - roll.clientWidth < SLACK_PIXELS / 2;
    if (following) roll.scrollTop = roll.scrollHeight;
    this.#followedTo = following ? roll.scrollTop : Infinity;
  }

  /** On to the next columns, and from the last back to the first. */
  #slide() {
    const roll = byId("roll");
    const isAtEnd = roll.scrollLeft + roll.clientWidth > roll.scrollWidth - 2;
    roll.scrollLeft = isAtEnd ? 0 : roll.scrollLeft + roll.clientWidth - SLACK_PIXELS;
  }

  #notice() {
    if (this.#shown.length === this.#kept) return "";
    const download = this.#discarded ? this.#loss() : "The download has all of it.";
    return `Only the end of the paper is shown. ${download}`;
  }

  #loss() {
    return (
      `The first ${grouped(this.#discarded)} characters are discarded, and the download has the ` +
      `last ${grouped(this.#kept)}. “facom202 run” keeps everything.`
    );
  }

  #save() {
    const warning = this.#discarded ? `[${this.#loss()}]\n` : "";
    download(this.#fileName, warning + this.text);
  }
}

/** At most the last `length` units of a text, without cutting a character in half. */
function ending(text, length) {
  return text.slice(Math.max(0, text.length - length)).replace(/^[\uDC00-\uDFFF]/, "");
}
