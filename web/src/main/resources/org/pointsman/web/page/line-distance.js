// The time-distance chart: the front of each train, along one corridor.
import { byId, labelWidth, option } from "./dom.js";
import { short } from "./format.js";
import { Chart } from "./line-chart.js";
import { awaited, change, corridors, lasting, onChange, picture, trains, view, when } from "./line-model.js";
import { fill } from "./model.js";
import { extent, lastOf, mean } from "./numbers.js";

/** @import { Scale } from "./numbers.js" */
/** @import { Run } from "./line-model.js" */
/** @import { Band, Design } from "./line-chart.js" */
/**
 * @typedef {Map<number, number[]>} Corridor
 * @typedef {{time: number, least: number, leaves: number, ends: number[], middle: number, resource: number}} Leg
 * @typedef {{time: number, place: number, resource: number}} Spot
 * @typedef {{train: Run, points: Spot[]}} Trace
 * @typedef {{bands: Band[], traces: Trace[]}} Layout
 */

/** How many pixels from a line the pointer still picks it. */
const REACH = 6;
/** Among more traces than this, lines are thin, and only those that go on for so many pixels are named. */
const CROWD = 120;
const LEAST_NAMED = 300;
/** A train that skips more of a corridor has gone another way, as round a ring. */
const LONGEST_LEAP = 0.06;

/** The unbroken parts of a train's run that lie in a corridor. @type {(train: Run, corridor: Corridor, leap: number) => Trace[]} */
function traces(train, corridor, leap) {
  /** @type {Leg[][]} */
  const parts = [[]];
  train.passages.forEach(({ time, least, resources }, k) => {
    const known = resources.filter((resource) => corridor.has(resource));
    if (known.length === 0) return lastOf(parts).length && parts.push([]);
    const ends = extent(known.flatMap((resource) => corridor.get(resource) ?? []));
    const leaves = train.passages[k + 1]?.time ?? train.end;
    const before = lastOf(parts).at(-1)?.ends ?? ends;
    if (Math.max(ends[0] - before[1], before[0] - ends[1]) > leap) parts.push([]);
    lastOf(parts).push({ time, least, leaves, ends, middle: mean(ends), resource: known[0] });
  });
  return parts.filter((part) => part.length > 1).map((part) => ({ train, points: points(part) }));
}

/** A train runs through each place in its least time, and waits at the far end. @type {(part: Leg[]) => Spot[]} */
function points(part) {
  /** @type {number | undefined} */
  let reached;
  return part.flatMap(({ time, least, leaves, ends, resource }, k) => {
    const heading = Math.sign(part[Math.min(k + 2, part.length - 1)].middle - part[Math.max(k - 2, 0)].middle) || 1;
    const [near, far] = heading > 0 ? ends : ends.toReversed();
    const start = reached ?? near;
    // Resources that overlap must not make the front step back.
    reached = heading * (far - start) > 0 ? far : start;
    return [
      { time, place: start, resource },
      { time: Math.min(time + least, leaves), place: reached, resource },
      { time: leaves, place: reached, resource },
    ];
  });
}

/** Resources at one place share a band, which has the name of the first. @param {Corridor} corridor */
function bands(corridor) {
  /** @type {Band[]} */
  const list = [];
  for (const [resource, [from, to]] of corridor) {
    if (list.length === 0 || (to > from && from >= lastOf(list).to)) {
      list.push({ name: picture.resources[resource], from, to });
    } else {
      lastOf(list).to = Math.max(lastOf(list).to, (from + to) / 2);
    }
  }
  const [first, last] = extent([...corridor.values()].flat());
  Object.assign(list[0], { from: first });
  Object.assign(lastOf(list), { to: last });
  return list;
}

/** @type {Layout[]} */
const layouts = [];

function layout() {
  layouts[view.corridor] ??= layOut(corridors[view.corridor]);
  return layouts[view.corridor];
}

/** @type {(corridor: Corridor) => Layout} */
function layOut(corridor) {
  const list = bands(corridor);
  const leap = (lastOf(list).to - list[0].from) * Math.max(LONGEST_LEAP, 3 / list.length);
  return { bands: list, traces: trains.flatMap((train) => traces(train, corridor, leap)) };
}

const inView = () =>
  layout().traces.filter(({ points }) => points[0].time <= view.times[1] && lastOf(points).time >= view.times[0]);

/** @type {Design["paint"]} */
function paint(pen, x, y, colour) {
  /** @param {Trace} trace */
  const isLit = ({ train }) => train === view.chosen || train === view.pointed;
  const shown = d3.sort(inView(), isLit);
  const line = d3
    .line(
      (/** @type {Spot} */ point) => x(point.time),
      (point) => y(point.place),
    )
    .context(pen);
  pen.lineJoin = "round";
  for (const trace of shown) {
    pen.globalAlpha = view.chosen && !isLit(trace) ? 0.45 : 1;
    pen.strokeStyle = fill(trace.train);
    pen.lineWidth = isLit(trace) ? 3.2 : shown.length > CROWD ? 1 : 1.6;
    pen.beginPath();
    line(trace.points);
    pen.stroke();
  }
  pen.globalAlpha = 1;
  paintNames(pen, shown.reverse(), x, y, colour);
}

/** Names each train where it comes into view, unless another name is there. @type {(pen: CanvasRenderingContext2D, shown: Trace[], x: Scale, y: Scale, colour: (name: string) => string) => void} */
function paintNames(pen, shown, x, y, colour) {
  const [[left, right], [top, bottom]] = [x.range(), y.range()];
  /** @type {{left: number, top: number, width: number}[]} */
  const taken = [];
  Object.assign(pen, { fillStyle: colour("ink"), strokeStyle: colour("panel"), lineWidth: 3 });
  for (const { train, points } of shown) {
    const first = points.find(({ time, place }) => x(time) >= left && y(place) >= top - 1 && y(place) <= bottom + 1);
    if (!first) continue;
    if (shown.length > CROWD && train !== view.chosen && x(lastOf(points).time) - x(first.time) < LEAST_NAMED) continue;
    const name = short(train.id);
    const width = labelWidth(name) + 6;
    const box = { left: x(first.time) + 5, top: Math.max(top + 4, Math.min(bottom - 4, y(first.place))), width };
    /** @param {typeof box} other */
    const hides = (other) =>
      Math.abs(other.top - box.top) < 13 && other.left < box.left + width && box.left < other.left + other.width;
    if (box.left + width > right + 8 || taken.some(hides)) continue;
    taken.push(box);
    pen.strokeText(name, box.left, box.top);
    pen.fillText(name, box.left, box.top);
  }
}

/** @type {Design["under"]} */
function under(left, top, x, y) {
  /** @type {{distance: number, train?: Run, from?: Spot, to?: Spot}} */
  let best = { distance: REACH };
  const [early, late] = [x.invert(left - REACH), x.invert(left + REACH)];
  for (const { train, points } of inView()) {
    for (let k = 1; k < points.length && points[k - 1].time <= late; k++) {
      const [from, to] = [points[k - 1], points[k]];
      if (to.time < early) continue;
      const [across, down] = [x(to.time) - x(from.time), y(to.place) - y(from.place)];
      const [dx, dy] = [left - x(from.time), top - y(from.place)];
      const share = Math.max(0, Math.min(1, (dx * across + dy * down) / (across ** 2 + down ** 2)));
      const distance = Math.hypot(dx - share * across, dy - share * down);
      if (distance < best.distance) best = { distance, train, from, to };
    }
  }
  const { train, from, to } = best;
  if (!train || !from || !to) return undefined;
  const doing = from.place === to.place ? `stands ${lasting(to.time - from.time)} at the end of` : "runs through";
  const wait = from.place === to.place && train.waits.find((one) => one.from < to.time && from.time < one.until);
  const lines = [
    `Train ${train.id} ${doing} ${picture.resources[to.resource]}`,
    `from ${when(from.time)} to ${when(to.time)}`,
    ...(wait ? [`It waits for ${awaited(wait)}`] : []),
    `Delay ${lasting(train.delay)}`,
  ];
  return { train, text: lines.join("\n") };
}

/** The corridor that shows most of a train; of equals, the one on show. @param {Run} train */
export function corridorOf(train) {
  /** @param {number} k */
  const shown = (k) => train.passages.filter(({ resources }) => resources.some((key) => corridors[k]?.has(key))).length;
  return d3.greatest([view.corridor, ...corridors.keys()], shown) ?? 0;
}

/** @returns {Chart | undefined} none if no train runs from one resource to another */
export function showDistance() {
  byId("distance-panel").hidden = corridors.length === 0;
  if (corridors.length === 0) return undefined;
  const choice = byId("corridor");
  corridors.forEach((corridor, k) => {
    const names = [...corridor.keys()].map((resource) => short(picture.resources[resource], 22));
    choice.append(option(`${k + 1} of ${corridors.length}: ${names[0]} to ${names.at(-1)}`, k));
  });
  choice.hidden = corridors.length === 1;
  choice.onchange = () => change({ corridor: Number(choice.value) });
  onChange(() => {
    choice.value = view.corridor;
  });
  return new Chart(byId("distance"), { bands: () => layout().bands, paint, under });
}
