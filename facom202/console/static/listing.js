// The editable listing, with its line numbers and the marks that lie behind the text.

import { byId, element, setText } from "./dom.js";

/** Beyond this column only the line is marked: the mark has to repeat the text before it. */
const MARKED_COLUMNS = 1_000;

export class Listing {
  #area = byId("listing");
  #lines = [];
  #faults = [];
  #current = [];

  constructor(onEdit) {
    this.#area.addEventListener("input", () => {
      this.#takeText();
      onEdit();
    });
    this.#area.addEventListener("scroll", () => this.#align());
    new ResizeObserver(() => this.#align()).observe(this.#area);
  }

  get text() {
    return this.#area.value;
  }

  set text(text) {
    this.#area.value = text;
    this.#area.setSelectionRange(0, 0);
    this.#area.scrollTo(0, 0);
    this.#takeText();
  }

  /** Line numbers would lose their meaning if the text changed under a run. */
  set locked(locked) {
    this.#area.readOnly = locked;
  }

  clear() {
    this.#faults = [];
    this.follow(null);
  }

  /** Mark the statement that is next to be executed, which may be in a library file. */
  follow(place) {
    this.#current = place?.listed ? [this.#mark("current", place)] : [];
    this.#drawMarks();
    if (place?.listed) this.#reveal(place.line);
    const file = place?.listed ? "" : `${place?.file}, `;
    const idle = this.#area.readOnly ? "" : "Type in the listing to change it.";
    setText("place", place ? `${file}line ${place.line}: ${place.text}` : idle);
  }

  markFaults(messages) {
    const placed = messages.filter(({ place }) => place?.listed);
    this.#faults = placed.map(({ severity, place }) => this.#mark(severity, place));
    this.#drawMarks();
    const worst = placed.find(({ severity }) => severity !== "warning") ?? placed[0];
    if (worst) this.#reveal(worst.place.line);
  }

  moveCaretTo(place) {
    const above = this.#lines.slice(0, place.line - 1);
    const start = above.reduce((sum, line) => sum + line.length + 1, 0);
    const offset = start + this.#split(place)[0].length;
    this.#area.setSelectionRange(offset, offset);
    this.#area.focus();
    this.#reveal(place.line);
  }

  #takeText() {
    this.#lines = this.text.split("\n");
    this.#area.parentNode.style.setProperty("--digits", Math.max(3, `${this.#lines.length}`.length));
    this.clear();
  }

  /** The text before a place on its line, and the place's own. Columns count code points. */
  #split({ line, column, length }) {
    const characters = [...(this.#lines[line - 1] ?? "")];
    const parts = [characters.slice(0, column - 1), characters.slice(column - 1, column - 1 + length)];
    return parts.map((part) => part.join(""));
  }

  #mark(kind, place) {
    const band = element("div", { className: `mark ${kind}` });
    band.dataset.line = place.line;
    band.style.setProperty("--at", place.line);
    if (place.column <= MARKED_COLUMNS) {
      const [before, marked] = this.#split(place);
      band.append(element("span", {}, before, element("mark", {}, marked || " ")));
    }
    return band;
  }

  #drawMarks() {
    byId("marks").replaceChildren(...this.#faults, ...this.#current);
    this.#align();
  }

  get #lineHeight() {
    return parseFloat(getComputedStyle(this.#area).lineHeight);
  }

  #reveal(line) {
    const { scrollTop, clientHeight } = this.#area;
    const top = (line - 1) * this.#lineHeight;
    if (top < scrollTop || top + 2 * this.#lineHeight > scrollTop + clientHeight) {
      this.#area.scrollTop = top - clientHeight / 3;
      this.#align();
    }
  }

  /** Only the line numbers in view are drawn. */
  #align() {
    const { scrollTop, scrollLeft, clientHeight } = this.#area;
    byId("marks").style.transform = `translateY(${-scrollTop}px)`;
    byId("marks").style.setProperty("--scrolled", `${scrollLeft}px`);
    const height = this.#lineHeight;
    const above = Math.floor(scrollTop / height);
    const length = Math.min(Math.ceil(clientHeight / height) + 1, this.#lines.length - above);
    setText("line-numbers", Array.from({ length }, (_, index) => above + index + 1).join("\n"));
    byId("line-numbers").style.transform = `translateY(${above * height - scrollTop}px)`;
  }
}
