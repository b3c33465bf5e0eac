// The occupation chart of a line: a row for each resource that a train uses.
import { byId, labelWidth } from "./dom.js";
import { NEVER } from "./format.js";
import { Chart } from "./line-chart.js";
import { change, corridors, holds, onChange, picture, view, when } from "./line-model.js";
import { fill, ink } from "./model.js";

/** @import { Band, Design } from "./line-chart.js" */
/** @import { Run } from "./line-model.js" */

/** The most pixels of a bar's height, and the fewest that hold a name. */
const TALLEST = 22;
const NAMED = 10;

/** @type {{owner?: Run, corridor: number, bands: (Band & {key: number})[]}} */
let rows = { owner: undefined, corridor: -1, bands: [] };

/** Those of the chosen train in its own order, or all in line order, the corridor on show first. */
function bands() {
  const owner = view.ownResources ? view.chosen : undefined;
  if (rows.owner !== owner || rows.corridor !== view.corridor) {
    const resources = owner
      ? owner.holds.map((hold) => hold.resource)
      : [corridors[view.corridor] ?? holds, ...corridors, holds].flatMap((map) => [...map.keys()]);
    const list = [...new Set(resources)].map((key, k) => ({ key, name: picture.resources[key], from: k, to: k + 1 }));
    rows = { owner, corridor: view.corridor, bands: list };
  }
  return rows.bands;
}

/** @type {Design["paint"]} */
function paint(pen, x, y) {
  const [[first, last], [top, bottom]] = [x.domain(), y.domain()];
  const row = y(1) - y(0);
  const height = Math.max(1, Math.min(TALLEST, row > 4 ? row - 2 : row));
  const [zero, scale] = [x(first), (x(last) - x(first)) / (last - first)];
  /** @param {number} time */
  const at = (time) => zero + (Math.max(first, Math.min(last, time)) - first) * scale;
  for (const { key, from: place } of bands().slice(Math.floor(top), Math.ceil(bottom))) {
    const middle = y(place + 0.5);
    for (const { train, from, until, free } of holds.get(key) ?? []) {
      if (from > last) break;
      if (free < first) continue;
      const strength = !view.chosen || train === view.chosen || train === view.pointed ? 1 : 0.35;
      const [left, width] = [at(from), Math.max(1, at(until) - at(from))];
      pen.fillStyle = fill(train);
      if (free > until) {
        pen.globalAlpha = 0.3 * strength;
        pen.fillRect(at(until), middle - height / 2, at(free) - at(until), height);
      }
      pen.globalAlpha = strength;
      pen.fillRect(left, middle - height / 2, width, height);
      if (height >= NAMED && width > 12 && labelWidth(train.id) + 6 < width) {
        pen.fillStyle = ink(train);
        pen.fillText(train.id, left + 3, middle + 0.5);
      }
    }
  }
}

/** @type {Design["under"]} */
function under(left, top, x, y) {
  const [early, late] = [x.invert(left - 2), x.invert(left + 2)];
  const near = bands().slice(Math.max(0, Math.floor(y.invert(top - 1))), Math.ceil(y.invert(top + 1)));
  const hold = near
    .flatMap(({ key }) => holds.get(key) ?? [])
    .findLast(({ from, free }) => from <= late && early <= free);
  if (!hold) return undefined;
  const { train, resource, from, until, free } = hold;
  const end = until >= NEVER ? "for good" : `to ${when(until)}${free > until ? `, free at ${when(free)}` : ""}`;
  return { train, text: `Train ${train.id} holds ${picture.resources[resource]}\nfrom ${when(from)} ${end}` };
}

export function showResources() {
  const own = byId("own");
  own.onchange = () => change({ ownResources: own.checked });
  onChange(() => {
    own.disabled = !view.chosen;
  });
  return new Chart(byId("resources"), { bands, paint, under });
}
