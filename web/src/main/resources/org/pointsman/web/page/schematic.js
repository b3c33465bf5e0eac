// The station's track, its labels, and the zoom. traffic.js draws the trains on it.
import { byId, labelWidth, tooltip } from "./dom.js";
import { short } from "./format.js";
import { berth } from "./geometry.js";
import { extent } from "./numbers.js";
import { select, state, update, watch, watchSize } from "./store.js";
import { drawMarks, drawTraffic } from "./traffic.js";

/** @import { Loss, Point } from "./types.js" */
/**
 * @typedef {object} Sheet
 * @property {(name: string) => any} layer
 * @property {(x: number) => number} x
 * @property {(y: number) => number} y
 * @property {(lines: Point[][]) => string} path
 * @property {string[]} segments the path of each
 * @property {number} pitch the pixels from one platform to the next
 * @property {(portal: number) => {x: number, y: number, side: number, room: number}} portal where its label is
 */

const LAYERS = ["berths", "under", "rails", "reaches", "over", "holds", "flags", "badges", "portals", "trains"];
const MOST_PITCH = 52;

export function showSchematic() {
  const node = byId("schematic");
  const svg = d3.select(node);
  const layers = new Map(LAYERS.map((name) => [name, svg.append("g")]));
  const zoom = d3.zoom().scaleExtent([1, 12]).on("zoom", redraw);
  /** @type {Sheet} */
  let sheet;

  function redraw() {
    zoom.translateExtent([
      [0, 0],
      [node.clientWidth, node.clientHeight],
    ]);
    sheet = measure(node, (name) => layers.get(name));
    drawTrack(sheet);
    drawLabels(sheet);
    drawMarks(sheet);
    drawTraffic(sheet);
  }

  svg.call(zoom).on("dblclick.zoom", null);
  svg.on("click", (/** @type {MouseEvent} */ event) => event.target === node && update({ selection: null }));
  svg.on("keydown", (/** @type {KeyboardEvent} */ event) => {
    const factor = { "+": 1.5, "=": 1.5, "-": 1 / 1.5, 0: 0 }[event.key];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.ctrlKey || event.metaKey) return;
    if (factor !== undefined) svg.call(zoom.scaleBy, factor);
    if (step) {
      event.preventDefault();
      const ids = state.model.station.segments.map((segment) => segment.id);
      const at = state.selection?.kind === "segment" ? ids.indexOf(state.selection.id) : -1;
      select("segment", ids[(at + step + ids.length) % ids.length]);
    }
  });
  watchSize(node.parentElement, redraw);
  watch(["model", "scenario", "criticality", "selection", "lit", "time"], (changed) => {
    if (changed.has("scenario")) svg.call(zoom.transform, d3.zoomIdentity);
    if (changed.has("model") || changed.has("criticality")) return redraw();
    if (changed.has("selection") || changed.has("lit")) drawMarks(sheet);
    drawTraffic(sheet);
  });
}

/** Fits the station to the element, with room beside it for the portals' names. @type {(node: Element, layer: Sheet["layer"]) => Sheet} */
function measure(node, layer) {
  const { station } = state.model;
  const points = [
    ...station.segments.flatMap((segment) => segment.lines.flat()),
    ...station.flags.map((flag) => flag.at),
  ];
  const [xs, ys] = [extent(points.map((at) => at.x)), extent(points.map((at) => at.y))];
  const places = station.portals.map((portal) => station.flags[portal.flag].at);
  const sides = places.map((at) => (2 * at.x < xs[0] + xs[1] ? -1 : 1));
  const rooms = station.portals.map((portal) => 11 + labelWidth(`${short(portal.id)} →`));
  /** @type {(side: number) => number} */
  const margin = (side) =>
    Math.max(side < 0 ? 70 : 36, ...rooms.filter((_, k) => sides[k] === side).map((room) => room + 64));
  const rows = d3.sort(new Set(station.platforms.map((_, k) => berth(station, k).y)));
  const gap = d3.min(d3.pairs(rows, (/** @type {number} */ a, /** @type {number} */ b) => b - a)) ?? 1;
  const height = Math.min(node.clientHeight - 26, (MOST_PITCH * (ys[1] - ys[0])) / gap);
  const zoomed = d3.zoomTransform(node);
  const x = zoomed.rescaleX(d3.scaleLinear(xs, [margin(-1), node.clientWidth - margin(1)]));
  const y = zoomed.rescaleY(d3.scaleLinear(ys, [(node.clientHeight - height) / 2, (node.clientHeight + height) / 2]));
  /** @type {Sheet["path"]} */
  const path = (lines) => lines.map((line) => d3.line()(line.map((at) => [x(at.x), y(at.y)])) ?? "").join("");
  return {
    layer,
    x,
    y,
    path,
    segments: station.segments.map((segment) => path(segment.lines)),
    pitch: y(gap) - y(0) || MOST_PITCH,
    portal: (k) => ({ x: x(places[k].x), y: y(places[k].y), side: sides[k], room: rooms[k] }),
  };
}

/** @param {Sheet} sheet */
function drawTrack(sheet) {
  const { station } = state.model;
  const losses = new Map(state.criticality?.segments.map((loss) => [loss.id, loss]));
  const worst = d3.max(losses.values(), (loss) => (loss.trainsUnserved ? 0 : loss.addedDelay)) ?? 0;
  const heat = d3.scaleSqrt([0, Math.max(1, worst)], ["#f2c94c", "#c43c00"]);
  /** Width repeats what the colour says. @type {(loss?: Loss) => [?string, ?number]} */
  const stroke = (loss) =>
    loss?.trainsUnserved
      ? ["var(--vital)", 7]
      : loss && loss.addedDelay > 0
        ? [heat(loss.addedDelay), 3 + 2.5 * Math.sqrt(loss.addedDelay / worst)]
        : [null, null];
  const segments = station.segments.map((segment, k) => ({
    id: segment.id,
    path: sheet.segments[k],
    loss: losses.get(segment.id),
  }));
  /** @typedef {typeof segments[0]} Drawn */
  sheet
    .layer("rails")
    .selectAll("path")
    .data(segments)
    .join("path")
    .attr("class", "rail")
    .attr("d", (/** @type {Drawn} */ d) => d.path)
    .style("stroke", (/** @type {Drawn} */ d) => stroke(d.loss)[0])
    .style("stroke-width", (/** @type {Drawn} */ d) => stroke(d.loss)[1]);
  sheet
    .layer("reaches")
    .selectAll("path")
    .data(segments)
    .join("path")
    .attr("class", "reach")
    .attr("d", (/** @type {Drawn} */ d) => d.path)
    .attr("data-segment", (/** @type {Drawn} */ d) => d.id)
    .on("click", (/** @type {Event} */ _, /** @type {Drawn} */ d) => select("segment", d.id))
    .on("pointermove", (/** @type {MouseEvent} */ event, /** @type {Drawn} */ d) =>
      tooltip(`Segment ${d.id}${d.loss ? `\n${harm(d.loss)}` : ""}`, event),
    )
    .on("pointerleave", () => tooltip());
}

/** @param {Loss} loss */
export function harm(loss) {
  const cost = loss.trainsUnserved ? `${loss.trainsUnserved} trains unserved` : `${loss.addedDelay} s more delay`;
  return `Without it: ${cost}${loss.essential ? ", and a connection is cut" : ""}`;
}

/** @param {Sheet} sheet */
function drawLabels({ layer, x, y, pitch, portal }) {
  const { station } = state.model;
  const size = Math.max(10, Math.min(16, pitch - 1));
  const [edge] = extent(station.segments.flatMap((segment) => segment.lines.flat().map((at) => at.x)));
  /** A platform at the left edge has its labels beyond its end, where no track is. @param {number} k */
  const isBay = (k) => k >= 0 && berth(station, k).left <= edge;
  layer("berths").text("");
  layer("badges").text("");
  station.platforms.forEach(({ id }, k) => {
    const place = berth(station, k);
    const [left, level, width] = [x(place.left), y(place.y), Math.max(18, 6 + labelWidth(short(id)))];
    const [band, badge] = ["berths", "badges"].map((name) =>
      layer(name)
        .append("g")
        .attr("class", "berth")
        .on("click", () => select("platform", id)),
    );
    band
      .append("path")
      .attr("d", `M${left},${level}H${x(place.right)}`)
      .attr("stroke-width", size - 2);
    badge
      .attr("data-platform", id)
      .attr("transform", `translate(${isBay(k) ? left - 30 - width : left + 8},${level})`)
      .on("pointermove", (/** @type {MouseEvent} */ event) => tooltip(`Platform ${id}`, event))
      .on("pointerleave", () => tooltip());
    badge
      .append("rect")
      .attr("y", -size / 2)
      .attr("width", width)
      .attr("height", size)
      .attr("rx", 3);
    badge
      .append("text")
      .attr("x", width / 2)
      .style("font-size", `${Math.min(11, size - 1)}px`)
      .text(short(id));
  });

  layer("portals").text("");
  d3.group(station.portals.keys(), (/** @type {number} */ k) => `${portal(k).x} ${portal(k).y}`).forEach(
    (/** @type {number[]} */ together) =>
      together.forEach((k, line) => {
        const [{ id, entry }, at] = [station.portals[k], portal(k)];
        const arrow = entry === at.side < 0 ? "→" : "←";
        layer("portals")
          .append("text")
          .attr("class", "portal")
          .attr("x", at.x + 7 * at.side)
          .attr("y", at.y + 12 * line)
          .attr("text-anchor", at.side < 0 ? "end" : "start")
          .text(at.side < 0 ? `${short(id)} ${arrow}` : `${arrow} ${short(id)}`);
      }),
  );

  layer("flags").text("");
  /** @type {number[][]} */
  const taken = [];
  station.flags.forEach(({ id, at }, k) => {
    const [left, level, width] = [x(at.x), y(at.y), 5.5 * short(id).length];
    const flag = layer("flags")
      .append("g")
      .datum(id)
      .attr("class", "flag")
      .attr("transform", `translate(${left},${level})`);
    flag.append("circle").attr("r", 2.6);
    const platform = station.platforms.findIndex((candidate) => candidate.flags.includes(k));
    const ends = platform < 0 ? null : berth(station, platform);
    const side = ends && 2 * at.x < ends.left + ends.right ? -1 : 1;
    const beyond = side < 0 && isBay(platform);
    const anchor = (beyond ? x(edge) : left) + 5 * side;
    const box = [side < 0 ? anchor - width : anchor, beyond ? level : level - Math.min(8, pitch / 2)];
    const free = taken.every(
      ([from, top, until]) => Math.abs(top - box[1]) >= 8 || until < box[0] || from > box[0] + width,
    );
    // A portal's flag has the portal's label, and a crowded one waits for the zoom.
    if (free && !station.portals.some((border) => border.flag === k)) {
      taken.push([...box, box[0] + width]);
      flag
        .append("text")
        .attr("x", anchor - left)
        .attr("y", box[1] - level)
        .attr("text-anchor", side < 0 ? "end" : "start")
        .text(short(id));
    }
  });
}
