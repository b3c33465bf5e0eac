// The names in the platform occupation diagram, each with its lateness and, after a change, its booked platform.
import { short } from "./format.js";
import { INK, lateness, nameOf, plus } from "./lateness.js";
import { isChanged, state } from "./store.js";

/** @import { Painter, Rectangle } from "./occupation-paint.js" */
/** @import { Occupation, Train } from "./types.js" */

/** Text in a lower lane than this cannot be read. */
const LEAST_HEIGHT = 8;
const PADDING = 3;

/** @param {Train} train */
function fullLabel(train) {
  const booked = state.model.isMoved(train) && `(${state.model.platformName(train.plannedPlatform)})`;
  return [isChanged(train.id) && "◆", short(nameOf(train), 14), plus(lateness(train)), booked]
    .filter(Boolean)
    .join(" ");
}

/** A label goes inside its bar if it fits, else after it or before it where no other bar or label is. @type {(painter: Painter, edge: number) => void} */
export function paintLabels({ pen, font, colour, box, boxOf, isInView }, edge) {
  const { trains, picture, stands } = state.model;
  const bars = picture.occupations.filter((bar) => isInView(bar) && (bar.standing || !stands.has(trains[bar.train])));
  const [start] = box(-Infinity, Infinity, 0);
  pen.textAlign = "left";
  for (const row of d3.group(bars, (bar) => state.model.rowOf(bar.platform)).values()) {
    const units = turnrounds(d3.sort(row, (bar) => bar.from)).map((unit) => ({
      unit,
      area: boxOf({ ...unit[0], until: unit[unit.length - 1].until }),
    }));
    /** @type {Rectangle[]} */
    const written = [];
    for (const { unit, area } of units) {
      const [left, top, width, height] = area;
      if (height < LEAST_HEIGHT) continue;
      pen.font = `600 ${Math.min(11, height)}px ${font}`;
      const obstacles = [...written, ...units.map((other) => other.area).filter((other) => other !== area)];
      /** @type {(from: number, length: number, inside: boolean) => boolean} */
      const isFree = (from, length, inside) =>
        from >= start &&
        from + length <= edge &&
        !(inside ? written : obstacles).some(
          ([x, y, w, h]) => x < from + length && from < x + w && y < top + height - 1 && top < y + h - 1,
        );
      const spot = texts(unit.map((bar) => trains[bar.train]))
        .flatMap((text) => {
          const length = pen.measureText(text).width + 2 * PADDING;
          const places = [...(length <= width ? [left] : []), left + width, left - length];
          return places.map((from) => ({ text, from, length, inside: from === left }));
        })
        .find(({ from, length, inside }) => isFree(from, length, inside));
      if (!spot) continue;
      written.push([spot.from, top, spot.length, height]);
      pen.fillStyle = spot.inside && unit[0].standing ? INK : colour("ink");
      pen.fillText(spot.text, spot.from + PADDING, top + height / 2 + 0.5);
    }
  }
}

/** The two bars of a plain turnround get one label. The portions of a split or a join keep their own. @type {(row: Occupation[]) => Occupation[][]} */
function turnrounds(row) {
  const left = new Map(row.map((bar) => [bar.train, bar]));
  const paired = new Set();
  return row.flatMap((bar) => {
    if (paired.has(bar)) return [];
    const onward = bar.forms === null || bar.lanes > 1 ? undefined : left.get(bar.forms);
    if (onward?.lanes !== 1) return [[bar]];
    paired.add(onward);
    return [[bar, onward]];
  });
}

/** From the fullest to the barest. @param {Train[]} trains */
function texts(trains) {
  const late = plus(d3.max(trains, lateness) ?? 0);
  const name = short(nameOf(trains[trains.length - 1]), 14);
  return [
    trains.map(fullLabel).join(" › "),
    fullLabel(trains[trains.length - 1]),
    `${name} ${late}`.trim(),
    late,
  ].filter(Boolean);
}
