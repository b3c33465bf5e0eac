// The data of the page about periodic timetables, and where a train is at any minute.

import { byId } from "./dom.js";

export const picture = JSON.parse(byId("report").textContent);
export const { network } = picture;
export const DAY = 1440;

const [ARRIVE, DEPART, APPROACH, HALT] = [0, 1, 2, 3];
const LINE_COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#8c6d31"];
const TIMETABLE_COLOURS = { baseline: "#8a94a3", efficient: "#d55e00", robust: "#2f8ad0", weighted: "#009e73" };

export const lineColour = (line) => LINE_COLOURS[line % LINE_COLOURS.length];
export const timetableColour = (name) => TIMETABLE_COLOURS[name];
export const percent = (share) => `${(100 * share).toFixed(1)}%`;
export const time = (minute) => d3.utcFormat("%H:%M")(new Date(minute * 60000));

/** The index in a line's stations of one of its stops. */
export const positionOf = (line, stop) => Math.min(stop, 2 * line.stations.length - 1 - stop);

/** Empties a drawing, and measures it. */
export function blank(node) {
  const { width, height } = node.getBoundingClientRect();
  node.replaceChildren();
  return { svg: d3.select(node), width, height };
}

/** A train's course as [minute, position] on its line, the same as planned, and its halts as [from, until]. */
function course(line, movements) {
  const [points, planned, halts] = [[], [], []];
  let run = null;
  const runTo = (minute) => {
    const [since, from] = points.at(-1);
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
        points.push([due, points.at(-1)[1]]);
      }
    } else if (kind === APPROACH) {
      run = null;
      points.push([minute, position]);
    } else if (kind === ARRIVE) {
      points.push([minute, position]);
      planned.push([due, position], [due + network.rules.dwell, position]);
    }
  }
  if (run) runTo(Math.max(DAY, points.at(-1)[0]));
  else if (points.length) points.push([DAY, points.at(-1)[1]]);
  return { points, planned, halts };
}

export const trainsOf = (day) =>
  day.trains.map((train, index) => ({
    ...train,
    ...course(network.lines[train.line], day.movements[index]),
    wait: day.deadlock?.waits.find((wait) => wait.train === index),
  }));

/** Where on its line a train is, or null before it enters service. */
export function positionAt({ points }, minute) {
  const next = d3.bisector((point) => point[0]).right(points, minute);
  if (next === 0) return null;
  const [[since, from], [until, to]] = [points[next - 1], points[next] ?? points[next - 1]];
  return until === since ? from : from + ((to - from) * (minute - since)) / (until - since);
}
