// The typewriter under the paper. It appears when a program with no cards asks for input.
// A run's answers are kept, so that data pasted there outlives an alarm or a reload.

import { byId, onPress, setUsable } from "./dom.js";
import { keepSetting, recallSetting } from "./memory.js";

const SHOWN_CHARACTERS = 2_000;

export class Typewriter {
  #keys = byId("typing");
  #hasAsked = false;
  #answers = "";

  /** `send` takes an order for the run. */
  constructor(send) {
    const type = (text) => {
      this.#answers += text;
      keepSetting("answers", this.#answers);
      byId("retype").hidden = true;
      byId("typed").textContent = this.#answers.slice(-SHOWN_CHARACTERS);
      byId("typed").scrollTop = byId("typed").scrollHeight;
      this.#keys.focus();
      send({ order: "type", text });
    };
    onPress("send-typing", () => {
      type(this.#keys.value.replace(/\n?$/, "\n"));
      this.#keys.value = "";
    });
    onPress("retype", () => type(recallSetting("answers") ?? ""));
    onPress("end-typing", () => {
      if (this.#keys.value) byId("send-typing").click();
      send({ order: "end input" });
    });
    this.#keys.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
      event.preventDefault();
      byId("send-typing").click();
    });
  }

  set usable(usable) {
    for (const id of ["send-typing", "end-typing", "retype"]) setUsable(id, usable);
  }

  /** Only the first request takes the keyboard from whatever the operator is doing. */
  ask() {
    byId("typewriter").hidden = false;
    if (!this.#hasAsked) this.#keys.focus();
    this.#hasAsked = true;
  }

  clear() {
    this.#hasAsked = false;
    this.#answers = "";
    byId("retype").hidden = !recallSetting("answers");
    byId("typewriter").hidden = true;
    byId("typed").textContent = "";
  }
}
