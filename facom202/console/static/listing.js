// The editable listing, with its line numbers and the marks that lie behind the text.

import { byId, element, listed, setText } from "./dom.js";

/** Beyond this column only the line is marked: the mark has to repeat the text before it. */
const MARKED_COLUMNS = 1_000;

export class Listing {
  #area = byId("listing");
  #lines = [];
  #faults = [];
  #current = [];
  #breakpoints = new Set();
  #onBreakpoint;

  constructor(onEdit, onBreakpoint) {
    this.#onBreakpoint = onBreakpoint;
    this.#area.addEventListener("input", () => {
      const before = this.#lines;
      this.#takeText();
      this.breakpoints = movedWithTheirLines(this.breakpoints, before, this.#lines);
      onEdit();
    });
    byId("line-numbers").addEventListener("click", ({ target }) => {
      if (target.dataset.line) this.#toggleBreakpoint(Number(target.dataset.line));
    });
    this.#area.addEventListener("keydown", ({ key }) => {
      if (key !== "F9") return;
      this.#toggleBreakpoint(this.text.slice(0, this.#area.selectionStart).split("\n").length);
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

  get breakpoints() {
    return [...this.#breakpoints].sort((a, b) => a - b);
  }

  set breakpoints(lines) {
    this.#breakpoints = new Set(lines);
    const set = lines.length ? `At line${lines.length > 1 ? "s" : ""} ${listed(this.breakpoints)}. ` : "";
    setText("breakpoints", `${set}Click a line’s number, or press F9, to pause before a statement that starts there.`);
    this.#align();
  }

  #toggleBreakpoint(line) {
    if (!this.#breakpoints.delete(line)) this.#breakpoints.add(line);
    this.breakpoints = this.breakpoints;
    this.#onBreakpoint();
  }

  /** Null unless the run is paused. */
  showVariables(variables) {
    byId("variables").replaceChildren(...(variables ?? []).map((text) => element("li", {}, text)));
    setText("scope-hint", variables ? (variables.length ? "" : "None.") : "They are shown while the run is paused.");
  }

  /** Line numbers would lose their meaning if the text changed under a run. */
  set locked(locked) {
    this.#area.readOnly = locked;
  }

  clear() {
    this.#faults = [];
    this.follow(null);
    this.showVariables(null);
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
    const worst = placed.find(({ severity }) => ["error", "alarm"].includes(severity)) ?? placed[0];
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
    const numbers = byId("line-numbers");
    // The elements are reused, so that a click during a run is not lost with its element.
    while (numbers.children.length < length) numbers.append(element("div"));
    while (numbers.children.length > Math.max(length, 0)) numbers.lastChild.remove();
    [...numbers.children].forEach((number, index) => {
      const line = above + index + 1;
      if (number.dataset.line !== String(line)) number.textContent = number.dataset.line = line;
      number.classList.toggle("breakpoint", this.#breakpoints.has(line));
    });
    numbers.style.transform = `translateY(${above * height - scrollTop}px)`;
  }
}

/** One edit changes one stretch of lines. Breakpoints below it move, and deleted lines lose theirs. */
function movedWithTheirLines(breakpoints, before, after) {
  const shorter = Math.min(before.length, after.length);
  let above = 0;
  while (above < shorter && before[above] === after[above]) above++;
  let below = 0;
  while (below < shorter - above && before.at(-1 - below) === after.at(-1 - below)) below++;
  return breakpoints.flatMap((line) => {
    if (line > before.length - below) return [line + after.length - before.length];
    return line <= after.length - below ? [line] : [];
  });
}
