// The best value and the bound of an optimisation, over time.
import { byId } from "./dom.js";
import { clock, number } from "./format.js";
import { state, watch } from "./store.js";
/** @import { Step } from "./types.js" */

export function showCurve() {
  watch(["curve", "tab"], () => {
    const steps = state.curve?.steps ?? [];
    byId("curve-panel").hidden = steps.length === 0;
    if (!state.curve || steps.length === 0) return;
    const node = byId("curve");
    const last = steps[steps.length - 1];
    const points = [...steps, { ...last, millis: Math.max(last.millis, state.curve.millis) }];
    const label = state.curve.objective === "cost" ? number : clock;
    const x = d3.scaleLinear([0, points[steps.length].millis / 1000], [58, node.clientWidth - 16]);
    const y = d3.scaleLinear([steps[0].bound, steps[0].value], [node.clientHeight - 24, 10]).nice(3);
    const svg = d3.select(/** @type {SVGElement} */ (node)).text("");
    const values = y.ticks(3).filter(Number.isInteger);
    svg
      .append("g")
      .attr("class", "axis")
      .attr("transform", "translate(58,0)")
      .call(
        d3
          .axisLeft(y)
          .tickValues(values)
          .tickFormat((value) => label(Number(value)))
          .tickSize(0),
      )
      .selectAll("text")
      .attr("dy", 0);
    svg
      .append("g")
      .attr("class", "axis")
      .attr("transform", `translate(0,${node.clientHeight - 22})`)
      .call(
        d3
          .axisBottom(x)
          .ticks(4)
          .tickSize(3)
          .tickFormat((time) => `${time} s`),
      );
    for (const key of /** @type {const} */ (["bound", "value"])) {
      const line = d3.line(
        (/** @type {Step} */ step) => x(step.millis / 1000),
        (/** @type {Step} */ step) => y(step[key]),
      );
      svg.append("path").attr("class", key).attr("d", line.curve(d3.curveStepAfter)(points));
    }
    byId("curve-note").textContent = `— ${label(last.value)}   ┄ bound ${label(last.bound)}`;
  });
}
