// The lesson beside the editor, from the blocks of lesson.py, and the marking of its exercises.

import { byId, element, setText } from "./dom.js";

export class Lesson {
  #blocks;

  /** `load` is given the listing of an example or an exercise. */
  constructor(blocks, load) {
    this.#blocks = blocks;
    for (const { kind, tag, parts, name, text, input, printout } of blocks) {
      if (kind === "prose") {
        byId("lesson-text").append(element(tag, {}, ...parts.map(([tag, text]) => element(tag, {}, text))));
        continue;
      }
      const onclick = () => load({ name, text, lesson: name, arithmetic: "facom202" });
      const prints = input ? `Given ${input} at the typewriter, it prints:` : "It prints:";
      const shown = kind === "example" ? [element("pre", {}, text), element("p", {}, prints)] : [];
      const button = element("button", { className: "button", onclick }, `Load ${name}`);
      byId("lesson-text").append(...shown, element("pre", { className: "printout" }, printout), button);
    }
  }

  clear() {
    setText("verdict", "");
  }

  /** If the listing is an exercise, say whether its run is right. An alarm counts as a last line. */
  judge(listing, paper, { ending, messages }) {
    const exercise = this.#blocks.find(({ kind, name }) => kind === "exercise" && name === listing.lesson);
    if (!exercise) return;
    const alarms = messages.filter(({ severity }) => severity === "alarm");
    const printed = [paper, ...alarms.map(({ message }) => `alarm: ${message}`)].join("\n");
    const fault = ending === "rejected" ? "the program does not compile" : difference(printed, exercise.printout);
    setText("verdict", fault ? `Not yet: ${fault}.` : "Right. That is the printout that the exercise asks for.");
    byId("verdict").classList.toggle("right", !fault);
  }
}

/** The first difference, in words. Blank lines and the widths of the columns do not count. */
function difference(printed, wanted) {
  const linesOf = (text) => text.split("\n").map((line) => line.trim().replace(/\s+/g, " ")).filter(Boolean);
  const [ours, theirs] = [linesOf(printed), linesOf(wanted)];
  const at = [...theirs, undefined].findIndex((line, index) => line !== ours[index]);
  if (at < 0) return "";
  if (at === ours.length) return `the printout ends where “${theirs[at]}” should come`;
  const expected = at < theirs.length ? `should be “${theirs[at]}”` : "is one too many";
  return `line ${at + 1} is “${ours[at].slice(0, 80)}”, and ${expected}`;
}
