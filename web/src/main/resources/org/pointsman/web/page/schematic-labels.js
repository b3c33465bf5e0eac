// The names on the schematic. Platforms come first, then portals, then signals: a name without room waits for the zoom.
import { labelWidth, tooltip } from "./dom.js";
import { short } from "./format.js";
import { berth } from "./geometry.js";
import { Labels } from "./labels.js";
import { extent } from "./numbers.js";
import { select, state } from "./store.js";

/** @import { Sheet } from "./schematic.js" */

const LINE = 13;

/** @param {Sheet} sheet */
export function drawLabels(sheet) {
  const { station } = state.model;
  const labels = new Labels();
  const [edge] = extent(station.segments.flatMap((segment) => segment.lines.flat().map((at) => at.x)));
  drawPlatforms(sheet, labels, edge);
  drawPortals(sheet, labels);
  sheet.fixed = [...labels.taken];
  drawSignals(sheet, labels);
}

/** A platform at the left `edge` is a bay, and has its number beyond its end. @type {(sheet: Sheet, labels: Labels, edge: number) => void} */
function drawPlatforms({ layer, x, y, pitch }, labels, edge) {
  const { station, rows } = state.model;
  const height = Math.max(LINE, Math.min(16, pitch - 1));
  layer("berths").text("");
  layer("badges").text("");
  for (const k of rows) {
    const { id } = station.platforms[k];
    const place = berth(station, k);
    const [left, level, width] = [x(place.left), y(place.y), Math.max(18, 6 + labelWidth(short(id)))];
    /** @param {string} name */
    const group = (name) =>
      layer(name)
        .append("g")
        .attr("class", "berth")
        .on("click", () => select("platform", id));
    group("berths")
      .append("path")
      .attr("d", `M${left},${level}H${x(place.right)}`)
      .attr("stroke-width", Math.max(4, Math.min(14, pitch - 3)));
    const [first, step] = place.left <= edge ? [left - 10 - width / 2, -width - 1] : [left + 8 + width / 2, width + 1];
    const box = labels.place([0, 1, 2].map((column) => ({ x: first + column * step, y: level, width, height })));
    if (!box) continue;
    const badge = group("badges")
      .attr("data-platform", id)
      .attr("transform", `translate(${box.x},${level})`)
      .on("pointermove", (/** @type {MouseEvent} */ event) => tooltip(`Platform ${id}`, event))
      .on("pointerleave", () => tooltip());
    badge
      .append("rect")
      .attr("x", -width / 2)
      .attr("y", 0.5 - height / 2)
      .attr("width", width)
      .attr("height", height - 1)
      .attr("rx", 3);
    badge.append("text").text(short(id));
  }
}

/** The entry "E1-in" and the exit "E1-out" of one track share the label "E1". @type {(sheet: Sheet, labels: Labels) => void} */
function drawPortals({ layer, portal }, labels) {
  const { portals } = state.model.station;
  layer("portals").text("");
  /** @param {number} k */
  const line = (k) => portals[k].id.replace(/[-_ ](in|out)$/, "");
  for (const together of d3.group(portals.keys(), (k) => `${portal(k).x} ${portal(k).y} ${line(k)}`).values()) {
    const [k] = together;
    const at = portal(k);
    const [name, arrow] =
      together.length > 1 ? [line(k), "↔"] : [portals[k].id, portals[k].entry === at.side < 0 ? "→" : "←"];
    const text = at.side < 0 ? `${short(name)} ${arrow}` : `${arrow} ${short(name)}`;
    const width = labelWidth(text);
    const box = labels.place(
      [0, 4, -4, LINE, -LINE].map((down) => ({
        x: at.x + at.side * (7 + width / 2),
        y: at.y + down,
        width,
        height: LINE,
      })),
    );
    if (box)
      layer("portals")
        .append("text")
        .attr("class", "portal")
        .attr("x", box.x)
        .attr("y", box.y)
        .attr("text-anchor", "middle")
        .text(text);
  }
}

/** A signal's name has its box as its datum, so that it can be hidden while a train covers it. @type {(sheet: Sheet, labels: Labels) => void} */
function drawSignals({ layer, x, y, pitch }, labels) {
  const { station } = state.model;
  layer("flags").text("");
  station.flags.forEach(({ id, at }, k) => {
    const [left, level, width] = [x(at.x), y(at.y), 0.82 * labelWidth(short(id)) + 4];
    const flag = layer("flags")
      .append("g")
      .datum(id)
      .attr("class", "flag")
      .attr("transform", `translate(${left},${level})`);
    flag.append("circle").attr("r", 2.6);
    // Between close tracks a name would lie on the rails, and a portal's signal has the portal's name.
    if (pitch < 20 || station.portals.some((border) => border.flag === k)) return;
    const box = labels.place(
      [1, -1].map((side) => ({ x: left + side * (3 + width / 2), y: level - 9, width, height: 11 })),
    );
    if (box)
      flag
        .append("text")
        .datum(box)
        .attr("x", box.x - left)
        .attr("y", box.y - level)
        .attr("text-anchor", "middle")
        .text(short(id));
  });
}
