// The plan's figures, and the switch between before and after.
import { byId, element } from "./dom.js";
import { clock, count, number } from "./format.js";
import { state, update, watch } from "./store.js";

export function showSummary() {
  byId("before").onclick = () => state.before && update({ model: state.before });
  byId("after").onclick = () => state.after && update({ model: state.after });
  watch(["model"], draw);
}

function draw() {
  const { model, before, after } = state;
  const { summary, violations, now } = model.picture;
  const { status, stated, objective, cost, ideal, bound, makespan, millis } = summary;
  const served = model.trains.filter((train) => train.status === "served").length;
  const added = before && model === after ? cost - before.picture.summary.cost : 0;
  const verdicts = /** @type {Record<string, string>} */ ({
    optimal: stated ? "Valid, optimal by its file" : `Proven optimal${objective === "cost" ? "" : " makespan"}`,
    feasible: "Valid, not proven optimal",
    invalid: `Invalid: ${count(violations.length, "violation")}`,
  });
  const figures = {
    Trains: served === model.trains.length ? number(served) : `${number(served)} of ${number(model.trains.length)}`,
    Cost: number(cost) + (added ? ` (${added > 0 ? "+" : "−"}${number(Math.abs(added))})` : ""),
    Ideal: number(ideal),
    Delay: number(cost - ideal),
    Bound: bound === null ? "–" : objective === "cost" ? number(bound) : clock(bound),
    Makespan: clock(makespan),
    "Planning time": millis === null ? "–" : millis < 1000 ? `${millis} ms` : `${(millis / 1000).toFixed(1)} s`,
    ...(now === null ? {} : { "Fixed until": clock(now) }),
  };
  Object.assign(byId("status"), { className: `chip ${status}`, textContent: verdicts[status] });
  byId("summary").replaceChildren(
    ...Object.entries(figures).map(([name, value]) =>
      element(
        "div",
        {},
        element("dt", {}, name),
        element("dd", { className: name === "Trains" && served < model.trains.length ? "bad" : "" }, value),
      ),
    ),
  );
  byId("station-name").textContent = model.station.name;
  document.title = [model.station.name, "Pointsman"].filter(Boolean).join(" · ");
  byId("comparison").hidden = !before;
  byId("before").ariaPressed = String(model === before);
  byId("after").ariaPressed = String(model === after);
}
