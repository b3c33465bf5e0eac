// The tables of trains, of a repair's changes and of broken rules.
import { byId, element, swatch } from "./dom.js";
import { duration, NEVER, plainly, timeOfDay } from "./format.js";
import { expectedTime, fate, lateness, platformNode, tint } from "./lateness.js";
import { start } from "./model.js";
import { isChanged, isSelected, seek, select, selectedTrain, state, visit, watch } from "./store.js";
import { Table } from "./table.js";

/** @import { Column } from "./table.js" */
/** @import { Change, Train, Violation } from "./types.js" */

/** @param {string} id */
function name(id) {
  const train = state.model.byId.get(id);
  return element(
    "span",
    {},
    swatch(train ? tint(train) : "transparent"),
    state.model.nameOf(id),
    isChanged(id) && " ◆",
  );
}

/** @param {Train} train */
function waits(train) {
  if (train.status !== "served")
    return element("span", { className: "bad" }, fate(train), train.reason && `: ${train.reason}`);
  return train.waits
    .map((wait) => `${state.model.waitedFor(wait)} (${duration(wait.until - wait.from)} at ${plainly(wait.where)})`)
    .join(", ");
}

/** @param {?number} seconds */
const minutes = (seconds) => (seconds ? (seconds / 60).toFixed(1) : "");

/** @type {<T>(title: string, key: (row: T) => ?number) => Column<T>} */
const timeColumn = (title, key) => ({ title, width: 88, key, show: (row) => timeOfDay(key(row)) });

export function showTables() {
  /** @type {Table<Train>} */
  const trains = new Table(byId("trains"), {
    columns: [
      { title: "Train", width: 132, key: (train) => state.model.nameOf(train.id), show: (train) => name(train.id) },
      { title: "Line", width: 62, key: (train) => train.line },
      {
        title: "Platform",
        width: 92,
        key: (train) => state.model.platformName(train.platform) || null,
        show: (train) => platformNode(state.model, train),
      },
      { ...timeColumn("Booked arr.", (/** @type {Train} */ train) => train.bookedArrival), width: 110 },
      {
        title: "Expected",
        width: 134,
        key: (train) => train.arrival,
        show: (train) => expectedTime(train.arrival, train.arrivalLateness),
      },
      { ...timeColumn("Booked dep.", (/** @type {Train} */ train) => train.bookedDeparture), width: 114 },
      {
        title: "Expected",
        width: 134,
        key: (train) => train.departure,
        show: (train) => expectedTime(train.departure, train.departureLateness),
      },
      { title: "Min late", width: 96, numeric: true, key: lateness, show: (train) => minutes(lateness(train)) },
      {
        title: "Waited for",
        key: (train) => (train.waits[0] ? state.model.waitedFor(train.waits[0]) : null),
        show: waits,
      },
    ],
    empty: "The timetable has no trains.",
    pick: (train) => visit(train.id),
    classes: (train) =>
      `${isSelected("train", train.id) ? "chosen" : ""} ${start(train) <= state.time && state.time < (train.end ?? -NEVER) ? "present" : ""}`,
  });
  /** @type {Table<Change>} */
  const changes = new Table(byId("changes"), {
    columns: [
      { title: "Train", width: 132, key: (change) => change.id, show: (change) => name(change.id) },
      { title: "Change", width: 96, key: (change) => change.change },
      { title: "Platform before", width: 150, key: (change) => change.oldPlatform },
      { title: "After", width: 70, key: (change) => change.newPlatform },
      {
        title: "Min later",
        width: 104,
        numeric: true,
        key: (change) => change.addedDelay,
        show: (change) => minutes(change.addedDelay),
      },
      { title: "Cause", key: (change) => plainly(change.cause) },
    ],
    empty: "No repair has changed a train.",
    pick: (change) => visit(change.id),
    classes: (change) => (isSelected("train", change.id) ? "chosen" : ""),
  });
  /** @type {Table<Violation>} */
  const faults = new Table(byId("faults"), {
    columns: [
      timeColumn("From", (fault) => (fault.from === -NEVER ? null : fault.from)),
      {
        title: "Segment",
        width: 100,
        key: (fault) => (fault.segment === null ? null : state.model.station.segments[fault.segment].id),
      },
      { title: "Broken rule", key: (fault) => fault.message },
    ],
    empty: "The plan keeps every rule.",
    pick: ({ trains: [id], from }) => {
      if (from !== null) seek(from);
      if (id !== undefined) from === null ? visit(id) : select("train", id);
    },
    classes: (fault) => (fault.trains.some((id) => isSelected("train", id)) ? "chosen" : ""),
  });

  watch(["model"], () => {
    trains.fill(d3.sort(state.model.trains, start));
    changes.fill(state.after?.picture.changes ?? []);
    faults.fill(state.model.picture.violations);
    byId("tab-changes").lastElementChild.textContent = changes.rows.length || "";
    byId("tab-faults").lastElementChild.textContent = faults.rows.length || "";
  });
  watch(["selection", "tab"], () => trains.reveal(selectedTrain()));
  watch(["selection", "time"], () => [trains, changes, faults].forEach((table) => table.mark()));
}
