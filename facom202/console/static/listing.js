// The editable listing. Its text area is transparent, and what is seen lies behind it: a row for
// each line, with its number, colours and marks. colouring.py describes the colours' letters.

import { byId, element, listed, setText } from "./dom.js";

const CLASSES = { k: "keyword", n: "number", s: "string", c: "comment" };
const isGrave = ({ severity }) => ["error", "alarm"].includes(severity);

export class Listing {
  #area = byId("listing");
  #sheet = byId("sheet");
  #text = "";
  #colours = "";
  #lines = [];
  #lineColours = [];
  #rows = [];
  /** The messages of the last run, or else those found while typing. */
  #faults = [];
  #findings = [];
  #current = null;
  #marks = new Map();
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
    byId("lines").addEventListener("click", ({ target }) => {
      if (target.matches("b")) this.#toggleBreakpoint(Number(target.textContent));
    });
    this.#area.addEventListener("keydown", (event) => {
      if (event.key === "F9") this.#toggleBreakpoint(this.#linesToCaret.length);
      if (event.key === "Enter") this.#keepIndent(event);
    });
    for (const type of ["keyup", "click"]) this.#area.addEventListener(type, () => this.#caption());
    // At another width the lines fold otherwise.
    new ResizeObserver(() => this.follow(this.#current)).observe(this.#sheet);
  }

  get text() {
    return this.#area.value;
  }

  set text(text) {
    this.#area.value = text;
    this.#area.setSelectionRange(0, 0);
    this.#sheet.scrollTo(0, 0);
    this.#text = this.#colours = "";
    this.#takeText();
  }

  set colours(colours) {
    this.#colours = colours;
    this.#draw();
  }

  get breakpoints() {
    return [...this.#breakpoints].sort((a, b) => a - b);
  }

  set breakpoints(lines) {
    this.#breakpoints = new Set(lines);
    const set = lines.length ? `At line${lines.length > 1 ? "s" : ""} ${listed(this.breakpoints)}. ` : "";
    setText("breakpoints", `${set}Click a line’s number, or press F9, to pause before a statement that starts there.`);
    this.#sheet.querySelectorAll(".breakpoint").forEach((each) => (each.className = ""));
    for (const line of lines) this.#rows[line - 1]?.firstChild.classList.add("breakpoint");
  }

  #toggleBreakpoint(line) {
    if (!this.#breakpoints.delete(line)) this.#breakpoints.add(line);
    this.breakpoints = this.breakpoints;
    this.#onBreakpoint();
  }

  get #linesToCaret() {
    return this.text.slice(0, this.#area.selectionStart).split("\n");
  }

  #keepIndent(event) {
    if (event.ctrlKey || event.metaKey || event.isComposing) return;
    const [indent] = this.#linesToCaret.at(-1).match(/^[ \t]*/);
    // Unlike a change to `value`, this can be undone.
    if (indent && document.execCommand("insertText", false, `\n${indent}`)) event.preventDefault();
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
    this.#current = place;
    this.#drawMarks();
    if (place?.listed) this.#reveal(place.line);
  }

  markFaults(messages) {
    this.#faults = messages.filter(({ place }) => place?.listed);
    this.#drawMarks();
    const worst = this.#faults.find(isGrave) ?? this.#faults[0];
    if (worst) this.#reveal(worst.place.line);
  }

  /** Unlike a run's faults, these never move the text from under the typist. */
  markFindings(messages) {
    this.#findings = messages.filter(({ severity }) => severity !== "note");
    this.#drawMarks();
  }

  moveCaretTo(place) {
    const above = this.#lines.slice(0, place.line - 1);
    const offset = above.reduce((sum, line) => sum + line.length + 1, 0) + this.#span(place).start;
    this.#area.setSelectionRange(offset, offset);
    this.#area.focus({ preventScroll: true });
    this.#sheet.scrollIntoView({ block: "nearest" });
    this.#reveal(place.line);
  }

  /** Until fresh colours come, what has been typed takes the colour before it. */
  #takeText() {
    const { text } = this;
    const [head, tail] = unchangedEnds(this.#text, text);
    const colour = CLASSES[this.#colours[head - 1]] ? this.#colours[head - 1] : ".";
    const typed = text.slice(head, text.length - tail).replace(/[^\n]/g, colour);
    this.#colours = this.#colours.slice(0, head) + typed + this.#colours.slice(this.#text.length - tail);
    this.#text = text;
    this.#findings = [];
    this.clear();

    const lines = text.split("\n");
    const [above, below] = unchangedEnds(this.#lines, lines);
    const fresh = lines.slice(above, lines.length - below).map(newRow);
    const rest = this.#rows.slice(this.#rows.length - below);
    for (const row of this.#rows.slice(above, this.#rows.length - below)) row.remove();
    for (const row of fresh) byId("lines").insertBefore(row, rest[0] ?? null);
    this.#rows = [...this.#rows.slice(0, above), ...fresh, ...rest];
    this.#lines = lines;
    this.#sheet.style.setProperty("--digits", Math.max(3, `${lines.length}`.length));
    this.#draw();
  }

  /** Where a place lies in its line. Its column counts code points, and JavaScript does not. */
  #span({ line, column, length }) {
    const characters = [...(this.#lines[line - 1] ?? "")];
    const offset = (count) => characters.slice(0, count).join("").length;
    return { start: offset(column - 1), end: offset(column - 1 + length) };
  }

  #draw() {
    this.#lineColours = this.#colours.split("\n");
    this.#rows.forEach((_, index) => this.#drawRow(index + 1));
  }

  get #messages() {
    return this.#faults.length ? this.#faults : this.#findings;
  }

  #drawMarks() {
    const before = this.#marks;
    const current = { severity: "current", place: this.#current };
    this.#marks = new Map();
    for (const { severity, place } of [current, ...this.#messages]) {
      if (!place?.listed) continue;
      const others = this.#marks.get(place.line) ?? [];
      this.#marks.set(place.line, [...others, { severity, ...this.#span(place) }]);
    }
    for (const line of new Set([...before.keys(), ...this.#marks.keys()])) this.#drawRow(line);
    this.#caption();
  }

  #drawRow(line) {
    const row = this.#rows[line - 1];
    if (!row) return;
    if (row.dataset.line !== String(line)) row.firstChild.textContent = row.dataset.line = line;
    const [colours, marks] = [this.#lineColours[line - 1] ?? "", this.#marks.get(line) ?? []];
    const look = colours + JSON.stringify(marks);
    if (row.look === look) return;
    row.look = look;
    row.className = marks.length ? `mark ${marks.map(({ severity }) => severity).join(" ")}` : "";
    row.lastChild.replaceChildren(marked(this.#lines[line - 1], colours, marks));
  }

  /** The line under the listing: the next statement, or the message nearest to hand, or a hint. */
  #caption() {
    const place = this.#current;
    const caret = this.#messages.length && this.#linesToCaret.length;
    const atCaret = this.#messages.find((each) => each.place?.listed && each.place.line === caret);
    const one = place ? null : (atCaret ?? this.#messages.find(isGrave) ?? this.#messages[0]);
    const idle = this.#area.readOnly ? "" : "Type in the listing to change it. Ctrl-Enter starts it.";
    const others = this.#messages.length > 1 ? ` (and ${this.#messages.length - 1} more)` : "";
    const said = one && `${located(one.place)}${one.severity}: ${one.message}${others}`;
    setText("place", place ? located(place) + place.text : said || idle);
    byId("place").className = one?.severity ?? "";
  }

  #reveal(line) {
    const { scrollTop, clientHeight } = this.#sheet;
    const { offsetTop = 0, offsetHeight = 0 } = this.#rows[line - 1] ?? {};
    if (offsetTop < scrollTop || offsetTop + 2 * offsetHeight > scrollTop + clientHeight) {
      this.#sheet.scrollTop = offsetTop - clientHeight / 3;
    }
  }
}

const newRow = () => element("div", {}, element("b"), element("code"));

const located = (place) => (place ? `${place.listed ? "" : `${place.file}, `}line ${place.line}: ` : "");

/** A line in its colours, with a <mark> around each marked stretch that is not within another. */
function marked(text, colours, marks) {
  const coloured = (start, end) => {
    const stretch = new DocumentFragment();
    for (const { 0: run, index } of colours.slice(start, end).matchAll(/(.)\1*/g)) {
      const part = text.slice(start + index, start + index + run.length);
      stretch.append(CLASSES[run[0]] ? element("span", { className: CLASSES[run[0]] }, part) : part);
    }
    return stretch;
  };
  const line = new DocumentFragment();
  let done = 0;
  for (const { start, end } of [...marks].sort((a, b) => a.start - b.start)) {
    if (start < done) continue;
    line.append(coloured(done, start), element("mark", {}, coloured(start, end)));
    done = end;
  }
  line.append(coloured(done, text.length));
  return line;
}

/** One edit changes one stretch of a text, or of its lines. Gives the lengths before and after it. */
function unchangedEnds(before, after) {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return [head, tail];
}

/** Breakpoints below an edit move, and deleted lines lose theirs. */
function movedWithTheirLines(breakpoints, before, after) {
  const [, below] = unchangedEnds(before, after);
  return breakpoints.flatMap((line) => {
    if (line > before.length - below) return [line + after.length - before.length];
    return line <= after.length - below ? [line] : [];
  });
}
