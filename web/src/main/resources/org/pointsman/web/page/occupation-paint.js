// Paints the platform occupation diagram. Only bars in view are touched, so a whole day fits in a frame.
import { prepareCanvas } from "./dom.js";
import { minute, NEVER, short, ticks } from "./format.js";
import { tint } from "./lateness.js";
import { paintLabels } from "./occupation-labels.js";
import { isChanged, isSelected, selectedTrain, state } from "./store.js";
/** @import { Scale } from "./numbers.js" */
/** @import { Occupation } from "./types.js" */
/**
 * @typedef {[number, number, number, number]} Rectangle
 * @typedef {object} Painter
 * @property {CanvasRenderingContext2D} pen
 * @property {string} font
 * @property {(name: string) => string} colour of the theme
 * @property {(from: number, until: number, row: number, inset?: number) => Rectangle} box
 * @property {(bar: Occupation) => Rectangle} boxOf
 * @property {(interval: {from: ?number, until: ?number}) => boolean} isInView
 */

/** The height of the time axis. */
export const AXIS = 22;

/** The width of the platforms' names. */
export const gutter = () =>
  20 + 7 * Math.max(2, ...state.model.rows.map((k) => short(state.model.platformName(k)).length));

/** @type {(canvas: HTMLCanvasElement, x: Scale) => void} */
export function paint(canvas, x) {
  const { pen, width, height, font, colour } = prepareCanvas(canvas);
  const pitch = (height - AXIS) / Math.max(1, state.model.rows.length);
  const [first, last] = x.domain();
  const usualInset = Math.max(1, (pitch - 28) / 2, pitch * 0.08);
  /** @type {Painter["box"]} */
  const box = (from, until, row, inset = usualInset) => {
    const begin = x(Math.max(from, first));
    return [begin, AXIS + row * pitch + inset, Math.max(1, x(Math.min(until, last)) - begin), pitch - 2 * inset];
  };
  /** @type {Painter} */
  const painter = {
    pen,
    font,
    colour,
    box,
    boxOf({ from, until, platform, lane, lanes }) {
      const [left, top, length, whole] = box(from, until, state.model.rowOf(platform));
      return [left, top + (lane * whole) / lanes, length, whole / lanes - (lanes > 1 ? 0.5 : 0)];
    },
    isInView: ({ from, until }) => from !== null && until !== null && from <= last && until >= first,
  };
  paintRows(painter, width, pitch);
  paintAxis(painter, x, width, height);
  paintOutages(painter);
  paintOtherPlaces(painter);
  paintBars(painter);
  if (state.now !== null && state.now > first) {
    pen.fillStyle = colour("past");
    pen.fillRect(x(first), AXIS, x(Math.min(state.now, last)) - x(first), height);
  }
  if (first <= state.time && state.time <= last && state.time !== state.now) {
    pen.fillStyle = colour("ink");
    pen.fillRect(x(state.time) - 0.5, AXIS - 4, 1, height);
    pen.fill(new Path2D(`M${x(state.time) - 5},${AXIS - 6}h10l-5,6Z`));
  }
  if (state.now !== null && first <= state.now && state.now <= last) {
    pen.fillStyle = colour("accent");
    pen.fillRect(x(state.now) - 1, AXIS - 4, 2, height);
  }
  paintLabels(painter, width);
  paintTrial(painter);
  paintConflicts(painter);
}

/** While a train is being moved, the rows that it can reach are lit and the others faded. @type {(painter: Painter, width: number, pitch: number) => void} */
function paintRows({ pen, font, colour }, width, pitch) {
  const reachable = state.trial?.reachable;
  Object.assign(pen, { textAlign: "center", font: `600 ${Math.min(12, pitch - 1)}px ${font}` });
  state.model.rows.forEach((platform, row) => {
    const id = state.model.platformName(platform);
    const open = reachable?.includes(id);
    pen.fillStyle = colour(
      open ? "good-wash" : isSelected("platform", id) ? "glow" : row % 2 || reachable ? "panel" : "stripe",
    );
    pen.fillRect(0, AXIS + row * pitch, width, pitch - (reachable ? 1 : 0));
    pen.fillStyle = colour(open ? "good" : reachable ? "track" : "ink");
    pen.fillText(short(id), gutter() / 2, AXIS + (row + 0.5) * pitch + 0.5);
  });
}

/** @type {(painter: Painter, x: Scale, width: number, height: number) => void} */
function paintAxis({ pen, font, colour }, x, width, height) {
  const [left, right] = x.range();
  const now =
    state.now === null || x(state.now) < left || x(state.now) > right ? -NEVER : Math.min(x(state.now), width - 36);
  pen.font = `11px ${font}`;
  for (const { time, label } of ticks(x.domain(), right - left)) {
    pen.fillStyle = colour("line");
    pen.fillRect(Math.round(x(time)), AXIS - 3, 1, height);
    pen.fillStyle = colour("muted");
    if (x(time) < width - 24 && Math.abs(x(time) - now) > 64) pen.fillText(label, x(time), AXIS / 2 - 1);
  }
  if (now < 0) return;
  pen.fillStyle = colour("accent");
  pen.fillRect(now - 36, 2, 72, AXIS - 6);
  Object.assign(pen, { fillStyle: colour("on-accent"), font: `600 11px ${font}` }).fillText(
    `now ${minute(state.now)}`,
    now,
    AXIS / 2 - 0.5,
  );
}

/** @param {number[]} segments */
const rowsOn = (segments) =>
  state.model.rows.flatMap((platform, row) =>
    state.model.station.platforms[platform].segments.some((one) => segments.includes(one)) ? [row] : [],
  );

/** @param {Painter} painter */
function paintOutages({ pen, colour, box, isInView }) {
  for (const { segments, from, until } of state.model.outages.filter(isInView)) {
    for (const row of rowsOn(segments)) {
      const [left, top, width, height] = box(from, until, row, 0.5);
      pen.save();
      pen.strokeStyle = colour("muted");
      pen.beginPath();
      pen.rect(left, top, width, height);
      pen.clip();
      for (let at = left - height; at < left + width; at += 7) {
        pen.moveTo(at, top + height);
        pen.lineTo(at + height, top);
      }
      pen.stroke();
      pen.restore();
    }
  }
}

/** Dashed: where the changed trains stand in the other plan of a comparison, and where the chosen train is booked. @param {Painter} painter */
function paintOtherPlaces({ pen, colour, box, boxOf, isInView }) {
  const other = state.model === state.after ? state.before : state.after;
  pen.save();
  pen.strokeStyle = colour("muted");
  pen.setLineDash([3, 2]);
  for (const [train, bar] of other?.stands ?? []) {
    if (isChanged(train.id) && isInView(bar)) pen.strokeRect(...boxOf(bar));
  }
  const chosen = selectedTrain();
  const from = chosen?.bookedArrival ?? chosen?.bookedDeparture ?? null;
  const until = chosen?.bookedDeparture ?? from;
  const platform = chosen?.plannedPlatform ?? chosen?.platform ?? null;
  if (from !== null && until !== null && platform !== null && isInView({ from, until })) {
    pen.strokeStyle = colour("accent");
    pen.strokeRect(...box(from, until, state.model.rowOf(platform)));
  }
  pen.restore();
}

/** @param {Painter} painter */
function paintBars({ pen, colour, boxOf, isInView }) {
  const { trains, picture, stands } = state.model;
  const tried = new Set(state.trial?.result?.trains.map(({ id }) => id));
  const bars = picture.occupations.filter(isInView);
  for (const bar of bars) {
    const [left, top, width, height] = boxOf(bar);
    pen.globalAlpha = bar.standing && !tried.has(trains[bar.train].id) ? 1 : 0.3;
    pen.fillStyle = tint(trains[bar.train]);
    pen.fillRect(left, top, width, height);
  }
  pen.globalAlpha = 1;
  // A train that only passes has its mark on its reservation.
  for (const bar of bars.filter((one) => one.standing || !stands.has(trains[one.train]))) {
    const { id } = trains[bar.train];
    if (!isChanged(id) && !isSelected("train", id)) continue;
    // Only the long sides are marked, because a turnround's label runs across the ends.
    const [left, top, width, height] = boxOf(bar);
    const weight = isSelected("train", id) ? 2.5 : 1;
    pen.fillStyle = colour("ink");
    for (const level of [top, top + height]) pen.fillRect(left, level - weight / 2, width, weight);
  }
}

/** @param {Painter} painter */
function paintTrial({ pen, colour, boxOf, isInView }) {
  Object.assign(pen, { fillStyle: colour("accent"), strokeStyle: colour("accent"), lineWidth: 2 });
  for (const bar of state.trial?.result?.stands.filter((one) => one.standing && isInView(one)) ?? []) {
    pen.globalAlpha = 0.35;
    pen.fillRect(...boxOf(bar));
    pen.globalAlpha = 1;
    pen.strokeRect(...boxOf(bar));
  }
}

/** Each clash has a mark under the axis, and one on a platform's track a frame too. @param {Painter} painter */
function paintConflicts({ pen, colour, box, isInView }) {
  const { station, picture } = state.model;
  const tried = (state.trial?.result?.clashes ?? []).map((clash) => ({
    ...clash,
    segment: station.segments.findIndex(({ id }) => id === clash.segment),
  }));
  Object.assign(pen, { fillStyle: colour("fault"), strokeStyle: colour("fault"), lineWidth: 2.5 });
  for (const { segment, from, until } of [...picture.violations, ...tried].filter(isInView)) {
    const [left, , width] = box(Number(from), Number(until), 0);
    pen.fillRect(left, AXIS - 5, Math.max(3, width), 5);
    for (const row of rowsOn([Number(segment)])) pen.strokeRect(...box(Number(from), Number(until), row, 1));
  }
  pen.lineWidth = 1;
}
