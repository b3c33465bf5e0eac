// Booked against expected: how late a train is, its colour, and its times and platform as people read them.
import { element } from "./dom.js";
import { timeOfDay } from "./format.js";

/** @import { Model } from "./model.js" */
/** @import { Train } from "./types.js" */

/** The minutes from which a train has the next colour. style.css and OccupationSvg.java have the same colours. */
const GRADES = [1, 5, 15];
const FILLS = ["#8fc1e3", "#f0dc5a", "#f2a340", "#e8809a"];
/** Darker, because a thin line needs more contrast than a bar. */
const STROKES = ["#3d8fc6", "#c4ad00", "#e07b00", "#c2365c"];

/** The colour of text on any of the fills. */
export const INK = "#10151c";

/** The seconds by which it misses its booked arrival or departure, whichever is more. @param {Train} train */
export const lateness = (train) => Math.max(train.arrivalLateness ?? 0, train.departureLateness ?? 0);

/** @param {number} seconds */
const grade = (seconds) => d3.bisectRight(GRADES, seconds / 60);

/** @param {Train} train */
export const tint = (train) => FILLS[grade(lateness(train))];

/** @param {Train} train */
export const routeTint = (train) => STROKES[grade(lateness(train))];

/** Such as "+10", in whole minutes. Less than a minute gets no badge. @param {?number} seconds */
export const plus = (seconds) => (seconds !== null && seconds >= 60 ? `+${Math.floor(seconds / 60)}` : "");

/** @param {?number} seconds */
export const badge = (seconds) =>
  plus(seconds) && element("span", { className: `badge late-${grade(seconds ?? 0)}` }, plus(seconds));

/** What passengers call it. @param {Train} train */
export const nameOf = (train) => train.name ?? train.id;

/** The expected time with its badge. @type {(expected: ?number, late: ?number, show?: (time: ?number) => string) => Node} */
export const expectedTime = (expected, late, show = timeOfDay) => element("span", {}, show(expected), badge(late));

/** Its platform, after the booked one struck out if that is another. @type {(model: Model, train: Train) => Node} */
export function platformNode(model, train) {
  const booked = model.platformName(train.plannedPlatform);
  if (train.platform === null) return element("s", {}, booked);
  const name = model.platformName(train.platform);
  return model.isMoved(train)
    ? element("span", {}, element("s", {}, booked), " ", element("b", {}, name))
    : element("span", {}, name);
}

/** What has become of a train that does not run as a whole. @param {Train} train */
export const fate = (train) =>
  ({ cancelled: "cancelled", unserved: "cannot run", stranded: "stranded", missing: "not in the plan" })[
    train.status
  ] ?? "";
