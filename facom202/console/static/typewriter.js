// The typewriter under the paper. It appears when a program with no cards asks for input.

import { byId, onPress, setUsable } from "./dom.js";

const SHOWN_CHARACTERS = 2_000;

export class Typewriter {
  #keys = byId("typing");
  #hasAsked = false;

  /** `send` takes an order for the run. */
  constructor(send) {
    onPress("send-typing", () => {
      const text = this.#keys.value.replace(/\n?$/, "\n");
      this.#keys.value = "";
      byId("typed").textContent = (byId("typed").textContent + text).slice(-SHOWN_CHARACTERS);
      byId("typed").scrollTop = byId("typed").scrollHeight;
      this.#keys.focus();
      send({ order: "type", text });
    });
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
    setUsable("send-typing", usable);
    setUsable("end-typing", usable);
  }

  /** Only the first request takes the keyboard from whatever the operator is doing. */
  ask() {
    byId("typewriter").hidden = false;
    if (!this.#hasAsked) this.#keys.focus();
    this.#hasAsked = true;
  }

  clear() {
    this.#hasAsked = false;
    byId("typewriter").hidden = true;
    byId("typed").textContent = "";
  }
}
