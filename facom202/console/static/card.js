// Draws one punched card. Lengths are in hundredths of an inch, as on the 80-column card.

import { shape } from "./dom.js";

const WIDTH = 737.5;
const HEIGHT = 325;
const COLUMNS = 80;
const ROWS = 12;
const HOLE_WIDTH = 5.5;
const HOLE_HEIGHT = 12.5;

const columnX = (column) => 25 + column * 8.7;
/** From the top: rows 12, 11, then 0 to 9. */
const rowY = (row) => 25 + row * 25;

/** Each character is placed by itself, so that no font can move it off its column. */
function lettering(className, y, labels) {
  const spans = labels.flatMap((label, column) =>
    label.trim() ? [shape("tspan", { x: columnX(column) }, label)] : [],
  );
  return shape("text", { class: className, y }, ...spans);
}

function blankCard() {
  const outline = `M14 0H${WIDTH - 9}q9 0 9 9V${HEIGHT - 9}q0 9-9 9H9q-9 0-9-9V26z`;
  const digits = Array.from({ length: 10 }, (_, digit) =>
    lettering("rows", rowY(digit + 2) + 4, Array(COLUMNS).fill(String(digit))),
  );
  const scale = Array.from({ length: COLUMNS }, (_, index) => (index % 5 === 4 ? `${index + 1}` : ""));
  return [
    shape("path", { class: "stock", d: outline }),
    ...digits,
    lettering("scale", rowY(2) + 15, scale),
    lettering("scale", rowY(11) + 16, scale),
  ];
}

/** `holes` has three hexadecimal digits to a column, with row 12 in the highest bit. */
function punching(holes) {
  let d = "";
  (holes.match(/.../g) ?? []).forEach((digits, column) => {
    for (let row = 0; row < ROWS; row++) {
      if ((parseInt(digits, 16) >> (ROWS - 1 - row)) & 1) {
        d += `M${columnX(column) - HOLE_WIDTH / 2} ${rowY(row) - HOLE_HEIGHT / 2}`;
        d += `h${HOLE_WIDTH}v${HOLE_HEIGHT}h${-HOLE_WIDTH}z`;
      }
    }
  });
  return shape("path", { class: "holes", d });
}

export class CardDrawing {
  #svg;
  #punched = shape("g", {});

  constructor(svg) {
    this.#svg = svg;
    svg.setAttribute("viewBox", `0 0 ${WIDTH} ${HEIGHT}`);
    svg.append(...blankCard(), this.#punched);
  }

  show(card) {
    this.#svg.classList.toggle("absent", !card);
    this.#svg.setAttribute("aria-label", card ? "The card, with its holes" : "No card");
    if (!card) return this.#punched.replaceChildren();
    const typed = lettering("typed", 15, [...card.text].slice(0, COLUMNS));
    this.#punched.replaceChildren(typed, punching(card.holes));
  }
}
