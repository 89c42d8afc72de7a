// Draws curves on a pair of axes, in SVG, with a legend below.

import { byId, element, shape, shortened } from "./dom.js";

const [WIDTH, HEIGHT] = [520, 280];
const [LEFT, RIGHT, TOP, BOTTOM] = [68, WIDTH - 24, 12, HEIGHT - 40];
const TICKS = 5;
const MARKED_POINTS = 30;
/** answers.css has so many colours. A second round of them is dashed. */
const COLOURS = 6;

/** Each curve has a `label`, and `points` as [x, y]. A y of null leaves a gap. */
export function drawChart(allCurves, xLabel, yLabel) {
  const curves = allCurves.slice(0, 2 * COLOURS);
  const all = curves.flatMap(({ points }) => points);
  const across = axis(all.map(([x]) => x), LEFT, RIGHT);
  const up = axis(all.map(([, y]) => y).filter((y) => y !== null), BOTTOM, TOP);
  const pen = (index) => `pen-${index % COLOURS}${index < COLOURS ? "" : " dashed"}`;

  const grid = [
    ...across.ticks.map(({ at }) => `M${at} ${TOP}V${BOTTOM}`),
    ...up.ticks.map(({ at }) => `M${LEFT} ${at}H${RIGHT}`),
  ];
  const drawn = curves.map(({ points }, index) => {
    const spots = points.map(([x, y]) => y !== null && { cx: across.place(x), cy: up.place(y) });
    const steps = spots.map((spot, at) => (spot ? `${spots[at - 1] ? "L" : "M"}${spot.cx} ${spot.cy}` : ""));
    const isMarked = (spot, at) => spot && (spots.length <= MARKED_POINTS || !(spots[at - 1] || spots[at + 1]));
    const marks = spots.filter(isMarked).map((spot) => shape("circle", { ...spot, r: 2.5 }));
    return shape("g", { class: `curve ${pen(index)}` }, shape("path", { d: steps.join("") }), ...marks);
  });
  byId("chart").setAttribute("viewBox", `0 0 ${WIDTH} ${HEIGHT}`);
  byId("chart").setAttribute("aria-label", `${yLabel} against ${xLabel}`);
  byId("chart").replaceChildren(
    shape("path", { class: "grid", d: grid.join("") }),
    ...across.ticks.map(({ at, label }) => shape("text", { x: at, y: BOTTOM + 16 }, label)),
    ...up.ticks.map(({ at, label }) => shape("text", { class: "up", x: LEFT - 6, y: at + 4 }, label)),
    shape("text", { class: "name", x: (LEFT + RIGHT) / 2, y: HEIGHT - 4 }, xLabel),
    ...drawn,
  );
  const left = allCurves.length - curves.length;
  byId("legend").replaceChildren(
    ...curves.map(({ label }, index) => element("li", { className: pen(index) }, label)),
    ...(left ? [element("li", {}, `${left} more are not drawn`)] : []),
  );
}

/** An axis between round numbers, with ticks that are 1, 2 or 5 times a power of ten apart. */
function axis(values, from, to) {
  let low = values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
  let high = values.reduce((a, b) => Math.max(a, b), low);
  // Differences that the table's digits do not show are rounding errors, and not worth drawing.
  if (high - low <= 1e-6 * Math.abs(high)) {
    const margin = Math.abs(high) / 10 || 1;
    [low, high] = [low - margin, high + margin];
  }
  const rough = high / TICKS - low / TICKS;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((times) => times * power * 1.25 >= rough);
  const [first, last] = [Math.floor(low / step + 1e-6), Math.ceil(high / step - 1e-6)];
  const place = (value) => +(from + ((to - from) * (value / step - first)) / (last - first)).toFixed(2);
  const ticks = Array.from({ length: last - first + 1 }, (_, count) => (first + count) * step);
  return { place, ticks: ticks.map((value) => ({ at: place(value), label: shortened(value, 8) })) };
}
