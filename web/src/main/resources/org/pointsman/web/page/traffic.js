// What changes on the schematic: trains, their reservations, outages, conflicts and highlights.
import { labelWidth, tooltip } from "./dom.js";
import { count, short } from "./format.js";
import { course, position } from "./geometry.js";
import { Labels, overlap } from "./labels.js";
import { lateness, nameOf, plus, routeTint, tint } from "./lateness.js";
import { due, start } from "./model.js";
import { isChanged, isSelected, select, selectedTrain, state } from "./store.js";

/** @import { Box } from "./labels.js" */
/** @import { Sheet } from "./schematic.js" */
/** @import { Train } from "./types.js" */
/** @typedef {{kind: string, path: string, colour?: string}} Stroke */
/** @typedef {{train: Train, label: string, x: number, y: number, heading: number, queued: boolean, note: string}} Marker */

const NOSE = 6;
/** The pixels of each step by which a marker slides out of the way. */
const SLIDE = 8;

/** @type {(label: string) => number} */
const widthOf = (label) => 7 + labelWidth(label);

/** @type {(layer: any, strokes: Stroke[]) => void} */
function drawStrokes(layer, strokes) {
  layer
    .selectAll("path")
    .data(strokes)
    .join("path")
    .attr("class", (/** @type {Stroke} */ d) => d.kind)
    .attr("d", (/** @type {Stroke} */ d) => d.path)
    .attr("stroke", (/** @type {Stroke} */ d) => d.colour);
}

/** The selection, and the itineraries that are lit. @param {Sheet} sheet */
export function drawMarks(sheet) {
  const { station } = state.model;
  /** @type {(itinerary: number) => string} */
  const way = (itinerary) => sheet.path([course(station, station.itineraries[itinerary]).points]);
  const segments = [
    ...station.segments.flatMap((segment, k) => (isSelected("segment", segment.id) ? [k] : [])),
    ...station.platforms.flatMap((platform) => (isSelected("platform", platform.id) ? platform.segments : [])),
  ];
  const chosen = [...segments.map((segment) => sheet.segments[segment]), ...state.lit.map(way)];
  const journey = selectedTrain()?.moves.map((move) => way(move.itinerary)) ?? [];
  drawStrokes(
    sheet.layer("under"),
    [...chosen, ...journey].map((path) => ({ kind: "mark glow", path })),
  );
  drawStrokes(sheet.layer("over"), state.criticality ? [] : chosen.map((path) => ({ kind: "mark lit", path })));
  sheet
    .layer("flags")
    .selectAll("g")
    .classed("chosen", (/** @type {string} */ id) => isSelected("flag", id));
}

/** @param {Sheet} sheet */
export function drawTraffic(sheet) {
  const { model, time } = state;
  const present = state.criticality ? [] : model.present(time);
  /** @type {Stroke[]} */
  const strokes = [];
  /** @type {Map<number, boolean>} Whether a conflict on the segment is in force now. */
  const clashes = new Map();
  for (const { segment, from, until } of model.picture.violations) {
    if (segment !== null) clashes.set(segment, clashes.get(segment) || (Number(from) <= time && time < Number(until)));
  }
  clashes.forEach((now, segment) =>
    strokes.push({ kind: `mark conflict${now ? "" : " ahead"}`, path: sheet.segments[segment] }),
  );
  for (const { segments, from } of model.outages.filter((outage) => time < outage.until)) {
    strokes.push({
      kind: `mark blocked${from <= time ? "" : " ahead"}`,
      path: segments.map((segment) => sheet.segments[segment]).join(""),
    });
  }
  for (const train of present) {
    const held = train.holds.filter(([, from, until]) => from <= time && time < until);
    strokes.push({
      kind: "hold",
      path: held.map(([segment]) => sheet.segments[segment]).join(""),
      colour: routeTint(train),
    });
  }
  drawStrokes(sheet.layer("holds"), strokes);
  drawMarkers(sheet, apart(sheet, [...onTrack(sheet, present), ...queued(sheet, present)]));
}

/** @param {Sheet} sheet */
const heightOf = (sheet) => Math.max(13, Math.min(17, sheet.pitch));

/**
 * Slides each marker along its track until it covers no label. One that finds no room loses its text, and the signals'
 * names under a marker are hidden.
 * @type {(sheet: Sheet, markers: Marker[]) => Marker[]}
 */
function apart(sheet, markers) {
  const labels = new Labels(sheet.fixed);
  const placed = d3
    .sort(markers, (marker) => !isSelected("train", marker.train.id))
    .map((marker) => {
      const size = { width: widthOf(marker.label) + 2, height: heightOf(sheet) - 0.5 };
      const slides = d3.range(0, 3 * size.width, SLIDE).flatMap((by) => [-by, by]);
      return labels.place(slides.map((by) => ({ ...marker, ...size, x: marker.x + by }))) ?? { ...marker, label: "" };
    });
  const covering = labels.taken.slice(sheet.fixed.length);
  sheet
    .layer("flags")
    .selectAll("text")
    .classed("covered", (/** @type {Box} */ box) => covering.some((other) => overlap(box, other)));
  return placed;
}

/** @type {(train: Train) => string} */
const labelOf = (train) =>
  (isChanged(train.id) ? "◆ " : "") + `${short(nameOf(train))} ${plus(lateness(train))}`.trim();

/** @type {(sheet: Sheet, present: Train[]) => Marker[]} */
function onTrack(sheet, present) {
  return present.flatMap((train) => {
    const place = position(state.model, train, state.time);
    if (!place) return [];
    const label = labelOf(train);
    const front = sheet.x(place.at.x);
    // A train that has just entered would cover its portal's name.
    const entering = train.entry !== null && state.time < start(train) + train.moves[0].runTime;
    const inside = entering ? Math.abs(front - sheet.portal(Number(train.entry)).x) : Infinity;
    const x = front + place.heading * (widthOf(label) / 2 - Math.min(inside, widthOf(label)));
    return [{ train, label, x, y: sheet.y(place.at.y), heading: place.heading, queued: false, note: nameOf(train) }];
  });
}

/** A queue stands beside its portal: the name of its one train, or the number of them. @type {(sheet: Sheet, present: Train[]) => Marker[]} */
function queued(sheet, present) {
  const waiting = d3.sort(
    present.filter((train) => train.entry !== null && due(train) <= state.time && state.time < start(train)),
    start,
  );
  return d3
    .groups(waiting, (train) => Number(train.entry))
    .map((/** @type {[number, Train[]]} */ [entry, queue]) => {
      const { x, y, side, room } = sheet.portal(entry);
      const label = queue.length > 1 ? count(queue.length, "train") : short(nameOf(queue[0]), 9);
      const note = `Waiting outside: ${queue.map(nameOf).join(", ")}`;
      return { train: queue[0], label, x: x + side * (room + widthOf(label) / 2), y, heading: 0, queued: true, note };
    });
}

/** @type {(sheet: Sheet, markers: Marker[]) => void} */
function drawMarkers(sheet, markers) {
  const half = heightOf(sheet) / 2;
  /** @param {Marker} marker */
  const outline = ({ label, heading }) => {
    const [front, nose] = [((heading || 1) * widthOf(label)) / 2, heading * NOSE];
    return `M${-front},${-half}H${front}l${nose},${half}l${-nose},${half}H${-front}Z`;
  };
  const groups = sheet
    .layer("trains")
    .selectAll("g")
    .data(markers, (/** @type {Marker} */ d) => d.train.id)
    .join((/** @type {any} */ enter) => {
      const group = enter.append("g");
      group.append("path");
      group.append("text");
      return group
        .on("click", (/** @type {Event} */ _, /** @type {Marker} */ d) => select("train", d.train.id))
        .on("pointermove", (/** @type {MouseEvent} */ event, /** @type {Marker} */ d) => tooltip(d.note, event))
        .on("pointerleave", () => tooltip());
    })
    .attr(
      "class",
      (/** @type {Marker} */ d) =>
        `train${d.queued ? " queued" : ""}${isSelected("train", d.train.id) ? " chosen" : ""}`,
    )
    .attr("transform", (/** @type {Marker} */ d) => `translate(${d.x},${d.y})`);
  groups
    .select("path")
    .attr("d", outline)
    .style("fill", (/** @type {Marker} */ d) => tint(d.train));
  groups.select("text").text((/** @type {Marker} */ d) => d.label);
}
