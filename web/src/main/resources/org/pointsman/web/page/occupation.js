// The platform occupation diagram: its zoom, pan and pointer. occupation-paint.js paints it.
import { byId, tooltip } from "./dom.js";
import { span } from "./format.js";
import { mean } from "./numbers.js";
import { AXIS, gutter, paint } from "./occupation-paint.js";
import { seek, select, state, watch, watchSize } from "./store.js";

/** @import { Occupation } from "./types.js" */

/** The seconds that a long timetable opens on, and the fewest that zooming shows. */
const OPENING_WINDOW = 2 * 3600;
const LEAST_WINDOW = 60;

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
        state.model && !event.button && (event.type !== "mousedown" || event.offsetY > AXIS),
    )
    .on("zoom", (/** @type {any} */ event) => {
      shown = event.transform.rescaleX(whole()).domain();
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
    const { picture, station } = state.model;
    const platform = Math.floor(((event.offsetY - AXIS) / (node.clientHeight - AXIS)) * station.platforms.length);
    const [early, late] = [-2, 2].map((reach) => scale().invert(event.offsetX + reach));
    const bar = picture.occupations.findLast((b) => b.platform === platform && b.from <= late && early <= b.until);
    return { platform: station.platforms[platform], bar: event.offsetX > gutter() ? bar : undefined };
  }

  canvas.call(zoom).on("dblclick.zoom", null);
  node.onpointermove = (/** @type {PointerEvent} */ event) => {
    if (!state.model) return;
    if (event.buttons && event.offsetY <= AXIS) seek(scale().invert(event.offsetX));
    const { bar } = under(event);
    node.style.cursor = bar || event.offsetX < gutter() ? "pointer" : event.offsetY <= AXIS ? "ew-resize" : "";
    tooltip(bar && !event.buttons ? describe(bar) : undefined, event);
  };
  node.onpointerleave = () => tooltip();
  node.onclick = (/** @type {MouseEvent} */ event) => {
    if (!state.model) return;
    const { platform, bar } = under(event);
    if (bar) select("train", state.model.trains[bar.train].id);
    else if (event.offsetX >= gutter()) seek(Math.round(scale().invert(event.offsetX)));
    else if (platform) select("platform", platform.id);
  };
  node.onkeydown = (/** @type {KeyboardEvent} */ event) => {
    const factor = { "+": 0.5, "=": 0.5, "-": 2, 0: Infinity }[event.key];
    if (factor && !event.ctrlKey && !event.metaKey) widen(factor);
  };
  Object.entries({ "zoom-in": 0.5, "zoom-out": 2, "zoom-all": Infinity }).forEach(([id, factor]) =>
    byId(id).addEventListener("click", () => state.model && widen(factor)),
  );
  watchSize(node.parentElement, () => widen(1));
  watch(["scenario", "model", "time", "selection", "dark", "tab"], (changed) => {
    if (changed.has("scenario")) shown = [state.time - OPENING_WINDOW / 2, state.time + OPENING_WINDOW / 2];
    const follow = (changed.has("time") || changed.has("tab")) && !isCursorShown();
    frame(follow ? state.time + 0.3 * (shown[1] - shown[0]) : mean(shown), shown[1] - shown[0]);
  });
}

/** @param {Occupation} bar */
function describe(bar) {
  const train = state.model.trains[bar.train];
  const doing = `${bar.standing ? "stands at" : "reserves"} platform ${state.model.platformName(bar.platform)}`;
  return `${train.id} ${doing}\n${span(bar.from, bar.until)}${train.delay ? `\nDelay ${train.delay} s` : ""}`;
}
