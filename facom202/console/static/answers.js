// A model's answers, as models.py gives them: a chart, a table, and the files that go with them.

import { drawChart } from "./chart.js";
import { byId, download, element, grouped, onPress, setText, setUsable, shortened } from "./dom.js";

const SHOWN_CELLS = 5_000;

export class Answers {
  #answers = {};
  #stem = "";
  #charts = [];

  /** `openProgram` is given a name without its ending, and the answers, which hold their ALGOL. */
  constructor(openProgram) {
    onPress("save-answers", () => download(`${this.#stem}.csv`, this.#answers.csv));
    onPress("open-algol", () => openProgram(this.#stem, this.#answers));
    byId("charted").addEventListener("change", () => this.#drawChart());
  }

  show(modelName, answers) {
    const { algol, csv, text = "", axes = 0, columns = [], rows = [] } = answers;
    this.#answers = answers;
    this.#stem = modelName.replace(/\.[^.]*$/, "");
    setUsable("save-answers", !!csv);
    setUsable("open-algol", !!algol);
    setText("answer-text", text);
    byId("answer-sheet").classList.toggle("empty", !text);

    const shown = rows.slice(0, Math.ceil(SHOWN_CELLS / columns.length));
    const listed = columns.map(({ name, unit }, at) => [name, rows[0][at], unit]);
    drawTable(...(axes ? [columns.map(heading), shown] : [["Name", "Value", "Unit"], listed]));
    const cut = `These are the first ${grouped(shown.length)} of ${grouped(rows.length)} rows. The CSV has them all.`;
    setText("table-note", shown.length < rows.length ? cut : "");

    const chosen = byId("charted").value;
    this.#charts = axes && rows.length > 1 ? chartsOf(columns, axes) : [];
    const options = this.#charts.map(({ label }) => new Option(label, label, false, label === chosen));
    byId("charted").replaceChildren(...options);
    this.#drawChart();
  }

  /** Along the axis that has the most values, with a curve for each value of any others. */
  #drawChart() {
    const chart = this.#charts[byId("charted").selectedIndex];
    byId("figure").hidden = !chart;
    if (!chart) return;
    const { axes, columns, rows } = this.#answers;
    const count = (at) => new Set(rows.map((row) => row[at])).size;
    const [across, ...others] = [...Array(axes).keys()].sort((a, b) => count(b) - count(a));
    const caseOf = (row) => others.map((at) => `${columns[at].name} = ${shortened(row[at])}`).join(", ");
    const cases = groupedBy(rows, caseOf);
    const curves = chart.columns.flatMap((at) =>
      [...cases].map(([label, points]) => ({
        label: [columns[at].name, label].filter(Boolean).join(", "),
        points: points.map((row) => [row[across], row[at]]).sort(([a], [b]) => a - b),
      })),
    );
    drawChart(curves, heading(columns[across]), chart.label);
  }
}

const heading = ({ name, unit }) => (unit ? `${name} [${unit}]` : name);

/** Columns share a chart if they share a unit, or else are the elements of one array. */
function chartsOf(columns, axes) {
  const groups = groupedBy([...columns.keys()].slice(axes), (at) => columns[at].unit || `of ${columns[at].of}`);
  return [...groups.values()].map((group) => {
    const name = [...new Set(group.map((at) => columns[at].of))].join(", ");
    return { label: heading({ name, unit: columns[group[0]].unit }), columns: group };
  });
}

function groupedBy(items, keyOf) {
  const groups = new Map(items.map((item) => [keyOf(item), []]));
  for (const item of items) groups.get(keyOf(item)).push(item);
  return groups;
}

function drawTable(headings, rows) {
  const cell = (value) =>
    typeof value === "string" ? element("td", {}, value) : element("td", { className: "numeric" }, shortened(value));
  const head = element("tr", {}, ...headings.map((text) => element("th", { scope: "col" }, text)));
  byId("table").replaceChildren(head, ...rows.map((row) => element("tr", {}, ...row.map(cell))));
}
