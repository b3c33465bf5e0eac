// What is known of the selection.
import { chain, isHeldUp, link } from "./causes.js";
import { byId, element, swatch, terms } from "./dom.js";
import { count, duration, minute, plainly, span, timeOfDay } from "./format.js";
import { expectedTime, fate, nameOf, platformNode, tint } from "./lateness.js";
import { harm } from "./schematic.js";
import { selectedTrain, state, watch } from "./store.js";

/** @import { Selection, Train } from "./types.js" */
/** @typedef {[string, Node | string | false | null | undefined][]} Facts */

const KINDS = { train: "Train", segment: "Track", platform: "Platform", flag: "Signal" };
const TYPES = /** @type {Record<string, string>} */ ({
  stop: "calls",
  transit: "passes",
  destination: "terminates",
  origin: "starts",
});

export function showDetails() {
  watch(["model", "selection", "criticality"], () => {
    const { selection } = state;
    const train = selectedTrain();
    const facts = train ? ofTrain(train) : selection ? ofTrack(selection) : ofStation();
    const title = train
      ? [`Train ${nameOf(train)}`, train.line && `line ${train.line}`].filter(Boolean).join(" · ")
      : selection && `${KINDS[selection.kind]} ${selection.id}`;
    const wasOpen = byId("why")?.parentElement.open ?? false;
    const hadFocus = document.activeElement === byId("why");
    byId("details").replaceChildren(
      element("h2", {}, train && swatch(tint(train)), title ?? "Station"),
      element("dl", { className: "facts" }, ...terms(facts).flat()),
      train && isHeldUp(train) ? explanation(train, wasOpen) : "",
      selection ? "" : element("p", { className: "muted" }, "Click a train, a platform or a piece of track."),
    );
    if (hadFocus) byId("why")?.focus();
  });
}

/** @type {(train: Train, open: boolean) => Node} */
function explanation(train, open) {
  const question = element("summary", { id: "why" }, "Why does this train wait?");
  question.dataset.key = "w";
  return element(
    "details",
    { open },
    question,
    element("ol", { id: "causes" }, ...chain(train).map((words) => element("li", {}, ...words))),
  );
}

/** @returns {Facts} */
function ofStation() {
  const { station, rows, outages } = state.model;
  return [
    ["Track", `${count(rows.length, "platform")}, ${count(station.segments.length, "segment")}`],
    ["Drawing", station.automatic && "laid out automatically"],
    .../** @type {Facts} */ (
      outages
        .filter(({ until }) => until > (state.now ?? -Infinity))
        .map(({ subject, from, until }) => ["Closed", `${subject} ${span(from, until)}`])
    ),
  ];
}

/** @type {(train: Train) => Facts} */
function ofTrain(train) {
  const { model } = state;
  const change = state.after?.changed.get(train.id);
  const [from, to] = [train.entry, train.exit].map((portal) => portal !== null && model.station.portals[portal].id);
  const partners = [...train.stock, ...(model.formed.get(train.id) ?? []).map(({ id }) => id)];
  const connections = model.picture.connections.filter((one) => one.from === train.id || one.to === train.id);
  /** @type {(booked: ?number, expected: ?number, late: ?number, reported?: ?number) => Node | false} */
  const against = (booked, expected, late, reported) =>
    (booked ?? expected) !== null &&
    element(
      "span",
      {},
      booked !== null && `booked ${timeOfDay(booked)}`,
      booked !== null && expected !== null && ", ",
      expected !== null && (typeof reported === "number" ? "reported " : "expected "),
      expectedTime(expected, late, minute),
    );
  return [
    [
      "Status",
      fate(train) && element("b", { className: "bad" }, [fate(train), train.reason].filter(Boolean).join(": ")),
    ],
    ["Id", train.name !== null && train.name !== train.id && train.id],
    [
      "Runs",
      [TYPES[train.type], from && `from ${from}`, to && `to ${to}`, train.length && `${train.length} m`]
        .filter(Boolean)
        .join(", "),
    ],
    ["Platform", (train.platform ?? train.plannedPlatform) !== null && platformNode(model, train)],
    ["Arrives", against(train.bookedArrival, train.arrival, train.arrivalLateness, train.reported?.arrived)],
    ["Departs", against(train.bookedDeparture, train.departure, train.departureLateness, train.reported?.departed)],
    ["Enters", train.type === "transit" && against(train.earliest, train.moves[0]?.start ?? null, null)],
    ["Stock", partners.length > 0 && withLinks(model.stockWorking(train), partners)],
    .../** @type {Facts} */ (
      connections.map(({ from: feeder, to: onward, minTime, broken }) => [
        "Connection",
        element(
          "span",
          {},
          feeder === train.id ? "to " : "from ",
          link(feeder === train.id ? onward : feeder),
          `, ${duration(minTime)}`,
          broken && element("b", { className: "bad" }, " broken"),
        ),
      ])
    ),
    ["Change", change && `${change.change}: ${plainly(change.cause)}`],
  ];
}

/** A text in which the names of these trains are links. @type {(text: string, ids: string[]) => Node} */
function withLinks(text, ids) {
  const node = element("span");
  let rest = text;
  for (const id of ids) {
    const name = state.model.nameOf(id);
    const at = rest.indexOf(` ${name}`) + 1;
    if (at === 0) continue;
    node.append(rest.slice(0, at), link(id));
    rest = rest.slice(at + name.length);
  }
  node.append(rest);
  return node;
}

/** @type {(selection: Selection) => Facts} */
function ofTrack({ kind, id }) {
  const { station, outages, holdsOn } = state.model;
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
  const metres = station.platforms.find((platform) => platform.id === id)?.length;
  const loss = state.criticality?.[kind === "segment" ? "segments" : "platforms"].find(
    (candidate) => candidate.id === id,
  );
  return [
    kind === "segment" ? ["Platform", station.platforms.find(touches)?.id] : ["Length", metres ? `${metres} m` : ""],
    [
      "Used by",
      count(new Set(segments.flatMap((segment) => holdsOn[segment].map((hold) => hold.train))).size, "train"),
    ],
    ["Criticality", loss && harm(loss)],
    .../** @type {Facts} */ (outages.filter(touches).map(({ from, until }) => ["Closed", span(from, until)])),
  ];
}
