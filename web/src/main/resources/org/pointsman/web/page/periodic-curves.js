// The charts of a search: the timetables as each stress grows, and the reward by generation.

import { byId, element, tooltip } from "./dom.js";
import { extent } from "./numbers.js";
import { crossover } from "./periodic-crossover.js";
import { blank, percent, picture, timetableColour } from "./periodic-model.js";

/** @import { Outcome } from "./periodic-model.js" */

const STRESSES = {
  DEMAND_FACTOR: "Demand factor",
  TRAINS_PER_HOUR: "Trains an hour",
  BREAKDOWN_MIN: "Breakdown, minutes",
};

/** @param {SVGElement} node @param {number[]} xs @param {number[]} ys @param {string} title @param {number[]} xTicks @param {string} [yFormat] */
function frame(node, xs, ys, title, xTicks, yFormat) {
  const { svg, width, height } = blank(node);
  const x = d3.scaleLinear(xs, [44, width - 16]);
  const y = d3.scaleLinear(ys, [height - 38, 12]).nice(5);
  svg
    .append("g")
    .attr("transform", `translate(0,${height - 38})`)
    .call(d3.axisBottom(x).tickValues(xTicks).tickFormat(String));
  svg
    .append("g")
    .attr("transform", "translate(44)")
    .call(
      d3
        .axisLeft(y)
        .ticks(5, yFormat)
        .tickSize(60 - width),
    );
  svg
    .append("text")
    .attr("x", (width + 28) / 2)
    .attr("y", height - 6)
    .attr("text-anchor", "middle")
    .text(title);
  /** @param {number[][]} points @param {string} name */
  const curve = (points, name) =>
    svg
      .append("path")
      .attr(
        "d",
        d3.line(
          (/** @type {number[]} */ [at]) => x(at),
          ([, value]) => y(value),
        )(points),
      )
      .attr("stroke", timetableColour(name));
  return { svg, x, y, curve };
}

/** @param {"score" | "punctuality"} measure */
export function drawStresses(measure) {
  const figures = Object.values(STRESSES).map(() =>
    element("figure", {}, element("div", { className: "canvas" }), element("figcaption")),
  );
  byId("stresses").replaceChildren(...figures);
  Object.entries(STRESSES).forEach(([stress, title], at) => {
    /** @param {{scenarios: Outcome[]}} timetable */
    const pointsOf = ({ scenarios }) =>
      scenarios
        .filter((one) => one.stress === stress)
        .map((one) => [one.level, measure === "score" ? one.score / 3 : one.punctuality, one.deadlocks]);
    const curves = new Map(picture.curves.map((curve) => [curve.name, pointsOf(curve)]));
    /** @param {string} name */
    const curveOf = (name) => curves.get(name) ?? [];
    const levels = curveOf("baseline").map(([level]) => level);
    const lowest = d3.min([...curves.values()].flat(), ([, value]) => value) ?? 0;
    const node = d3.select(figures[at].firstChild).append("svg").attr("role", "img").attr("aria-label", title).node();
    if (!node) return;
    const { svg, x, y, curve } = frame(node, extent(levels), [Math.min(lowest, 0.95), 1], title, levels, "%");
    for (const [name, points] of curves) {
      curve(points, name)
        .attr("stroke-width", 2)
        .attr("stroke-dasharray", name === "baseline" ? "5 3" : null);
      for (const [level, value, deadlocks] of points) {
        const text = `${name}: ${percent(value)}${deadlocks ? `\ndeadlock on ${percent(deadlocks)} of days` : ""}`;
        svg
          .append("circle")
          .attr("transform", `translate(${x(level)},${y(value)})`)
          .attr("r", 3.5)
          .attr("fill", timetableColour(name))
          .classed("deadlock", deadlocks === 1)
          .on("pointermove", (event) => tooltip(text, event))
          .on("pointerleave", () => tooltip());
      }
    }
    const { point, text } = crossover(curveOf("efficient"), curveOf("robust"));
    if (point)
      svg.append("circle").attr("class", "crossing").attr("cx", x(point[0])).attr("cy", y(point[1])).attr("r", 7);
    figures[at].lastChild.textContent = text;
  });
}

export function drawReward() {
  const runs = picture.histories.flatMap((history) => history.runs);
  const last = Math.max(1, d3.max(runs, (run) => run.length - 1) ?? 0);
  const range = extent([...runs.flat(), ...picture.histories.map((history) => history.baseline)]);
  const { curve } = frame(
    byId("reward"),
    [0, last],
    range,
    "Generation",
    d3.ticks(0, last, 6).filter(Number.isInteger),
  );
  for (const history of picture.histories) {
    curve(
      [0, last].map((generation) => [generation, history.baseline]),
      history.name,
    ).attr("stroke-dasharray", "5 3");
    for (const run of history.runs)
      curve([...run.entries()], history.name)
        .attr("stroke-width", 1.5)
        .attr("opacity", 0.75);
  }
}
