// What is known of the selection.
import { byId, element, swatch } from "./dom.js";
import { clock, count, span } from "./format.js";
import { fill } from "./model.js";
import { harm } from "./schematic.js";
import { selectedTrain, state, visit, watch } from "./store.js";
import { platformOf } from "./tables.js";
/** @import { Selection, Train } from "./types.js" */
/** @typedef {[string, Node | string | false | null | undefined][]} Facts */

export function showDetails() {
  watch(["model", "selection", "criticality"], () => {
    const { selection } = state;
    const train = selectedTrain();
    const title = selection
      ? `${selection.kind[0].toUpperCase()}${selection.kind.slice(1)} ${selection.id}`
      : "Station";
    const facts = train ? ofTrain(train) : selection ? ofTrack(selection) : ofStation();
    byId("details").replaceChildren(
      element("h2", {}, train && swatch(fill(train)), title),
      element(
        "dl",
        { className: "facts" },
        ...facts.flatMap(([name, value]) => (value ? [element("dt", {}, name), element("dd", {}, value)] : [])),
      ),
      ...(selection ? [] : [element("p", { className: "muted" }, "Click a train, a segment or a platform.")]),
    );
  });
}

/** @type {(id: string) => Node} */
const link = (id) => element("button", { className: "link", onclick: () => visit(id) }, id);

/** @returns {Facts} */
function ofStation() {
  const { station, picture } = state.model;
  return [
    ["Track", `${count(station.platforms.length, "platform")}, ${count(station.segments.length, "segment")}`],
    ["Drawing", station.automatic && "laid out automatically"],
    .../** @type {Facts} */ (
      picture.outages.map(({ subject, from, until }) => ["Blocked", `${subject} ${span(from, until)}`])
    ),
  ];
}

/** @type {(train: Train) => Facts} */
function ofTrain(train) {
  const { model } = state;
  const { portals, itineraries } = model.station;
  const change = state.after?.changed.get(train.id);
  const formed = model.formed.get(train.id);
  const ends = [train.entry, train.exit].map((portal) => (portal === null ? "platform" : portals[portal].id));
  const stay = [
    train.arrival !== null && `arr ${clock(train.arrival)}`,
    train.departure !== null && `dep ${clock(train.departure)}`,
  ];
  return [
    ["Runs", `${train.type}, ${ends.join(" → ")}`],
    ["Status", train.status !== "served" && [train.status, train.reason].filter(Boolean).join(": ")],
    ["Platform", [platformOf(train), ...stay].filter(Boolean).join(", ")],
    ["Route", train.moves.map((move) => itineraries[move.itinerary].id).join(" › ")],
    ["Formed by", train.formedBy && link(train.formedBy)],
    ["Forms", formed && link(formed.id)],
    ["Delay", train.delay !== null && `${train.delay} s`],
    .../** @type {Facts} */ (
      train.waits.map((wait) => [
        "Waited",
        element(
          "span",
          {},
          `${wait.until - wait.from} s at ${wait.where} for `,
          wait.train === null ? model.waitedFor(wait) : link(wait.train),
        ),
      ])
    ),
    ["Repair", change && `${change.change}: ${change.cause}`],
  ];
}

/** @type {(selection: Selection) => Facts} */
function ofTrack({ kind, id }) {
  const { station, picture, holdsOn } = state.model;
  if (kind === "train") return [["Status", "not in this plan"]];
  if (kind === "flag") {
    const leaving = station.itineraries.filter(({ from }) => station.flags[from].id === id);
    return [["Leads to", leaving.map((itinerary) => itinerary.id).join(", ") || "nothing"]];
  }
  const segments =
    kind === "segment"
      ? [station.segments.findIndex((segment) => segment.id === id)]
      : (station.platforms.find((platform) => platform.id === id)?.segments ?? []);
  /** @type {(thing: {segments: number[]}) => boolean} */
  const touches = (thing) => thing.segments.some((segment) => segments.includes(segment));
  const loss = state.criticality?.[kind === "segment" ? "segments" : "platforms"].find(
    (candidate) => candidate.id === id,
  );
  return [
    kind === "segment"
      ? ["Platform", station.platforms.find(touches)?.id]
      : ["Segments", segments.map((segment) => station.segments[segment].id).join(", ")],
    ["Itineraries", String(station.itineraries.filter(touches).length)],
    [
      "Held by",
      count(new Set(segments.flatMap((segment) => holdsOn[segment].map((hold) => hold.train))).size, "train"),
    ],
    ["Criticality", loss && harm(loss)],
    .../** @type {Facts} */ (picture.outages.filter(touches).map(({ from, until }) => ["Blocked", span(from, until)])),
  ];
}
