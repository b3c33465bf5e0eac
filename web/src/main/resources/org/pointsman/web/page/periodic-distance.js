// The time-distance diagram of one line, with the other lines' trains where they share its track.

import { byId, labelWidth, tooltip } from "./dom.js";
import { short } from "./format.js";
import { lastOf } from "./numbers.js";
import { blank, DAY, lineColour, network, positionAt, time } from "./periodic-model.js";

/** @import { Day, Line, PeriodicTrain } from "./periodic-model.js" */

const WINDOW = 180;

/** Draws the whole day, and returns a function that moves the window and the clock's line to a minute. @type {(day: Day, trains: PeriodicTrain[], corridor: Line, setClock: (minute: number) => void) => (minute: number) => void} */
export function drawDistance(day, trains, corridor, setClock) {
  const { svg, width, height } = blank(byId("distance"));
  const names = corridor.stations.map((station) => short(network.stations[station].id, 18));
  const left = 18 + Math.max(12, ...names.map(labelWidth));
  const tracks = corridor.tracks.map((track) => network.tracks[track]);
  const distances = [0, ...d3.cumsum(tracks, (track) => track.runningMinutes)];
  const y = d3.scaleLinear([0, lastOf(distances)], [16, height - 32]);
  const x = d3.scaleLinear([0, WINDOW], [left, width - 12]);
  /** @type {(line: Line, position: number) => ?number} */
  const level = (line, position) => {
    const [from, to] = [Math.floor(position), Math.ceil(position)].map((at) =>
      corridor.stations.indexOf(line.stations[at]),
    );
    const shared = from >= 0 && to >= 0 && Math.abs(from - to) <= 1;
    return shared ? y(distances[from] + (distances[to] - distances[from]) * (position % 1)) : null;
  };
  /** @type {(line: Line, points: number[][]) => string} */
  const pathOf = (line, points) =>
    d3
      .pairs(points)
      .filter(([from, to]) => [from[1], to[1], (from[1] + to[1]) / 2].every((at) => level(line, at) !== null))
      .map(([from, to]) => `M${x(from[0])},${level(line, from[1])}L${x(to[0])},${level(line, to[1])}`)
      .join("");

  tracks.forEach((track, at) => {
    if (track.rails > 1) return;
    const [top, bottom] = [y(distances[at]), y(distances[at + 1])];
    svg
      .append("rect")
      .attr("class", "single-track")
      .attr("x", left)
      .attr("width", width)
      .attr("y", top)
      .attr("height", bottom - top);
  });
  names.forEach((name, at) => {
    svg
      .append("path")
      .attr("class", "grid")
      .attr("d", `M${left},${y(distances[at])}H${width}`);
    svg
      .append("text")
      .attr("class", "name")
      .attr("x", left - 8)
      .attr("y", y(distances[at]) + 4)
      .attr("text-anchor", "end")
      .text(name);
  });
  svg
    .append("clipPath")
    .attr("id", "window")
    .append("rect")
    .attr("x", left)
    .attr("width", width)
    .attr("height", height);
  const sheet = svg.append("g").attr("clip-path", "url(#window)").append("g");
  for (const minute of d3.range(0, DAY, 30)) {
    sheet
      .append("path")
      .attr("class", "grid")
      .attr("d", `M${x(minute)},16V${height - 26}`);
    sheet
      .append("text")
      .attr("x", x(minute) + 2)
      .attr("y", height - 12)
      .text(time(minute));
  }
  for (const train of trains) {
    const line = network.lines[train.line];
    /** @param {number[][]} points */
    const stroke = (points) => sheet.append("path").attr("d", pathOf(line, points));
    if (line === corridor) stroke(train.planned).attr("stroke", lineColour(train.line)).attr("stroke-dasharray", "1 3");
    stroke(train.points)
      .attr("stroke", lineColour(train.line))
      .attr("stroke-width", 2)
      .on("pointermove", (event) => tooltip(train.name, event))
      .on("pointerleave", () => tooltip());
    for (const halt of [...train.halts, ...(train.wait ? [[day.deadlock?.minute ?? 0, DAY]] : [])]) {
      const position = positionAt(train, halt[0]);
      if (position !== null) stroke(halt.map((minute) => [minute, position])).attr("class", "halt");
    }
  }
  const now = sheet.append("path").attr("class", "now");
  svg.on("click", (event) => setClock(x.invert(d3.pointer(event, sheet.node())[0])));

  return (minute) => {
    const from = Math.max(0, Math.min(DAY - WINDOW, minute - WINDOW / 4));
    sheet.attr("transform", `translate(${x(0) - x(from)})`);
    now.attr("d", `M${x(minute)},8V${height - 26}`);
  };
}
