// The 48 lamps and the readouts below them.

import { byId, element, grouped, setText } from "./dom.js";

const TRIAD = 3;

export class Display {
  #lamps = [];
  #fields = element("div", { className: "fields" });
  #layouts;

  constructor({ bits, exponentBits }) {
    for (let top = bits - 1; top > 0; top -= TRIAD) {
      const lamps = Array.from({ length: TRIAD }, () => element("span", { className: "lamp" }));
      this.#lamps.push(...lamps);
      const number = element("small", {}, String(top));
      byId("lamps").append(element("div", { className: "triad" }, number, ...lamps));
    }
    byId("lamps").append(this.#fields);
    this.#layouts = {
      real: [field("Mantissa", bits - exponentBits), field("Exponent", exponentBits)],
      integer: [field("Integer", bits)],
      Boolean: [field("Boolean", bits)],
    };
    this.clear();
  }

  clear() {
    this.show({ statements: 0, place: null, word: null });
  }

  show({ statements, place, word }) {
    const octal = word?.octal ?? "";
    // Forty-eight bits fit a JavaScript number exactly.
    const bits = parseInt(octal || "0", 8).toString(2).padStart(this.#lamps.length, "0");
    this.#lamps.forEach((lamp, index) => lamp.classList.toggle("lit", bits[index] === "1"));
    this.#fields.replaceChildren(...this.#layouts[word?.kind ?? "real"]);
    const spoken = octal ? `${word.kind}, octal ${[...octal].join(" ")}` : "all dark";
    byId("lamps").setAttribute("aria-label", `${bits.length} lamps: ${spoken}`);

    setText("stored", word ? `${word.name} := ${word.value}` : "");
    setText("octal", octal.replace(/.{4}(?=.)/g, "$& "));
    setText("line", place?.listed ? String(place.line) : "");
    setText("statements", grouped(statements));
  }
}

function field(name, bits) {
  const bracket = element("span", { className: "field" }, name);
  bracket.style.setProperty("--triads", bits / TRIAD);
  return bracket;
}
