// The switches and the pace knob, and which keys and pilot lamp go with each state of the machine.

import { byId, element, listed, setText, setUsable } from "./dom.js";
import { keepSetting, recallSetting } from "./memory.js";

const USABLE_KEYS = {
  loading: [],
  ready: ["start", "step", "reset"],
  running: ["pause", "step", "reset"],
  paused: ["start", "step", "reset"],
  finished: ["start", "step", "reset"],
  alarm: ["start", "step", "reset"],
};

export class Controls {
  #switches = [];

  constructor(switchCount, onChange) {
    for (let number = 1; number <= switchCount; number++) {
      const input = element("input", { type: "checkbox", value: number, autocomplete: "off" });
      input.setAttribute("role", "switch");
      input.setAttribute("aria-label", `Switch ${number} on jump`);
      this.#switches.push(input);
      const parts = [element("b", {}, input.value), input, element("span", { className: "lever" })];
      byId("switches").append(element("label", { className: "switch" }, ...parts));
    }
    this.#set(recallSetting("controls") ?? {});
    keepSetting("controls", this.settings);
    const changed = () => {
      keepSetting("controls", this.settings);
      onChange();
    };
    for (const id of ["switches", "pace"]) byId(id).addEventListener("change", changed);
  }

  /** `changes` has the switches to `jump`, or the `pace`. */
  change(changes) {
    this.#set({ ...this.settings, ...changes });
    keepSetting("controls", this.settings);
  }

  #set({ jump = [], pace }) {
    for (const input of this.#switches) input.checked = jump.includes(Number(input.value));
    for (const input of byId("pace").querySelectorAll("input")) {
      if (input.value === String(pace === null ? "full" : pace)) input.checked = true;
    }
  }

  get settings() {
    const pace = byId("pace").querySelector(":checked").value;
    return {
      jump: this.#switches.filter((input) => input.checked).map((input) => Number(input.value)),
      pace: pace === "full" ? null : Number(pace),
    };
  }

  /** Only a hint, taken from the text: a switch whose number is computed is not found. */
  pointOutSwitches(text, meaning) {
    const named = new Set(Array.from(text.matchAll(/\bsense\s*\(\s*(\d+)\s*,/g), (call) => call[1]));
    const numbers = this.#switches.map((input) => input.value).filter((value) => named.has(value));
    for (const input of this.#switches) {
      input.parentNode.classList.toggle("sensed", named.has(input.value));
    }
    const hint = meaning || `The listing senses ${listed(numbers)}. Flip a switch at any time.`;
    setText("sensed", numbers.length ? hint : "");
  }
}

/** A model is solved in one go, so it can be neither paused nor stepped. */
export function showState(state, status) {
  const barred = document.body.classList.contains("model") ? ["pause", "step"] : [];
  byId("panel").dataset.state = state;
  for (const key of ["start", "pause", "step", "reset"]) {
    setUsable(key, USABLE_KEYS[state].includes(key) && !barred.includes(key));
  }
  setText("status", status);
}
