// The schematic of a layout's page. A label is drawn only where it covers no other label, signal or track.
import { byId, labelWidth } from "./dom.js";
import { chosen, chosenSegments, path, picture, shape, signals, station } from "./layout-model.js";
import { extent, lastOf } from "./numbers.js";

/** @import { Place } from "./layout-model.js" */

const points = station.segments.flatMap((segment) => segment.lines.flat());
const [width, height] = [extent(points.map((at) => at.x))[1], extent(points.map((at) => at.y))[1]];

/** The portals at each place, under their common name. */
const borders = [...d3.group(station.portals, (portal) => portal.id.replace(/-(in|out)$/, ""))];

/** 1 if trains pass the flag to the right, and -1 if to the left. @param {number} flag */
function facing(flag) {
  const way = station.itineraries.find(({ from, to }) => from === flag || to === flag);
  const ends = way
    ? [way.from, way.to]
    : [station.platforms.find((p) => p.flags.includes(flag))?.flags.find((k) => k !== flag) ?? flag, flag];
  return station.flags[ends[1]].at.x >= station.flags[ends[0]].at.x ? 1 : -1;
}

/** @param {(flag: number) => void} onSignal */
export function drawDiagram(onSignal) {
  const node = byId("diagram");
  const svg = d3.select(node).text("");
  const margin = 30 + extent(borders.map(([name]) => labelWidth(name)))[1];
  const unit = Math.min(40, (node.clientWidth - 2 * margin) / width);
  // Rows may be drawn further apart than columns, which keeps all diagonals at one angle.
  const pitch = Math.min(Math.max(unit, Math.min(2 * unit, 34)), (node.clientHeight - 40) / Math.max(1, height));
  const zoom = d3.zoomTransform(node);
  /** @param {Place} at */
  const place = ({ x, y }) =>
    zoom.apply([node.clientWidth / 2 + (x - width / 2) * unit, node.clientHeight / 2 + (y - height / 2) * pitch]);
  const lines = station.segments.map((segment) => segment.lines.map((line) => line.map(place)));
  const room = new Room(lines.flat());

  station.platforms.forEach(({ flags }, k) => {
    const band = {
      class: "edge",
      "stroke-width": Math.min(14, 0.7 * pitch * zoom.k),
      d: path([flags.map((flag) => place(station.flags[flag].at))]),
    };
    if (!picture.platforms[k].section) shape(svg, "path", band);
  });
  for (const [k, { id }] of station.segments.entries())
    shape(svg, "path", { class: "track", d: path(lines[k]) }, `Segment ${id}`);
  drawChosen(
    svg,
    chosenSegments().map((k) => lines[k]),
  );
  markSwitches(svg, lines);
  drawNumbers(svg, place);
  for (const [name, portals] of borders) {
    const { at } = station.flags[portals[0].flag];
    const [[x, y], side] = [place(at), facing(portals[0].flag) * (portals[0].entry ? -1 : 1)];
    const guessed = picture.guesses.some((guess) => guess.kind === "portal" && guess.id === name);
    const arrow = portals.length > 1 ? usualArrow(name, side) : portals[0].entry === side < 0 ? "→" : "←";
    shape(svg, "text", { x: x + 5 * side, y, "text-anchor": side < 0 ? "end" : "start" })
      .style("fill", guessed ? "var(--guess)" : null)
      .text(side < 0 ? `${name} ${arrow}` : `${arrow} ${name}`);
  }
  for (const k of signals) {
    const [[x, y], way] = [place(station.flags[k].at), facing(k)];
    const post = {
      class: picture.flags[k].guessed ? "post guessed" : "post",
      d: picture.flags[k].signal ? `M${x - 5 * way},${y - 5}v10L${x + 4 * way},${y}Z` : `M${x - 1.5},${y - 5}h3v10h-3Z`,
    };
    shape(svg, "path", post, `Flag ${station.flags[k].id}`).on("click", () => onSignal(k));
    room.take([x - 4, y - 4, x + 4, y + 4]);
  }
  for (const k of signals.filter((flag) => picture.flags[flag].signal)) {
    const { id, at } = station.flags[k];
    const [[x, y], span] = [place(at), 0.82 * labelWidth(id)];
    const box = [-10, 10]
      .flatMap((dy) => [x - span / 2, x - span + 3, x - 3].map((left) => [left, y + dy - 4, left + span, y + dy + 4]))
      .find((candidate) => room.isFree(candidate));
    if (box) shape(svg, "text", { class: "small", x: room.take(box)[0], y: box[1] + 4 }).text(id);
  }
}

/** All that the itinerary holds is pale. Of a switch, only the legs that it runs over are bold. @type {(svg: any, segments: number[][][][]) => void} */
function drawChosen(svg, segments) {
  /** @type {(line: number[][], others?: number[][][]) => boolean} */
  const meets = (line, others = []) =>
    others.flat().some(([x, y]) => [line[0], lastOf(line)].some((end) => Math.hypot(end[0] - x, end[1] - y) < 0.5));
  const run = segments.flatMap((lines, k) =>
    lines.filter((line) => lines.length === 1 || meets(line, segments[k - 1]) || meets(line, segments[k + 1])),
  );
  shape(svg, "path", { class: "chosen", d: path(segments.flat()), opacity: 0.25 });
  shape(svg, "path", { class: "chosen", d: path(run) });
}

/** @type {(name: string, side: number) => string} */
function usualArrow(name, side) {
  const usual = picture.usual[name];
  return usual === "both" ? "↔" : (usual === "in") === side < 0 ? "→" : "←";
}

/** A divided platform is labelled by its sections. @type {(svg: any, place: (at: Place) => number[]) => void} */
function drawNumbers(svg, place) {
  let whole = picture.platforms[0];
  station.platforms.forEach(({ id, flags }, k) => {
    const platform = picture.platforms[k];
    whole = platform.section ? whole : platform;
    if (!platform.section && picture.platforms[k + 1]?.section) return;
    const [one, other] = flags.map((flag) => place(station.flags[flag].at));
    const label = {
      class: whole.guessed ? "number guessed" : "number",
      x: (one[0] + other[0]) / 2,
      y: (one[1] + other[1]) / 2,
    };
    shape(svg, "text", label).text(id).append("title").text(`Platform ${id}, ${platform.length} m`);
  });
}

/** Rings the switches with a guess. A switch lies where most lines of its segment meet. @type {(svg: any, lines: number[][][][]) => void} */
function markSwitches(svg, lines) {
  picture.guesses.forEach(({ kind, id, what }, k) => {
    const segment = kind === "switch" ? station.segments.findIndex((each) => each.id === id) : -1;
    if (segment < 0) return;
    const ends = lines[segment].flatMap((line) => [line[0], lastOf(line)]);
    const [cx, cy] = lastOf(d3.sort(ends, (end) => ends.filter((other) => String(other) === String(end)).length));
    const r = k === chosen.guess ? 9 : what.some((guess) => guess !== "speed") ? 6 : 2.5;
    shape(
      svg,
      "circle",
      { class: k === chosen.guess ? "ring picked" : "ring", cx, cy, r },
      `Switch ${id}: guessed ${what.join(", ")}`,
    );
  });
}

/** What is drawn so far, as boxes of left, top, right and bottom. */
class Room {
  /** @param {number[][][]} lines */
  constructor(lines) {
    /** @type {number[][]} */
    this.boxes = [];
    for (const [[x0, y0], [x1, y1]] of lines.flatMap((line) => d3.pairs(line))) {
      const steps = y0 === y1 ? 1 : Math.min(60, Math.ceil(Math.abs(y1 - y0) / 4));
      for (let k = 0; k < steps; k++) {
        const xs = [k, k + 1].map((step) => x0 + ((x1 - x0) * step) / steps);
        const ys = [k, k + 1].map((step) => y0 + ((y1 - y0) * step) / steps);
        this.take([Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)]);
      }
    }
  }

  /** @param {number[]} box */
  take(box) {
    this.boxes.push(box);
    return box;
  }

  /** @param {number[]} box */
  isFree([left, top, right, bottom]) {
    return this.boxes.every((box) => box[2] < left - 1 || box[0] > right + 1 || box[3] < top || box[1] > bottom);
  }
}
