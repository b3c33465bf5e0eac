// Paints the platform occupation diagram. Only bars in view are touched, so a whole day fits in a frame.
import { short, ticks } from "./format.js";
import { fill, ink } from "./model.js";
import { isChanged, isSelected, state } from "./store.js";
/** @import { Scale } from "./numbers.js" */
/** @import { Occupation } from "./types.js" */
/**
 * @typedef {object} Painter
 * @property {CanvasRenderingContext2D} pen
 * @property {(name: string) => string} colour of the theme
 * @property {(from: number, until: number, platform: number, inset?: number) => [number, number, number, number]} box
 * @property {(interval: {from: ?number, until: ?number}) => boolean} isInView
 */

/** The height of the time axis. */
export const AXIS = 22;

/** The width of the platforms' names. */
export const gutter = () => 20 + 7 * Math.max(2, ...state.model.station.platforms.map(({ id }) => short(id).length));

/** @type {(canvas: HTMLCanvasElement, x: Scale) => void} */
export function paint(canvas, x) {
  const [width, height] = [canvas.clientWidth, canvas.clientHeight];
  const pixels = { width: Math.round(width * devicePixelRatio), height: Math.round(height * devicePixelRatio) };
  if (canvas.width !== pixels.width || canvas.height !== pixels.height) Object.assign(canvas, pixels);
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  const style = getComputedStyle(canvas);
  const { platforms } = state.model.station;
  const row = (height - AXIS) / Math.max(1, platforms.length);
  const [[first, last], [left, right]] = [x.domain(), x.range()];
  /** @type {Painter} */
  const painter = {
    pen,
    colour: (name) => style.getPropertyValue(`--${name}`),
    box(from, until, platform, inset = Math.max(1, (row - 22) / 2, row * 0.1)) {
      const begin = x(Math.max(from, first));
      return [begin, AXIS + platform * row + inset, Math.max(1, x(Math.min(until, last)) - begin), row - 2 * inset];
    },
    isInView: ({ from, until }) => from !== null && until !== null && from <= last && until >= first,
  };
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  pen.clearRect(0, 0, width, height);
  pen.textBaseline = "middle";
  pen.textAlign = "center";
  pen.font = `600 ${Math.min(12, row - 1)}px ${style.fontFamily}`;
  platforms.forEach(({ id }, k) => {
    pen.fillStyle = painter.colour(isSelected("platform", id) ? "glow" : k % 2 ? "panel" : "stripe");
    pen.fillRect(0, AXIS + k * row, width, row);
    pen.fillStyle = painter.colour("ink");
    pen.fillText(short(id), left / 2, AXIS + (k + 0.5) * row + 0.5);
  });
  pen.font = `11px ${style.fontFamily}`;
  for (const { time, label } of ticks([first, last], right - left)) {
    pen.fillStyle = painter.colour("line");
    pen.fillRect(Math.round(x(time)), AXIS - 3, 1, height);
    pen.fillStyle = painter.colour("muted");
    if (x(time) < width - 24) pen.fillText(label, x(time), AXIS / 2);
  }
  pen.textAlign = "left";
  pen.font = `600 ${Math.min(11, row - 3)}px ${style.fontFamily}`;
  paintOutages(painter);
  paintOldPlaces(painter);
  paintBars(painter);
  paintConflicts(painter);
  if (first <= state.time && state.time <= last) {
    pen.fillStyle = painter.colour("ink");
    pen.fillRect(x(state.time) - 0.75, AXIS - 4, 1.5, height);
    pen.fill(new Path2D(`M${x(state.time) - 5},${AXIS - 6}h10l-5,6Z`));
  }
}

/** @param {number[]} segments */
const platformsOn = (segments) =>
  state.model.station.platforms.flatMap((platform, k) =>
    platform.segments.some((s) => segments.includes(s)) ? [k] : [],
  );

/** @param {Painter} painter */
function paintOutages({ pen, colour, box, isInView }) {
  for (const { segments, from, until } of state.model.picture.outages.filter(isInView)) {
    for (const platform of platformsOn(segments)) {
      const [left, top, width, height] = box(from, until, platform, 0.5);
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

/** Where the changed trains stood in the other plan of the comparison. @param {Painter} painter */
function paintOldPlaces({ pen, colour, box, isInView }) {
  const other = state.model === state.after ? state.before : state.after;
  pen.save();
  pen.strokeStyle = colour("muted");
  pen.setLineDash([3, 2]);
  other?.picture.occupations.forEach((bar) => {
    const train = other.trains[bar.train];
    if (isChanged(train.id) && isInView(bar) && (bar.standing || !other.stands.has(train)))
      pen.strokeRect(...box(bar.from, bar.until, bar.platform));
  });
  pen.restore();
}

/** @param {Painter} painter */
function paintBars({ pen, colour, box, isInView }) {
  const { trains, picture, stands } = state.model;
  const bars = picture.occupations.filter(isInView);
  for (const bar of bars) {
    pen.globalAlpha = bar.standing ? 1 : 0.35;
    pen.fillStyle = fill(trains[bar.train]);
    pen.fillRect(...box(bar.from, bar.until, bar.platform));
  }
  pen.globalAlpha = 1;
  pen.strokeStyle = colour("ink");
  /** A train that only passes has its mark on its reservation. @param {Occupation} bar */
  const isMain = (bar) => bar.standing || !stands.has(trains[bar.train]);
  const main = d3.sort(bars.filter(isMain), (/** @type {Occupation} */ bar) => bar.from);
  const edge = new Map();
  for (const bar of main.reverse()) {
    const train = trains[bar.train];
    const [left, top, width, height] = box(bar.from, bar.until, bar.platform);
    if (isChanged(train.id) || isSelected("train", train.id)) {
      pen.lineWidth = isSelected("train", train.id) ? 2.5 : 1.2;
      pen.strokeRect(left, top, width, height);
    }
    const onward = bar.forms === null ? undefined : stands.get(trains[bar.forms]);
    const stock = train.formedBy === null ? undefined : state.model.byId.get(train.formedBy);
    const joined = stock && stands.get(stock);
    if (joined && isInView(joined)) continue;
    const whole = onward ? box(bar.from, onward.until, bar.platform)[2] : width;
    const room = (edge.get(bar.platform) ?? pen.canvas.clientWidth) - left;
    edge.set(bar.platform, left);
    if (height >= 7 && room >= 20) paintLabel(pen, bar, [left, top + height / 2 + 0.5], whole, room, colour("ink"));
  }
  pen.lineWidth = 1;
}

/**
 * Names a bar, or both trains of a turnround: inside if that fits, else beside it if there is room before the next.
 * @type {(pen: CanvasRenderingContext2D, bar: Occupation, at: number[], width: number, room: number, outsideInk: string) => void}
 */
function paintLabel(pen, bar, [left, middle], width, room, outsideInk) {
  const { trains } = state.model;
  const names = [bar.train, ...(bar.forms === null ? [] : [bar.forms])].map(
    (k) => (isChanged(trains[k].id) ? "◆ " : "") + short(trains[k].id),
  );
  const inside = [names.join(" › "), names[0]].find((label) => pen.measureText(label).width + 5 <= width);
  const outside = [names[0], ...(isChanged(trains[bar.train].id) ? ["◆"] : [])].find(
    (label) => width + pen.measureText(label).width + 8 <= room,
  );
  pen.fillStyle = inside && bar.standing ? ink(trains[bar.train]) : outsideInk;
  if (inside) pen.fillText(inside, left + 3, middle);
  else if (outside && width >= 4) pen.fillText(outside, left + width + 3, middle);
}

/** Each conflict has a mark under the axis, and one on a platform's track a frame too. @type {(painter: Painter) => void} */
function paintConflicts({ pen, colour, box, isInView }) {
  pen.fillStyle = pen.strokeStyle = colour("fault");
  pen.lineWidth = 2.5;
  for (const { segment, from, until } of state.model.picture.violations.filter(isInView)) {
    const [left, , width] = box(Number(from), Number(until), 0);
    pen.fillRect(left, AXIS - 5, Math.max(3, width), 5);
    platformsOn([Number(segment)]).forEach((platform) =>
      pen.strokeRect(...box(Number(from), Number(until), platform, 1)),
    );
  }
  pen.lineWidth = 1;
}
