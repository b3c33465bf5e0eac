// The plan's figures: the railway's in the bar, the solver's in the view for researchers. And the trains that are lost.
import { link } from "./causes.js";
import { byId, element, terms } from "./dom.js";
import { clock, count, number } from "./format.js";
import { lateness } from "./lateness.js";
import { state, watch } from "./store.js";

/** @import { Train } from "./types.js" */

/** Most railways count a train as punctual up to about this many seconds. */
const TOLERANCE = 300;
const MOST_NAMED = 12;

export function showSummary() {
  watch(["model"], () => {
    const { station, trains } = state.model;
    const lost = trains.filter(({ status }) => status === "unserved" || status === "stranded");
    drawPunctuality(lost.length);
    drawLost(lost);
    drawSolverFigures();
    byId("station-name").textContent = station.name;
    Object.assign(byId("attribution"), { textContent: station.attribution, title: station.attribution ?? "" });
    document.title = [station.name, "Pointsman"].filter(Boolean).join(" · ");
  });
}

/** @param {number} lost */
function drawPunctuality(lost) {
  const { picture, trains } = state.model;
  const { summary, violations } = picture;
  const trouble =
    violations.length > 0
      ? `Invalid: ${count(violations.length, "broken rule")}`
      : lost > 0 && `${count(lost, "train")} cannot run`;
  Object.assign(byId("status"), {
    className: `chip ${trouble ? "invalid" : "optimal"}`,
    textContent: trouble || "No conflicts",
  });
  const figures = terms([
    ["Trains late", `${number(summary.trainsLate)} of ${number(trains.length)}`],
    ["Over 5 min", number(trains.filter((train) => lateness(train) > TOLERANCE).length)],
    ["Minutes late", number(Math.round(summary.lateness / 60))],
    ["Platform changes", number(summary.platformChanges)],
    ["Cancelled", number(summary.cancelled)],
    ["Connections broken", picture.connections.length > 0 && number(summary.brokenConnections)],
  ]);
  byId("summary").replaceChildren(...figures.map((pair) => element("div", {}, ...pair)));
}

/** This bar cannot be dismissed. @param {Train[]} lost */
function drawLost(lost) {
  byId("lost").hidden = lost.length === 0;
  byId("lost").replaceChildren(
    element("b", {}, `${count(lost.length, "train")} cannot run: `),
    ...lost.slice(0, MOST_NAMED).flatMap((train, k) => [k ? ", " : "", link(train.id)]),
    lost.length > MOST_NAMED ? ` and ${number(lost.length - MOST_NAMED)} more` : "",
    ". They are left out of the lateness. Lift or shorten a closure, or cancel them.",
  );
}

function drawSolverFigures() {
  const { picture, trains } = state.model;
  const { status, stated, objective, cost, ideal, bound, makespan, millis } = picture.summary;
  const served = trains.filter((train) => train.status === "served").length;
  const verdicts = /** @type {Record<string, string>} */ ({
    optimal: stated ? "optimal by its file" : `proven optimal${objective === "cost" ? "" : " makespan"}`,
    feasible: "feasible, not proven optimal",
    invalid: "invalid",
  });
  const figures = terms([
    ["Plan", verdicts[status]],
    [
      "Cost",
      number(cost) + (served < trains.length ? `, for only ${number(served)} of ${number(trains.length)} trains` : ""),
    ],
    ["Ideal", number(ideal)],
    ["Delay", number(cost - ideal)],
    ["Bound", bound !== null && (objective === "cost" ? number(bound) : clock(bound))],
    ["Makespan", clock(makespan)],
    ["Planning time", millis !== null && (millis < 1000 ? `${millis} ms` : `${(millis / 1000).toFixed(1)} s`)],
    ["Fixed until", clock(picture.now)],
  ]);
  byId("figures").replaceChildren(...figures.flat());
}
