// Start reading here. This wires the parts of the page together and takes a job through a run:
// ready, then running and paused by turns, then finished or alarm. Reset leads back to ready.

import { Answers } from "./answers.js";
import { Controls, showState } from "./controls.js";
import { Desk, isModel } from "./desk.js";
import { Display } from "./display.js";
import { base64Of, byId, counted, onPress, setText } from "./dom.js";
import { installFiling } from "./filing.js";
import { Hopper } from "./hopper.js";
import { Lesson } from "./lesson.js";
import { Run, fetchShelf } from "./link.js";
import { showMessages, showNotice } from "./messages.js";
import { Paper } from "./paper.js";
import { installProofreader } from "./proofreader.js";
import { installSharing } from "./sharing.js";
import { Typewriter } from "./typewriter.js";
import { installViews, showView } from "./views.js";

const REDUCED_MOTION = matchMedia("(prefers-reduced-motion: reduce)");
const CALM_MILLISECONDS = 1000;

class Console {
  #run = null;
  #lastDrawn = -Infinity;
  #hopper = new Hopper();
  #paper = new Paper();
  #typewriter = new Typewriter((order) => this.#run?.send(order));
  #answers = new Answers((...written) => this.#openAlgol(...written));
  #lesson;
  #display;
  #controls;
  #desk;

  constructor(shelf) {
    this.#display = new Display(shelf.word);
    this.#controls = new Controls(shelf.switches, () => this.#sendSettings());
    this.#lesson = new Lesson(shelf.lesson, (listing) => this.#openLesson(listing));
    const edited = () => {
      this.#controls.pointOutSwitches(this.#desk.listing.text, this.#desk.program.guide.switches);
      proofread();
    };
    const loaded = () => {
      edited();
      this.#reset();
      // These are doubts about the file's encoding. A run is given text, and cannot raise them.
      showMessages(this.#desk.program.warnings);
    };
    this.#desk = new Desk(shelf, this.#hopper, {
      loaded,
      edited,
      breakpointsChanged: () => this.#sendSettings(),
    });
    const proofread = installProofreader(this.#desk);
    this.#desk.open();
    installFiling(this.#desk);
    installSharing(this.#desk, this.#controls);

    onPress("start", () => this.#order("start"));
    onPress("step", () => this.#order("step"));
    onPress("pause", () => this.#run?.send({ order: "pause" }));
    onPress("reset", () => this.#reset());
    onPress("notice-close", () => showNotice(""));
    onPress("bundled-job", () => {
      this.#controls.change({ jump: [] });
      this.#desk.openBundled();
    });
    addEventListener("keydown", (event) => {
      if (!meansStart(event)) return;
      event.preventDefault();
      byId("start").click();
    });
  }

  /** Work that has been done on an exercise is taken up again. */
  #openLesson(listing) {
    const begun = this.#desk.programs.find(({ lesson }) => lesson === listing.lesson);
    if (begun) this.#desk.choose(begun);
    else this.#desk.add(listing, { decks: [] });
    this.#controls.change({ pace: null });
    byId("program-sheet").scrollIntoView({ block: "nearest" });
  }

  /** It takes the place of the ALGOL of the same model's last solution, unless that was edited. */
  #openAlgol(stem, { algol: text, deck, arithmetic }) {
    const writtenFor = this.#desk.program.name;
    const earlier = this.#desk.programs.find((each) => each.writtenFor === writtenFor);
    if (earlier) this.#desk.remove(earlier);
    const decks = [{ name: `${stem}.crd`, content: base64Of(new TextEncoder().encode(deck)) }];
    this.#desk.add({ name: `${stem}.alg`, text, writtenFor, arithmetic }, { decks, arrayOrder: "ascending" });
    showView("panel");
    showNotice(`This is the ALGOL that was written for ${writtenFor}, with its cards and its arithmetic. Press Step.`);
  }

  #order(order) {
    if (this.#run) return this.#run.send({ order });
    this.#clear();
    // A run begins paused before its first statement, which is as far as a first step goes.
    const orders = order === "step" ? [this.#settings] : [this.#settings, { order }];
    const isSolving = isModel(this.#desk.program);
    const onFrame = (frame) => (isSolving ? this.#showAnswers(frame) : this.#show(frame));
    this.#setRun(new Run({ ...this.#desk.job, orders }, onFrame, (fault) => this.#fail(fault)));
    this.#desk.listing.clear();
    showState("running", isSolving ? "Solving." : "Compiling.");
  }

  get #settings() {
    return { order: "set", ...this.#controls.settings, breakpoints: this.#desk.listing.breakpoints };
  }

  #sendSettings() {
    this.#run?.send(this.#settings);
  }

  #setRun(run) {
    this.#run?.close();
    this.#run = run;
    this.#desk.locked = !!run;
    this.#typewriter.usable = !!run;
  }

  #clear() {
    this.#display.clear();
    this.#hopper.rewind();
    this.#paper.clear(this.#desk.program.name);
    this.#answers.show("", {});
    this.#lesson.clear();
    this.#typewriter.clear();
    showMessages([]);
    setText("trouble", "");
  }

  #reset() {
    this.#setRun(null);
    this.#clear();
    this.#desk.listing.clear();
    showState("ready", "Ready. Press Start.");
  }

  #show(frame) {
    if (frame.awaitsTyping) this.#typewriter.ask();
    this.#paper.print(frame.paper);
    if (frame.paused || frame.awaitsTyping || frame.ending || this.#mayFlicker()) {
      this.#lastDrawn = performance.now();
      this.#display.show(frame);
      this.#hopper.follow(frame.card);
      this.#desk.listing.follow(frame.ending ? null : frame.place);
      this.#desk.listing.showVariables(frame.variables);
    }
    if (frame.ending) this.#endRun(frame);
    else if (frame.paused) showState("paused", `Paused before ${spoken(frame.place)}.`);
    else if (frame.awaitsTyping) showState("running", "Waiting for input. Answer at the typewriter.");
    else if (frame.place) showState("running", "Running.");
  }

  #mayFlicker() {
    return !REDUCED_MOTION.matches || performance.now() - this.#lastDrawn > CALM_MILLISECONDS;
  }

  #endRun(frame) {
    const count = counted(frame.statements, "statement");
    const outcomes = { finished: `Finished after ${count}.`, rejected: "Rejected by the compiler." };
    // The program's own note is on a slip under the paper already.
    const messages = frame.messages.filter(({ message }) => message !== this.#desk.program.note);
    this.#end(frame.ending, outcomes[frame.ending] ?? `Stopped after ${count}.`, messages);
    this.#lesson.judge(this.#desk.program, this.#paper.text, frame);
  }

  #showAnswers(answers) {
    const outcomes = { finished: "Solved.", rejected: "Rejected by the solver." };
    const failure = answers.text ? "Not every case was solved." : "Not solved.";
    this.#answers.show(this.#desk.program.name, answers);
    this.#end(answers.ending, outcomes[answers.ending] ?? failure, answers.messages);
  }

  #end(ending, outcome, messages) {
    const { listing } = this.#desk;
    this.#setRun(null);
    listing.clear();
    showMessages(messages, (place) => listing.moveCaretTo(place));
    listing.markFaults(messages);
    const which = messages.length === 1 ? "message" : counted(messages.length, "message");
    const pointer = messages.length ? ` See the ${which} below.` : "";
    showState(ending === "finished" ? "finished" : "alarm", outcome + pointer);
  }

  #fail(fault) {
    this.#setRun(null);
    this.#desk.listing.clear();
    setText("trouble", fault);
    showState("alarm", "The run was cut off.");
  }
}

/** Ctrl-Enter, or just Enter in one of a model's boxes. */
function meansStart({ key, ctrlKey, metaKey, isComposing, target }) {
  if (key !== "Enter" || isComposing || target.closest("dialog, #typewriter")) return false;
  return ctrlKey || metaKey || !!target.closest("#boxes");
}

const spoken = ({ listed, file, line }) => (listed ? `line ${line}` : `line ${line} of ${file}`);

// The exported console's fitness.js has told an unfit browser so.
if (!document.documentElement.classList.contains("unfit")) {
  installViews();
  showState("loading", "Loading.");
  fetchShelf().then(
    (shelf) => new Console(shelf),
    (error) => setText("trouble", error.message),
  );
}
