// Where on the drawing an itinerary runs, and where a train is at a time.
/** @import { Itinerary, Move, Point, Station, Train } from "./types.js" */
/** @import { Model } from "./model.js" */
/** @typedef {{points: Point[], lengths: number[], ends: number[]}} Course `ends` are the lengths at which segments end. */

/** @type {(a: Point, b: Point) => number} */
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** A jump between lines that do not touch counts this many times its length. */
const JUMP = 20;

/** @type {WeakMap<Itinerary, Course>} */
const courses = new WeakMap();

/**
 * The shortest way from flag to flag along the lines of each segment in turn, which picks the right leg of a switch.
 * @type {(station: Station, itinerary: Itinerary) => Course}
 */
export function course(station, itinerary) {
  const known = courses.get(itinerary);
  if (known) return known;
  /** @typedef {{at: Point, cost: number, stage: number, line?: Point[], place: number, previous?: Stop}} Stop */
  /** @type {Stop[]} */
  let reached = [{ at: station.flags[itinerary.from].at, cost: 0, stage: 0, place: 0 }];
  /** @type {(from: Stop, to: Stop) => void} */
  const relax = (from, to) => {
    const along = from.line !== undefined && from.line === to.line && Math.abs(from.place - to.place) === 1;
    const cost = from.cost + distance(from.at, to.at) * (along ? 1 : JUMP);
    if (cost < to.cost) Object.assign(to, { cost, previous: from });
  };
  itinerary.segments.forEach((segment, stage) => {
    const stops = station.segments[segment].lines.flatMap((line) =>
      line.map((at, place) => ({ at, cost: Infinity, stage, line, place })),
    );
    reached.forEach((from) => stops.forEach((to) => relax(from, to)));
    for (const open = new Set(stops); open.size > 0; ) {
      const nearest = d3.least(open, (stop) => stop.cost) ?? stops[0];
      open.delete(nearest);
      open.forEach((to) => relax(nearest, to));
    }
    reached = stops;
  });
  /** @type {Stop} */
  const goal = { at: station.flags[itinerary.to].at, cost: Infinity, stage: itinerary.segments.length - 1, place: 0 };
  reached.forEach((from) => relax(from, goal));
  const way = [];
  for (let stop = /** @type {Stop | undefined} */ (goal); stop; stop = stop.previous) way.unshift(stop);
  const points = way.map((stop) => stop.at);
  const lengths = Array.from(
    d3.cumsum(points, (/** @type {Point} */ at, /** @type {number} */ k) => distance(at, points[Math.max(0, k - 1)])),
    Number,
  );
  const ends = itinerary.segments.map(() => 0);
  for (const [k, stop] of way.entries()) ends[stop.stage] = lengths[k];
  const found = { points, lengths, ends };
  courses.set(itinerary, found);
  return found;
}

/** @type {(station: Station, platform: number) => {left: number, right: number, y: number}} */
export function berth(station, platform) {
  const points = station.platforms[platform].segments.flatMap((segment) => station.segments[segment].lines.flat());
  const y = d3.mode(points, (/** @type {Point} */ at) => at.y) ?? 0;
  const [left = 0, right = 0] = d3.extent(points.filter((at) => at.y === y).map((at) => at.x));
  return { left, right, y };
}

/**
 * The train keeps to its releases: it leaves each segment as that is freed.
 * @type {(way: Course, move: Move, elapsed: number) => {at: Point, heading: number}}
 */
function along({ points, lengths, ends }, move, elapsed) {
  const knots = [[0, 0]];
  move.releases.forEach((release, k) => {
    if (release > knots[knots.length - 1][0] && release < move.runTime) knots.push([release, ends[k]]);
  });
  knots.push([move.runTime, lengths[lengths.length - 1]]);
  const length = d3
    .scaleLinear(
      knots.map(([time]) => time),
      knots.map(([, covered]) => covered),
    )
    .clamp(true)(elapsed);
  const next = Math.max(1, Math.min(points.length - 1, d3.bisectLeft(lengths, length)));
  const [from, to] = [points[next - 1], points[next]];
  const share = (length - lengths[next - 1]) / (lengths[next] - lengths[next - 1] || 1);
  return {
    at: { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) },
    heading: Math.sign(to.x - from.x || points[points.length - 1].x - points[0].x),
  };
}

/**
 * Where a train's front is. A heading of 0 is a train that stands at its platform.
 * @type {(model: Model, train: Train, time: number) => ?{at: Point, heading: number}}
 */
export function position(model, train, time) {
  const stand = model.stands.get(train);
  if (stand && stand.from <= time && time < stand.until) {
    const { left, right, y } = berth(model.station, stand.platform);
    return { at: { x: (left + right) / 2, y }, heading: 0 };
  }
  const move = train.moves.findLast((made) => made.start <= time);
  if (!move || time >= (train.end ?? Infinity)) return null;
  return along(course(model.station, model.station.itineraries[move.itinerary]), move, time - move.start);
}
