// The names in the platform occupation diagram, each with its lateness and, after a change, its booked platform.
import { short } from "./format.js";
import { INK, lateness, nameOf, plus } from "./lateness.js";
import { isChanged, isSelected, state } from "./store.js";

/** @import { Painter, Rectangle } from "./occupation-paint.js" */
/** @import { Occupation, Train } from "./types.js" */

/** Text in a lower lane than this cannot be read. */
const LEAST_HEIGHT = 8;
const LINE = 12;
const PADDING = 3;
/** With fewer pixels for each train, a label on a line of its own could not be told from its neighbours'. */
const LEAST_SPACING = 25;

/** @param {Train} train */
function fullLabel(train) {
  const booked = state.model.isMoved(train) && `(${state.model.platformName(train.plannedPlatform)})`;
  return [isChanged(train.id) && "◆", short(nameOf(train), 20), plus(lateness(train)), booked]
    .filter(Boolean)
    .join(" ");
}

/** @type {(a: Rectangle, b: Rectangle) => boolean} */
const meet = (a, b) => a[0] < b[0] + b[2] && b[0] < a[0] + a[2] && a[1] < b[1] + b[3] - 1 && b[1] < a[1] + a[3] - 1;

/**
 * A label goes inside its bar if it fits, or else just after it. In a crowded row that is high enough, labels take turns
 * on two lines. The chosen train and the late ones are served first, and a label without room waits for the zoom.
 * @type {(painter: Painter, edge: number) => void}
 */
export function paintLabels({ pen, font, colour, boxOf, isInView }, edge) {
  const { trains, picture, stands } = state.model;
  const bars = picture.occupations.filter((bar) => isInView(bar) && (bar.standing || !stands.has(trains[bar.train])));
  Object.assign(pen, { textAlign: "left", strokeStyle: colour("panel"), lineWidth: 2.5, lineJoin: "round" });
  for (const row of d3.group(bars, (bar) => state.model.rowOf(bar.platform)).values()) {
    const units = turnrounds(d3.sort(row, (bar) => bar.from)).map((unit) => ({
      named: unit.map((bar) => trains[bar.train]),
      solid: unit[0].standing,
      area: boxOf({ ...unit[0], until: unit[unit.length - 1].until }),
    }));
    /** @type {Rectangle[]} */
    const written = [];
    const spacious = units.length * LEAST_SPACING < edge;
    const byUrgency = d3.sort(
      units,
      ({ named }) => !named.some(({ id }) => isSelected("train", id)),
      ({ named }) => !named.some((train) => plus(lateness(train))),
    );
    for (const { named, solid, area } of byUrgency.filter((unit) => unit.area[3] >= LEAST_HEIGHT)) {
      const [left, top, width, height] = area;
      pen.font = `600 ${Math.min(11, height)}px ${font}`;
      /** @type {(length: number) => Rectangle[]} */
      const places = (length) => {
        /** @type {Rectangle[]} */
        const beside = [
          [left + width, top, length, height],
          ...(left + width + length > edge ? [/** @type {Rectangle} */ ([left - length, top, length, height])] : []),
        ];
        const lines = spacious && height >= 2 * LINE ? [top, top + height - LINE] : [];
        return [
          ...(length <= width ? [/** @type {Rectangle} */ ([left, top, length, height])] : []),
          ...beside.filter((place) => !units.some((other) => other.area !== area && meet(place, other.area))),
          ...lines.map((level) => /** @type {Rectangle} */ ([left - PADDING, level, length, LINE])),
        ];
      };
      const spot = texts(named)
        .flatMap((text) => places(pen.measureText(text).width + 2 * PADDING).map((place) => ({ text, place })))
        .find(({ place }) => place[0] + place[2] <= edge && !written.some((other) => meet(place, other)));
      if (!spot) continue;
      written.push(spot.place);
      const [x, y] = [spot.place[0] + PADDING, spot.place[1] + spot.place[3] / 2 + 0.5];
      const inside = spot.place[0] === left && solid;
      if (!inside) pen.strokeText(spot.text, x, y);
      pen.fillStyle = inside ? INK : colour("ink");
      pen.fillText(spot.text, x, y);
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
