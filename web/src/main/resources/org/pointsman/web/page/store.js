// The one state that all views share. They hear of changes once a frame.
import { due } from "./model.js";
/** @import { Criticality, DeskPicture, Selection, Step, Trial } from "./types.js" */
/** @import { Model } from "./model.js" */

export const state = {
  /** The plan on show: `after`, or `before` while comparing. Views hear nothing until there is one. */
  model: /** @type {Model} */ (/** @type {unknown} */ (null)),
  after: /** @type {?Model} */ (null),
  before: /** @type {?Model} */ (null),
  /** Counts the scenarios opened, so that views know when to start afresh. */
  scenario: 0,
  /** The desk's plan, whatever is on show. A report has none. */
  desk: /** @type {?DeskPicture} */ (null),
  /** The desk's clock. What lies before it is the past, which only a report changes. */
  now: /** @type {?number} */ (null),
  /** The viewing cursor. Moving it changes nothing but the drawings. */
  time: 0,
  /** Whether the cursor keeps to now. */
  following: true,
  trial: /** @type {?Trial} */ (null),
  playing: false,
  selection: /** @type {?Selection} */ (null),
  /** The itineraries that are lit. */
  lit: /** @type {number[]} */ ([]),
  criticality: /** @type {?Criticality} */ (null),
  curve: /** @type {?{objective: string, steps: Step[], millis: number}} */ (null),
  tab: "platforms",
  list: "board",
  dark: false,
};

/** @typedef {keyof typeof state} Key */
/** @type {{keys: Key[], listener: (changed: Set<string>) => void}[]} */
const watchers = [];
let changed = new Set();
let asked = false;

/** @param {Partial<typeof state>} patch */
export function update(patch) {
  for (const [key, value] of Object.entries(patch)) {
    if (state[/** @type {Key} */ (key)] !== value) changed.add(key);
  }
  // Which trains are marked as changed depends on both plans of the comparison.
  if (changed.has("after") || changed.has("before")) changed.add("model");
  Object.assign(state, patch);
  if (!asked) requestAnimationFrame(notify);
  asked = true;
}

function notify() {
  asked = false;
  if (!state.model) return;
  const news = changed;
  changed = new Set();
  for (const { keys, listener } of watchers) {
    if (keys.some((key) => news.has(key))) listener(news);
  }
}

/** @type {(keys: Key[], listener: (changed: Set<string>) => void) => void} */
export function watch(keys, listener) {
  watchers.push({ keys, listener });
}

/** @type {(node: Element, listener: () => void) => void} */
export function watchSize(node, listener) {
  new ResizeObserver(() => state.model && node.clientWidth > 0 && listener()).observe(node);
}

/** @param {number} time */
export function seek(time) {
  update({ following: false, time: Math.max(state.model.first, Math.min(state.model.last, time)) });
}

/** @type {(kind: Selection["kind"], id: string) => void} */
export const select = (kind, id) => update({ selection: { kind, id } });

/** @type {(kind: Selection["kind"], id: string) => boolean} */
export const isSelected = (kind, id) => state.selection?.kind === kind && state.selection.id === id;

export const selectedTrain = () =>
  state.selection?.kind === "train" ? state.model.byId.get(state.selection.id) : undefined;

/** Whether the last repair changed the train. @type {(id: string) => boolean} */
export const isChanged = (id) => state.after?.changed.has(id) ?? false;

/** Selects a train, and brings the cursor to it unless it is in the station already. @param {string} id */
export function visit(id) {
  select("train", id);
  const train = state.model.byId.get(id);
  const start = train && due(train);
  if (train && start !== undefined && (state.time < start || state.time >= (train.end ?? start + 1))) seek(start);
}
