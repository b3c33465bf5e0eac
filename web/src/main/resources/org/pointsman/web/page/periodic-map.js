// The network, with its trains in motion.

import { byId, tooltip } from "./dom.js";
import { count, short } from "./format.js";
import { extent } from "./numbers.js";
import { blank, lineColour, network, positionAt } from "./periodic-model.js";

/** @import { Day, PeriodicTrain } from "./periodic-model.js" */

const RAIL_GAP = 5;
const TRAIN_GAP = 13;

/** The stations' pixels: from their coordinates, or round a circle if any lacks them. @type {(width: number, height: number) => number[][]} */
function layOut(width, height) {
  const placed = network.stations.every(({ x, y }) => x !== null && y !== null);
  /** @param {number} at */
  const angle = (at) => (2 * Math.PI * at) / network.stations.length;
  const points = network.stations.map(({ x, y }, at) =>
    placed ? [x ?? 0, y ?? 0] : [Math.cos(angle(at)), Math.sin(angle(at))],
  );
  const x = d3.scaleLinear(extent(points.map((point) => point[0])), [48, width - 48]);
  const y = d3.scaleLinear(extent(points.map((point) => point[1])), [height - 48, 40]);
  return points.map((point) => [x(point[0]), y(point[1])]);
}

/** Draws the network, and returns a function that puts the trains where they are at a minute. @type {(day: Day, trains: PeriodicTrain[]) => (minute: number) => void} */
export function drawMap(day, trains) {
  const { svg, width, height } = blank(byId("map"));
  const spots = layOut(width, height);
  /** @type {(from: number, to: number, share: number, offset: number) => number[]} */
  const beside = (from, to, share, offset) => {
    const [[x, y], [dx, dy]] = [spots[from], [0, 1].map((axis) => spots[to][axis] - spots[from][axis])];
    const side = offset / (Math.hypot(dx, dy) || 1);
    return [x + dx * share - dy * side, y + dy * share + dx * side];
  };
  for (const { from, to, rails } of network.tracks) {
    for (const offset of d3.range(rails).map((rail) => (rail - (rails - 1) / 2) * RAIL_GAP)) {
      svg
        .append("path")
        .attr("class", "rail")
        .attr("d", `M${beside(from, to, 0, offset)}L${beside(from, to, 1, offset)}`);
    }
  }
  network.stations.forEach((station, at) => {
    const group = svg.append("g").attr("transform", `translate(${spots[at]})`);
    group.append("circle").attr("class", "station").attr("r", 6);
    group.append("text").attr("class", "name").attr("y", -12).attr("text-anchor", "middle").text(short(station.id, 16));
    group.on("pointermove", (event) => tooltip(`${station.id}: ${count(station.platforms, "platform")}`, event));
  });
  const marks = svg
    .selectAll(".train")
    .data(trains)
    .join("circle")
    .attr("class", "train")
    .attr("r", 6.5)
    .attr("fill", (train) => lineColour(train.line))
    .on("pointermove", (event, { name, wait }) =>
      tooltip(wait ? `${name} ends up waiting for ${wait.wants}` : name, event),
    );
  svg.on("pointerout", () => tooltip());

  return (minute) => {
    const standing = network.stations.map(() => 0);
    /** @type {(train: PeriodicTrain, position: number) => number[]} */
    const spotOf = (train, position) => {
      const { stations, tracks } = network.lines[train.line];
      const from = stations[Math.floor(position)];
      if (position % 1 === 0) return [spots[from][0] + TRAIN_GAP * standing[from]++, spots[from][1] + TRAIN_GAP + 2];
      const double = network.tracks[tracks[Math.floor(position)]].rails > 1;
      const heading = Math.sign((positionAt(train, minute + 0.01) ?? position) - position);
      return beside(from, stations[Math.ceil(position)], position % 1, double ? heading * RAIL_GAP : 0);
    };
    marks.each((train, at, nodes) => {
      const position = positionAt(train, minute);
      const halted = train.halts.some(([from, until]) => from <= minute && minute < until);
      d3.select(nodes[at])
        .attr("display", position === null ? "none" : null)
        .attr("transform", position === null ? null : `translate(${spotOf(train, position)})`)
        .classed("stopped", halted || (train.wait !== undefined && minute >= (day.deadlock?.minute ?? 0)));
    });
  };
}
