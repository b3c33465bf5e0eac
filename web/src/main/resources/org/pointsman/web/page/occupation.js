// The platform occupation diagram: its zoom, pan and pointer. occupation-paint.js paints it.
import { byId, tooltip } from "./dom.js";
import { span, timeOfDay } from "./format.js";
import { nameOf, plus } from "./lateness.js";
import { mean } from "./numbers.js";
import { AXIS, gutter, paint } from "./occupation-paint.js";
import { seek, select, state, update, watch, watchSize } from "./store.js";

/** @import { Occupation } from "./types.js" */

/** The seconds that a long timetable opens on, and the fewest that zooming shows. */
const OPENING_WINDOW = 3600;
const LEAST_WINDOW = 60;

/** What the other parts of the page may ask of the diagram. `showOccupation` fills it in. */
export const diagram = {
  /** The times on show. */
  times: () => [0, 1],
  /** @type {(event: MouseEvent) => {time: number, platform?: {id: string}, bar?: Occupation}} */
  under: () => ({ time: 0 }),
  /** Whether a drag that begins here moves a train, and not the view. @type {(event: MouseEvent) => boolean} */
  grabs: () => false,
};

export function showOccupation() {
  const node = byId("occupation");
  const canvas = d3.select(node);
  /** The times on show. Kept as times, so that a new plan or size leaves them in place. */
  let shown = [0, 1];
  const whole = () => d3.scaleLinear([state.model.first, state.model.last], [gutter(), node.clientWidth - 8]);
  const scale = () => whole().domain(shown);
  const zoom = d3
    .zoom()
    .filter(
      (/** @type {MouseEvent} */ event) =>
        state.model && !event.button && (event.type !== "mousedown" || (event.offsetY > AXIS && !diagram.grabs(event))),
    )
    .on("zoom", (/** @type {any} */ event) => {
      shown = event.transform.rescaleX(whole()).domain();
      // Someone who has looked away from now is not pulled back by the running clock.
      if (event.sourceEvent && state.following && (state.time < shown[0] || state.time > mean(shown)))
        update({ following: false });
      paint(node, scale());
    });

  /** @type {(middle: number, length: number) => void} */
  function frame(middle, length) {
    if (node.clientWidth === 0) return;
    const { first, last } = state.model;
    const [left, right] = whole().range();
    const seconds = Math.min(Math.max(length, LEAST_WINDOW), last - first);
    const from = Math.max(first, Math.min(middle - seconds / 2, last - seconds));
    const k = (last - first) / seconds;
    /** @type {[[number, number], [number, number]]} */
    const box = [
      [left, 0],
      [right, 1],
    ];
    zoom
      .extent(box)
      .translateExtent(box)
      .scaleExtent([1, (last - first) / LEAST_WINDOW]);
    canvas.call(zoom.transform, d3.zoomIdentity.translate(left - k * whole()(from), 0).scale(k));
  }

  const isCursorShown = () => shown[0] <= state.time && state.time <= shown[1];
  /** @param {number} factor */
  const widen = (factor) =>
    frame(factor !== 1 && isCursorShown() ? state.time : mean(shown), factor * (shown[1] - shown[0]));

  /** @param {MouseEvent} event */
  function under(event) {
    const { picture, station, rows } = state.model;
    const level = ((event.offsetY - AXIS) / (node.clientHeight - AXIS)) * rows.length;
    const row = Math.floor(level);
    const [early, time, late] = [-2, 0, 2].map((reach) => scale().invert(event.offsetX + reach));
    const bar = picture.occupations.findLast(
      (one) =>
        one.from <= late &&
        early <= one.until &&
        state.model.rowOf(one.platform) === row &&
        Math.floor((level - row) * one.lanes) === one.lane,
    );
    return { time, platform: station.platforms[rows[row]], bar: event.offsetX > gutter() ? bar : undefined };
  }

  Object.assign(diagram, { times: () => shown, under });

  canvas.call(zoom).on("dblclick.zoom", null);
  node.onpointermove = (/** @type {PointerEvent} */ event) => {
    if (!state.model) return;
    if (event.buttons && event.offsetY <= AXIS) seek(scale().invert(event.offsetX));
    const { bar } = under(event);
    node.style.cursor = diagram.grabs(event)
      ? "grab"
      : bar || event.offsetX < gutter()
        ? "pointer"
        : event.offsetY <= AXIS
          ? "ew-resize"
          : "";
    tooltip(bar && !event.buttons ? describe(bar) : undefined, event);
  };
  node.onpointerleave = () => tooltip();
  node.onclick = (/** @type {MouseEvent} */ event) => {
    if (!state.model || state.trial) return;
    const { platform, bar } = under(event);
    if (bar) select("train", state.model.trains[bar.train].id);
    else if (event.offsetX >= gutter()) seek(Math.round(scale().invert(event.offsetX)));
    else if (platform) select("platform", platform.id);
  };
  node.onkeydown = (/** @type {KeyboardEvent} */ event) => {
    const factor = { "+": 0.5, "=": 0.5, "-": 2, 0: Infinity }[event.key];
    if (factor && !event.ctrlKey && !event.metaKey) widen(factor);
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || state.model.rows.length === 0) return;
    event.preventDefault();
    const ids = state.model.rows.map((platform) => state.model.platformName(platform));
    const at = state.selection?.kind === "platform" ? ids.indexOf(state.selection.id) : -1;
    select("platform", ids[(at + step + ids.length) % ids.length]);
  };
  Object.entries({ "zoom-in": 0.5, "zoom-out": 2, "zoom-all": Infinity }).forEach(([id, factor]) =>
    byId(id).addEventListener("click", () => state.model && widen(factor)),
  );
  watchSize(node.parentElement, () => widen(1));
  watch(["scenario", "model", "time", "selection", "dark", "tab", "now", "trial"], (changed) => {
    if (changed.has("scenario")) shown = [state.time - OPENING_WINDOW / 5, state.time + (4 * OPENING_WINDOW) / 5];
    // A dispatcher looks ahead, so the view moves on once now has crossed half of it.
    const overtaken = state.following && !state.trial && changed.has("now") && state.time > mean(shown);
    const follow = overtaken || ((changed.has("time") || changed.has("tab")) && !isCursorShown());
    frame(follow ? state.time + 0.3 * (shown[1] - shown[0]) : mean(shown), shown[1] - shown[0]);
  });
}

/** @param {Occupation} bar */
function describe(bar) {
  const train = state.model.trains[bar.train];
  const doing = `${bar.standing ? "stands at" : "reserves"} platform ${state.model.platformName(bar.platform)}`;
  const booked = [
    train.bookedArrival !== null && `arr ${timeOfDay(train.bookedArrival)} ${plus(train.arrivalLateness)}`.trim(),
    train.bookedDeparture !== null && `dep ${timeOfDay(train.bookedDeparture)} ${plus(train.departureLateness)}`.trim(),
    train.plannedPlatform !== null && `platform ${state.model.platformName(train.plannedPlatform)}`,
  ].filter(Boolean);
  const lines = [
    `${nameOf(train)} ${doing}`,
    span(bar.from, bar.until),
    booked.length > 0 && `Booked: ${booked.join(", ")}`,
    state.model.stockWorking(train),
  ];
  return lines.filter(Boolean).join("\n");
}
