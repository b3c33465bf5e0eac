// The tracks as they lie on the ground, turned so that the station runs across the page.
import { byId } from "./dom.js";
import { chosen, chosenSegments, path, picture, shape, signals, station } from "./layout-model.js";
import { extent, lastOf, mean } from "./numbers.js";

/** The angle from east of the line between the two ends of the schematic. */
function axis() {
  const byX = d3.sort(station.flags.keys(), (k) => station.flags[k].at.x);
  const [[x0, y0], [x1, y1]] = [byX[0], lastOf(byX)].map((k) => picture.flags[k].line[0]);
  return Math.atan2(y1 - y0, x1 - x0);
}

/** From the map's metres to pixels before zooming, and the pixels of a metre. */
function projection() {
  const node = byId("map");
  const angle = axis();
  /** @param {number[]} at */
  const turn = ([x, y]) => [x * Math.cos(angle) + y * Math.sin(angle), x * Math.sin(angle) - y * Math.cos(angle)];
  const all = picture.tracks.flatMap((track) => track.line.map(turn));
  const [xs, ys] = [0, 1].map((k) => extent(all.map((at) => at[k])));
  const scale = Math.min((node.clientWidth - 30) / (xs[1] - xs[0] + 1), (node.clientHeight - 40) / (ys[1] - ys[0] + 1));
  /** @type {(at: number[]) => [number, number]} */
  const project = (at) => [
    node.clientWidth / 2 + (turn(at)[0] - mean(xs)) * scale,
    node.clientHeight / 2 + (turn(at)[1] - mean(ys)) * scale,
  ];
  return { project, scale, angle };
}

/** The zoom that shows some 300 m around a place. @param {number[]} at */
export function zoomTo(at) {
  const [node, { project, scale }] = [byId("map"), projection()];
  const [x, y] = project(at);
  return d3.zoomIdentity
    .translate(node.clientWidth / 2, node.clientHeight / 2)
    .scale(Math.max(1, node.clientWidth / 300 / scale))
    .translate(-x, -y);
}

/** @param {(flag: number) => void} onSignal */
export function drawMap(onSignal) {
  const node = byId("map");
  const svg = d3.select(node).text("");
  if (picture.tracks.length === 0) {
    shape(svg, "text", { x: 16, y: 24 }).text("The layout does not say where all its tracks lie.");
    return;
  }
  const [{ project, scale, angle }, zoom] = [projection(), d3.zoomTransform(node)];
  /** @param {number[]} at */
  const place = (at) => zoom.apply(project(at));
  /** @param {number[]} segments */
  const outline = (segments) => path(segments.flatMap((k) => picture.segments[k].map((line) => line.map(place))));
  const metre = scale * zoom.k;
  const size = Math.max(2.5, Math.min(6, 3 * metre));
  shape(svg, "path", {
    class: "edge",
    "stroke-width": Math.max(3, 4 * metre),
    d: outline(station.platforms.flatMap((platform) => platform.segments)),
  });
  for (const { id, line, guessedSpeed } of picture.tracks) {
    const title = `Track ${id}${guessedSpeed ? ": guessed speed" : ""}`;
    shape(svg, "path", { class: guessedSpeed ? "slow" : "unused", d: path([line.map(place)]) }, title);
  }
  shape(svg, "path", { class: "track", d: outline([...station.segments.keys()]), "pointer-events": "none" });
  shape(svg, "path", { class: "chosen", d: outline(chosenSegments()) }).style("stroke-width", 3);
  for (const k of signals) {
    const [[x0, y0], [x, y]] = [picture.flags[k].line[0], lastOf(picture.flags[k].line)].map(place);
    const transform = `translate(${x},${y})rotate(${(Math.atan2(y - y0, x - x0) * 180) / Math.PI})`;
    const post = {
      class: picture.flags[k].guessed ? "post guessed" : "post",
      transform,
      d: `M${-size},${-size}v${2 * size}L${size},0Z`,
    };
    shape(svg, "path", post, `Signal ${station.flags[k].id}`)
      .style("stroke-width", size / 4)
      .on("click", () => onSignal(k));
  }
  picture.guesses.forEach(({ kind, id, what, at }, k) => {
    const [[cx, cy], picked] = [place(at[0]), k === chosen.guess];
    const ring = { class: picked ? "ring picked" : "ring", cx, cy, r: picked ? 12 : size };
    if (picked || (kind !== "track" && kind !== "signal"))
      shape(svg, "circle", ring, `${kind} ${id}: guessed ${what.join(", ")}`);
  });
  const bar = 10 ** Math.floor(Math.log10(160 / metre));
  const y = node.clientHeight - 12;
  shape(svg, "path", { class: "track", d: `M12,${y - 4}v4h${bar * metre}v-4` });
  shape(svg, "text", { x: 18 + bar * metre, y: y - 2 }).text(`${bar} m`);
  const north = shape(svg, "g", {
    transform: `translate(${node.clientWidth - 24},26)rotate(${(angle * 180) / Math.PI})`,
  });
  shape(north, "path", { class: "track", d: "M0,12V-6m-4,5l4,-5l4,5" });
  shape(north, "text", { y: -14, "text-anchor": "middle" }).text("N");
}
