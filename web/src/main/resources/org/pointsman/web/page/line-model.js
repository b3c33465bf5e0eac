// A line's picture, unpacked for drawing, and what the reader has chosen in it.
import { byId } from "./dom.js";
import { clock, count, number, ticks } from "./format.js";
import { COLOURS } from "./model.js";

/**
 * @typedef {{time: number, least: number, resources: number[]}} Passage
 * @typedef {{train: Run, resource: number, from: number, until: number, free: number}} Hold
 * @typedef {{from: number, until: number, at: ?number, cause: string, train: ?number, resource: ?number}} Delay
 * @typedef {object} Run
 * @property {string} id
 * @property {number} colour
 * @property {number} start
 * @property {number} end
 * @property {number} delay
 * @property {number} cost
 * @property {Passage[]} passages
 * @property {Hold[]} holds
 * @property {Delay[]} waits
 */

/**
 * LinePicture.java, as JSON.
 * @type {{name: string, format: string, seconds: boolean, cost: number, lowerBound: ?number, resources: string[],
 *   cutShort: boolean, grid: {row: number, column: number, transitions: number}[],
 *   corridors: number[][][], trains: (Omit<Run, "passages" | "holds"> & {passages: number[][], holds: number[][]})[]}}
 */
export const picture = JSON.parse(byId("report").textContent);

export const trains = picture.trains.map(({ passages, holds: held, ...figures }) => {
  /** @type {Run} */
  const train = {
    ...figures,
    passages: passages.map(([time, least, ...resources]) => ({ time, least, resources })),
    holds: [],
  };
  train.holds = held.map(([resource, from, until, free]) => ({ train, resource, from, until, free }));
  return train;
});
for (const [place, train] of d3.sort(trains, (one) => one.start).entries()) train.colour = place % COLOURS;

/** Each maps its resources, in line order, to where they begin and end. @type {Map<number, number[]>[]} */
export const corridors = picture.corridors.map((places) => new Map(places.map(([key, ...ends]) => [key, ends])));

/** By resource, in the order of time. @type {Map<number, Hold[]>} */
export const holds = d3.group(
  d3.sort(
    trains.flatMap((train) => train.holds),
    (hold) => hold.from,
  ),
  (hold) => hold.resource,
);

/** @type {(from: number, until: number) => number[]} */
export const padded = (from, until) => [from, until].map((time, k) => time + (k - 0.5) * (0.04 * (until - from) + 2));

export const allTimes = padded(d3.min(trains, (train) => train.start) ?? 0, d3.max(trains, (train) => train.end) ?? 0);

/** @type {(time: number) => string} */
export const when = (time) => (picture.seconds ? clock(time) : number(Math.round(time)));

/** @type {(duration: number) => string} */
export const lasting = (duration) => (picture.seconds ? `${number(duration)} s` : count(duration, "step"));

/** @type {(window: number[], width: number) => {time: number, label: string}[]} */
export const timeTicks = (window, width) =>
  picture.seconds
    ? ticks(window, width)
    : d3
        .ticks(window[0], window[1], width / 90)
        .filter(Number.isInteger)
        .map((time) => ({ time, label: number(time) }));

/** What a train waited for, to follow "for". @param {Delay} wait */
export function awaited({ cause, train, resource }) {
  if (train === null) return "no other train: it has time to spare, or the schedule could be better";
  const id = trains[train].id;
  return cause === "connection"
    ? `its connection from train ${id}`
    : `train ${id} to clear ${picture.resources[resource ?? 0]}`;
}

export const view = {
  /** The moment that the grid shows. */
  moment: 0,
  times: allTimes,
  corridor: 0,
  chosen: /** @type {Run | undefined} */ (undefined),
  pointed: /** @type {Run | undefined} */ (undefined),
  ownResources: false,
};

/** @type {(() => void)[]} */
const painters = [];
let asked = false;

/** @param {() => void} painter */
export const onChange = (painter) => painters.push(painter);

/** Changes the view. Everything is drawn again, once a frame. @param {Partial<typeof view>} patch */
export function change(patch = {}) {
  Object.assign(view, patch);
  if (asked) return;
  asked = true;
  requestAnimationFrame(() => {
    asked = false;
    painters.forEach((paint) => paint());
  });
}
