// Start reading here. This wires the parts of the page together and takes a job through a run:
// ready, then running and paused by turns, then finished or alarm. Reset leads back to ready.

import { Controls, showState } from "./controls.js";
import { Desk } from "./desk.js";
import { Display } from "./display.js";
import { byId, counted, onPress, setText } from "./dom.js";
import { Hopper } from "./hopper.js";
import { Run, fetchShelf } from "./link.js";
import { showMessages, showNotice } from "./messages.js";
import { Paper } from "./paper.js";
import { Typewriter } from "./typewriter.js";

const REDUCED_MOTION = matchMedia("(prefers-reduced-motion: reduce)");
const CALM_MILLISECONDS = 1000;

class Console {
  #run = null;
  #lastDrawn = -Infinity;
  #hopper = new Hopper();
  #paper = new Paper();
  #typewriter = new Typewriter((order) => this.#run?.send(order));
  #display;
  #controls;
  #desk;

  constructor(shelf) {
    this.#display = new Display(shelf.word);
    this.#controls = new Controls(shelf.switches, () => this.#sendSettings());
    const edited = () =>
      this.#controls.pointOutSwitches(this.#desk.listing.text, this.#desk.guide.switches);
    const loaded = () => {
      edited();
      this.#reset();
      showMessages(this.#desk.warnings);
    };
    this.#desk = new Desk(shelf, this.#hopper, {
      loaded,
      edited,
      breakpointsChanged: () => this.#sendSettings(),
    });
    this.#desk.open();

    onPress("start", () => this.#order("start"));
    onPress("step", () => this.#order("step"));
    onPress("pause", () => this.#run?.send({ order: "pause" }));
    onPress("reset", () => this.#reset());
    onPress("notice-close", () => showNotice(""));
    onPress("bundled-job", () => {
      this.#controls.resetSwitches();
      this.#desk.openBundled();
    });
    // A browser may keep a page that has been left, and with it the socket and the worker.
    addEventListener("pagehide", () => this.#run && this.#reset());
  }

  #order(order) {
    if (this.#run) return this.#run.send({ order });
    this.#clear();
    // A run begins paused before its first statement, which is as far as a first step goes.
    const orders = order === "step" ? [this.#settings] : [this.#settings, { order }];
    const onFrame = (frame) => this.#show(frame);
    this.#setRun(new Run({ ...this.#desk.job, orders }, onFrame, (fault) => this.#fail(fault)));
    this.#desk.listing.clear();
    showState("running", "Compiling.");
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
    this.#paper.clear(this.#desk.job.program.name);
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
    if (frame.ending) this.#end(frame);
    else if (frame.paused) showState("paused", `Paused before ${spoken(frame.place)}.`);
    else if (frame.awaitsTyping) showState("running", "Waiting for input. Answer at the typewriter.");
    else if (frame.place) showState("running", "Running.");
  }

  #mayFlicker() {
    return !REDUCED_MOTION.matches || performance.now() - this.#lastDrawn > CALM_MILLISECONDS;
  }

  #end({ ending, messages: all, statements }) {
    const { listing, note } = this.#desk;
    // The program's own note is on a slip under the paper already.
    const messages = all.filter(({ message }) => message !== note);
    this.#setRun(null);
    listing.clear();
    listing.markFaults(messages);
    showMessages(messages, (place) => listing.moveCaretTo(place));
    const count = counted(statements, "statement");
    const outcome = {
      finished: `Finished after ${count}.`,
      rejected: "Rejected by the compiler.",
    }[ending] ?? `Stopped after ${count}.`;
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

const spoken = ({ listed, file, line }) => (listed ? `line ${line}` : `line ${line} of ${file}`);

showState("loading", "Loading.");
fetchShelf().then(
  (shelf) => new Console(shelf),
  (error) => setText("trouble", error.message),
);
