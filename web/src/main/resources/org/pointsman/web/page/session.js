// What the dispatcher has done so far. The server keeps nothing, so undo is only a step back in this history.
import { lines, post } from "./api.js";
import { cancel, run, tell } from "./jobs.js";
import { Model } from "./model.js";
import { state, update } from "./store.js";
import { openScenario } from "./views.js";

/** @import { Criticality, Disruption, Picture, Step } from "./types.js" */
/**
 * @typedef {{station: string, timetable?: string, names?: Record<string, string>}} Files
 * @typedef {object} Version
 * @property {Files} files
 * @property {Model} model
 * @property {?Model} before the plan that was repaired into this one, or that waits to be
 * @property {?Disruption[]} pending what `before` has not been repaired for
 */

const MOST_UNDOS = 30;

/** @type {Version[]} */
const history = [];
/** @type {WeakMap<Files, Criticality>} */
const rankings = new WeakMap();
/** @type {?() => void} */
let stopOptimising = null;

/** @returns {Version | undefined} */
export const current = () => history.at(-1);

export const canUndo = () => history.length > 1;

/** @type {(version: Version, previous?: Version) => void} */
function show({ files, model, before }, previous) {
  if (files !== previous?.files) openScenario(model);
  update({ model, after: model, before, time: Math.max(model.first, Math.min(model.last, state.time)) });
}

/** @type {(files: Files, picture: Picture, before?: ?Model, pending?: ?Disruption[]) => void} */
function commit(files, picture, before = null, pending = null) {
  const version = { files, model: new Model(picture), before, pending };
  show(version, current());
  history.push(version);
  history.splice(0, history.length - MOST_UNDOS - 1);
  tell(picture.warnings.map((warning) => `warning: ${warning}`).join("\n"));
}

export function undo() {
  if (!canUndo()) return;
  cancel();
  const undone = history.pop();
  show(history[history.length - 1], undone);
  update({ curve: null });
  tell("");
  document.dispatchEvent(new Event("job"));
}

/** @type {(job: string, order: object, signal: AbortSignal) => Promise<any>} */
const ask = async (job, order, signal) => (await post(job, order, signal)).json();

/**
 * Opens a scenario on the given plan, or else plans it.
 * @type {(load: () => Promise<{files: Files, plan?: string, disruption?: string, names?: object}>) => Promise<void>}
 */
export const open = (load) =>
  run("Planning…", async (signal) => {
    const { files, plan, disruption, names } = await load();
    const named = { ...files, names: { ...files.names, ...names } };
    if (plan !== undefined || files !== current()?.files) {
      const picture = await ask(plan === undefined ? "plan" : "check", { ...named, plan }, signal);
      commit(files, picture);
      if (picture.violations.length > 0)
        update({
          tab: "faults",
          time:
            picture.violations.find((/** @type {any} */ v) => v.from !== null && v.from >= state.model.first)?.from ??
            state.time,
        });
    }
    if (disruption !== undefined) {
      const { model, before, pending } = history[history.length - 1];
      const old = (pending && before) || model;
      commit(files, await ask("repair", { ...named, plan: old.picture.plan, disruption }, signal), old);
    }
  });

/** All that has happened, as works known from the outset: planning afresh has no past to keep. @param {Version} version */
function afresh({ files, model }) {
  const { disruption } = JSON.parse(model.picture.plan);
  return { ...files, disruption: disruption && { ...disruption, now: undefined } };
}

/** @type {(activity: string, work: (version: Version, signal: AbortSignal) => Promise<void>) => void} */
function onCurrent(activity, work) {
  const version = current();
  if (version) run(activity, (signal) => work(version, signal));
}

export const plan = () =>
  onCurrent("Planning…", async (version, signal) => {
    commit(version.files, await ask("plan", afresh(version), signal));
    update({ curve: null });
  });

/** Repairs for a further disruption at once, or only shows the conflicts that it causes. @type {(news: Disruption, atOnce: boolean) => void} */
export const disrupt = (news, atOnce) =>
  onCurrent(atOnce ? "Repairing…" : "Checking…", async ({ files, model, before, pending }, signal) => {
    const old = (pending && before) || model;
    // The first "now" holds: the old plan's later moves may be the very ones that the first disruption forbids.
    const disruption = pending ? [...pending, { ...news, now: undefined }] : [news];
    const picture = await ask(atOnce ? "repair" : "check", { ...files, plan: old.picture.plan, disruption }, signal);
    commit(files, picture, old, atOnce ? null : disruption);
    update({ curve: null });
  });

/** Shows each better plan as it comes, and keeps the last. @type {(strategy: string, objective: string) => void} */
export const optimise = (strategy, objective) =>
  onCurrent("Optimising…", async (version, signal) => {
    const began = performance.now();
    /** @type {Step[]} */
    const steps = [];
    /** @type {Picture | undefined} */
    let best;
    let stopping = false;
    const plot = () => update({ curve: { objective, steps, millis: performance.now() - began } });
    const ticker = setInterval(plot, 200);
    // The pictures lag behind the curve, so a stop waits for that of the best plan so far.
    const isCaughtUp = () =>
      steps.length === 0 || best?.summary[objective === "cost" ? "cost" : "makespan"] === steps.at(-1)?.value;
    stopOptimising = () => {
      stopping = true;
      if (isCaughtUp()) cancel();
    };
    try {
      for await (const line of lines(await post("optimise", { ...afresh(version), strategy, objective }, signal))) {
        if (line.error) throw new Error(line.message);
        if (line.progress) steps.push(line.progress);
        if (!line.picture && !line.result) continue;
        best = line.picture ?? line.result;
        const model = new Model(/** @type {Picture} */ (best));
        update({ model, after: model, before: null });
        if (stopping) cancel();
      }
    } finally {
      clearInterval(ticker);
      stopOptimising = null;
      if (best && current() === version) {
        commit(version.files, best, version.model);
        plot();
      } else update({ curve: null });
    }
  });

export const stop = () => (stopOptimising ?? cancel)();

/** @param {boolean} wanted */
export function showCriticality(wanted) {
  if (!wanted) return update({ criticality: null });
  onCurrent("Taking away each segment in turn…", async ({ files }, signal) => {
    const criticality = rankings.get(files) ?? (await ask("criticality", files, signal));
    rankings.set(files, criticality);
    update({ criticality });
  });
}
