// The station's track, and the zoom. schematic-labels.js names its parts, and traffic.js draws the trains on it.
import { byId, labelWidth, tooltip } from "./dom.js";
import { count, short } from "./format.js";
import { berth } from "./geometry.js";
import { extent } from "./numbers.js";
import { drawLabels } from "./schematic-labels.js";
import { select, state, update, watch, watchSize } from "./store.js";
import { drawMarks, drawTraffic } from "./traffic.js";

/** @import { Box } from "./labels.js" */
/** @import { Loss, Point } from "./types.js" */
/**
 * @typedef {object} Sheet
 * @property {(name: string) => any} layer
 * @property {(x: number) => number} x
 * @property {(y: number) => number} y
 * @property {(lines: Point[][]) => string} path
 * @property {string[]} segments the path of each
 * @property {Box[]} fixed the labels that no train may cover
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
  const rows = d3.sort(new Set(state.model.rows.map((k) => berth(station, k).y)));
  const gap = d3.min(d3.pairs(rows, (/** @type {number} */ a, /** @type {number} */ b) => b - a)) ?? 1;
  const height = Math.min(node.clientHeight - 32, (MOST_PITCH * (ys[1] - ys[0])) / gap);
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
    fixed: [],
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
      tooltip(`Track ${d.id}${d.loss ? `\n${harm(d.loss)}` : ""}`, event),
    )
    .on("pointerleave", () => tooltip());
}

/** @param {Loss} loss */
export function harm(loss) {
  const cost = loss.trainsUnserved
    ? `${count(loss.trainsUnserved, "train")} unserved`
    : `${loss.addedDelay} s more delay`;
  return `Without it: ${cost}${loss.essential ? ", and a connection is cut" : ""}`;
}
