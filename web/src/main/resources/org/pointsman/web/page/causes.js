// Why a train waits: the chain of trains that wait for one another, back to its cause.
import { element } from "./dom.js";
import { duration, plainly, timeOfDay } from "./format.js";
import { lateness } from "./lateness.js";
import { state, visit } from "./store.js";
/** @import { Train, Wait } from "./types.js" */
/** @typedef {(Node | string)[]} Sentence */

/** A train's name, which leads to it. @type {(id: string) => Node} */
export const link = (id) =>
  element("button", { type: "button", className: "link", onclick: () => visit(id) }, state.model.nameOf(id));

/** @param {Wait} wait */
const length = (wait) => wait.until - wait.from;

/** The seconds of lateness that a report, and no other train, accounts for. @param {Train} train */
const reportedLateness = (train) =>
  train.reported?.delay || (train.reported?.arrived || train.reported?.departed ? lateness(train) : 0);

/** Whether there is anything to explain. @param {Train} train */
export const isHeldUp = (train) => train.waits.length > 0 || reportedLateness(train) > 0;

/** Follows the train's longest wait. Each further train is asked what held it up before then. @type {(train: Train) => Sentence[]} */
export function chain(train) {
  /** @type {Sentence[]} */
  const sentences = [];
  const seen = new Set();
  let [current, before] = [train, Infinity];
  for (;;) {
    const wait = d3.greatest(
      current.waits.filter((one) => one.from < before && !seen.has(one)),
      length,
    );
    const reported = reportedLateness(current);
    const isCause = reported > 0 && (!wait || (current !== train && reported >= length(wait)));
    if (reported > 0 && (isCause || current === train))
      sentences.push([link(current.id), ` was reported ${duration(reported)} late.`]);
    if (isCause) return sentences;
    // Stock that has arrived on time still holds its platform until the train that it forms has left.
    const onward = state.model.formed
      .get(current.id)
      ?.find((next) => isHeldUp(next) && !seen.has(next) && next.earliest < before);
    seen.add(current);
    if (!wait && onward) {
      current = onward;
      continue;
    }
    if (!wait)
      return [
        ...sentences,
        [link(current.id), " is not held up itself: the timetable has the two this close together."],
      ];
    seen.add(wait);
    sentences.push([
      link(current.id),
      ` waits ${duration(length(wait))} at ${plainly(wait.where)}, from ${timeOfDay(wait.from)}, `,
      ...reason(wait),
      ".",
    ]);
    const other = state.model.byId.get(wait.train ?? "");
    if (!other) return sentences;
    [current, before] = [other, wait.until];
  }
}

/** @type {(wait: Wait) => Sentence} */
function reason({ cause, train, segment }) {
  const place = segment === null ? "the track" : state.model.placeName(segment);
  const other = train === null ? "" : link(train);
  const reasons = /** @type {Record<string, Sentence>} */ ({
    track: ["for ", other, ` to clear ${place}`],
    queue: ["behind ", other],
    stock: ["for its stock, ", other],
    connection: ["for its connection from ", other],
    outage: [`because ${place} is closed`],
    hold: ["because it is held"],
  });
  return (
    reasons[cause] ?? [
      "although its way is clear: it keeps a path that was planned earlier, or lets another train go first",
    ]
  );
}
