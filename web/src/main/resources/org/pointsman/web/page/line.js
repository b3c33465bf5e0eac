// The entry of a line's page: its figures, its table of trains, and its two charts.
import { byId, element, swatch, terms } from "./dom.js";
import { number } from "./format.js";
import { moveTimes } from "./line-chart.js";
import { corridorOf, showDistance } from "./line-distance.js";
import { showGrid } from "./line-grid.js";
import { allTimes, awaited, change, lasting, onChange, padded, picture, trains, view, when } from "./line-model.js";
import { showResources } from "./line-resources.js";
import { fill } from "./model.js";
import { mean } from "./numbers.js";
import { Table } from "./table.js";
import { followTheme } from "./theme.js";

/** @import { Delay, Run } from "./line-model.js" */
/** @import { Column } from "./table.js" */

/** A busy day opens on the part in which so many trains start. */
const OPENING_TRAINS = 60;

/** @param {Record<string, string>} figures */
const facts = (figures) => terms(Object.entries(figures));

function showSummary() {
  const { name, format, cost, lowerBound, cutShort } = picture;
  const optimal = lowerBound === cost;
  const figures = {
    Trains: number(trains.length),
    Cost: number(cost),
    ...(lowerBound === null ? {} : { Bound: number(lowerBound) }),
    Delayed: number(trains.filter((train) => train.delay > 0).length),
    "Total delay": lasting(d3.sum(trains, (train) => train.delay)),
  };
  byId("status").classList.toggle("optimal", optimal);
  const unproven = lowerBound === null ? "Valid" : "Valid, not proven optimal";
  byId("status").classList.toggle("warning", cutShort && !optimal);
  byId("status").textContent = optimal
    ? "Proven optimal"
    : unproven + (cutShort ? ": a limit cut the search short" : "");
  byId("summary").append(...facts(figures).map((pair) => element("div", {}, ...pair)));
  byId("name").textContent = `${name} (${format})`;
  document.title = `${name} · Pointsman`;
}

/** @param {Run} [train] */
function describe(train) {
  if (!train) {
    const text = "Click a train in a chart or in the table. Its delay counts from when it could end if it ran alone.";
    return [element("p", { className: "muted" }, text)];
  }
  const ends = [train.holds[0], train.holds.at(-1)].map((hold) => hold && picture.resources[hold.resource]);
  const figures = {
    Starts: [when(train.start), ends[0]].filter(Boolean).join(" on "),
    Ends: [when(train.end), ends[1]].filter(Boolean).join(" on "),
    Delay: lasting(train.delay),
    Cost: number(train.cost),
  };
  const frame = () => change({ times: padded(train.start, train.end), corridor: corridorOf(train) });
  return [
    element("h2", {}, swatch(fill(train)), `Train ${train.id}`),
    element("dl", { className: "facts" }, ...facts(figures).flat()),
    element("button", { id: "frame", className: "link", onclick: frame }, "Zoom to this train"),
    element("h3", {}, train.waits.length > 0 ? "Why it waits" : "It never waits"),
    element("ol", { id: "waits" }, ...train.waits.map(explain)),
  ];
}

/** The train that it waited for is a link, so the chain can be followed back. @param {Delay} wait */
function explain(wait) {
  const where = wait.at === null ? "before it starts" : `at the end of ${picture.resources[wait.at]}`;
  const other = wait.train === null ? undefined : trains[wait.train];
  return element(
    "li",
    {},
    `From ${when(wait.from)}: ${lasting(wait.until - wait.from)} ${where}, for `,
    other ? element("button", { className: "link", onclick: () => pick(other) }, awaited(wait)) : awaited(wait),
  );
}

/** @param {Run} train */
function pick(train) {
  change({ chosen: train, corridor: corridorOf(train) });
  if (train.end < view.times[0] || train.start > view.times[1]) {
    moveTimes({ by: (train.start + train.end) / 2 - mean(view.times) });
  }
}

function showTrains() {
  /** @type {(title: string, width: number, key: (row: Run) => number, show: (value: number) => string) => Column<Run>} */
  const figure = (title, width, key, show) => ({ title, width, numeric: true, key, show: (row) => show(key(row)) });
  /** @type {Table<Run>} */
  const table = new Table(byId("trains"), {
    columns: [
      { title: "Train", key: (row) => row.id, show: (row) => element("span", {}, swatch(fill(row)), row.id) },
      figure("Start", 76, (row) => row.start, when),
      figure("Delay", 80, (row) => row.delay, number),
      figure("Cost", 72, (row) => row.cost, number),
    ],
    empty: "No train.",
    pick,
    classes: (row) => (row === view.chosen ? "chosen" : ""),
  });
  table.fill(trains);
  table.sortBy(table.design.columns[2]);
  const search = byId("search");
  search.oninput = () => table.fill(trains.filter(({ id }) => id.toLowerCase().includes(search.value.toLowerCase())));
  /** @type {Run | null | undefined} */
  let described = null;
  onChange(() => {
    if (described === view.chosen) return;
    described = view.chosen;
    byId("details").replaceChildren(...describe(described));
    table.reveal(described);
    table.mark();
  });
}

function openingTimes() {
  const starts = d3.sort(trains.map((train) => train.start));
  if (starts.length <= 2 * OPENING_TRAINS) return allTimes;
  const first = Math.floor((starts.length - OPENING_TRAINS) / 2);
  const usualRun = d3.median(trains, (train) => train.end - train.start) ?? 0;
  const length = Math.max(starts[first + OPENING_TRAINS] - starts[first], 2 * usualRun);
  return padded(starts[first], Math.min(starts[first] + length, allTimes[1]));
}

showSummary();
showTrains();
showGrid();
const charts = [showDistance(), showResources()];
byId("zoom-in").onclick = () => moveTimes({ factor: 0.5 });
byId("zoom-out").onclick = () => moveTimes({ factor: 2 });
byId("zoom-all").onclick = () => {
  change({ times: allTimes });
  charts.forEach((chart) => chart?.movePlaces({ factor: Infinity }));
};
addEventListener("keydown", (event) => event.key === "Escape" && change({ chosen: undefined }));
followTheme(() => change());
change({ times: openingTimes() });
