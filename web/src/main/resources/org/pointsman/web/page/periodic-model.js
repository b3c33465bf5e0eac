// The data of the page about periodic timetables, and where a train is at any minute.

import { byId } from "./dom.js";
import { lastOf } from "./numbers.js";

/**
 * PeriodicPicture.java, as JSON.
 * @typedef {{id: string, stations: number[], tracks: number[]}} Line
 * @typedef {object} Network
 * @property {string} name
 * @property {{id: string, platforms: number, x: ?number, y: ?number}[]} stations
 * @property {{from: number, to: number, rails: number, runningMinutes: number}[]} tracks
 * @property {Line[]} lines
 * @property {{dwell: number}} rules
 * @typedef {{train: number, holds: string, wants: string}} DeadlockWait
 * @typedef {object} Day
 * @property {string} timetable
 * @property {string} scenario
 * @property {number} score
 * @property {number} punctuality
 * @property {{name: string, line: number}[]} trains
 * @property {number[][]} movements
 * @property {{share: number, start: number, minutes: number}} breakdown
 * @property {?{minute: number, waits: DeadlockWait[]}} deadlock
 * @typedef {{stress: string, level: number, score: number, punctuality: number, deadlocks: number}} Outcome
 * @typedef {{points: number[][], planned: number[][], halts: number[][]}} Journey
 * @typedef {Journey & {name: string, line: number, wait?: DeadlockWait}} PeriodicTrain
 */

/**
 * @type {{network: Network, chosen: string, days: Day[], cutShortAfter: ?number,
 *   curves: {name: string, arrivals: number[][], scenarios: Outcome[]}[],
 *   histories: {name: string, runs: number[][], baseline: number}[]}}
 */
export const picture = JSON.parse(byId("report").textContent);
export const { network } = picture;
export const DAY = 1440;

const [ARRIVE, DEPART, APPROACH, HALT] = [0, 1, 2, 3];
const LINE_COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#8c6d31"];
/** @type {Record<string, string>} */
const TIMETABLE_COLOURS = { baseline: "#8a94a3", efficient: "#d55e00", robust: "#2f8ad0", weighted: "#009e73" };

/** @param {number} line */
export const lineColour = (line) => LINE_COLOURS[line % LINE_COLOURS.length];
/** @param {string} name */
export const timetableColour = (name) => TIMETABLE_COLOURS[name];
/** @param {number} share */
export const percent = (share) => `${(100 * share).toFixed(1)}%`;
/** @param {number} minute */
export const time = (minute) => d3.utcFormat("%H:%M")(new Date(minute * 60000));

/** The index in a line's stations of one of its stops. @type {(line: Line, stop: number) => number} */
export const positionOf = (line, stop) => Math.min(stop, 2 * line.stations.length - 1 - stop);

/** Empties a drawing, and measures it. @param {SVGElement} node */
export function blank(node) {
  const { width, height } = node.getBoundingClientRect();
  node.replaceChildren();
  return { svg: d3.select(node), width, height };
}

/** A train's course as [minute, position] on its line, the same as planned, and its halts as [from, until]. @type {(line: Line, movements: number[]) => Journey} */
function course(line, movements) {
  /** @type {number[][][]} */
  const [points, planned, halts] = [[], [], []];
  let run = /** @type {?{to: number, minutes: number}} */ (null);
  /** @param {number} minute */
  const runTo = (minute) => {
    if (!run) return;
    const [since, from] = lastOf(points);
    const left = run.to - from;
    const covered = Math.min(Math.abs(left), Math.max(0, minute - since) / run.minutes);
    points.push([minute, from + Math.sign(left) * covered]);
  };
  for (let at = 0; at < movements.length; at += 4) {
    const [minute, kind, stop, due] = movements.slice(at, at + 4);
    const position = positionOf(line, stop);
    if (kind === DEPART) {
      const from = positionOf(line, stop - 1);
      run = { to: position, minutes: network.tracks[line.tracks[Math.min(from, position)]].runningMinutes };
      points.push([minute, from]);
    } else if (kind === HALT) {
      halts.push([minute, due]);
      if (run) {
        runTo(minute);
        points.push([due, lastOf(points)[1]]);
      }
    } else if (kind === APPROACH) {
      run = null;
      points.push([minute, position]);
    } else if (kind === ARRIVE) {
      points.push([minute, position]);
      planned.push([due, position], [due + network.rules.dwell, position]);
    }
  }
  if (run) runTo(Math.max(DAY, lastOf(points)[0]));
  else if (points.length) points.push([DAY, lastOf(points)[1]]);
  return { points, planned, halts };
}

/** @type {(day: Day) => PeriodicTrain[]} */
export const trainsOf = (day) =>
  day.trains.map((train, index) => ({
    ...train,
    ...course(network.lines[train.line], day.movements[index]),
    wait: day.deadlock?.waits.find((wait) => wait.train === index),
  }));

/** Where on its line a train is, or null before it enters service. @type {(train: Journey, minute: number) => ?number} */
export function positionAt({ points }, minute) {
  const next = d3.bisector((/** @type {number[]} */ point) => point[0]).right(points, minute);
  if (next === 0) return null;
  const [[since, from], [until, to]] = [points[next - 1], points[next] ?? points[next - 1]];
  return until === since ? from : from + ((to - from) * (minute - since)) / (until - since);
}
