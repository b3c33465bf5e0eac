// For researchers: plans from the stateless routes or from elsewhere. The desk takes one only if it keeps the past.
import { get, lines, post, send } from "./api.js";
import { byId, element } from "./dom.js";
import { number } from "./format.js";
import { cancel, run } from "./jobs.js";
import { offer, preview } from "./proposals.js";
import { act } from "./session.js";
import { seek, state, update } from "./store.js";

/** @import { Picture, Step } from "./types.js" */

/** @type {?() => void} */
let stopSearching = null;

/** The desk's station and timetable, as the stateless routes take them. */
export async function deskFiles() {
  const { station, timetable } = await get("desk/files");
  return { station, timetable };
}

/** The desk's incidents, as works that are known from the outset. */
const afresh = async () => ({ ...(await deskFiles()), disruption: JSON.parse(state.desk?.plan ?? "{}").disruption });

/** @type {(title: string, picture: Picture) => void} */
function present(title, picture) {
  const invalid = picture.violations.length > 0;
  const use = element(
    "button",
    { id: "use-plan", className: "primary", disabled: invalid, onclick: () => act("Adopting…", "plan", picture.plan) },
    "Use this plan",
  );
  const verdict = invalid
    ? "It breaks the rules"
    : `Cost ${number(picture.summary.cost)}, against ${number(state.desk?.summary.cost ?? 0)} for the present plan`;
  preview(picture);
  offer(title, [element("article", { className: "proposal chosen" }, element("h3", {}, verdict), use)]);
}

/** @type {(plan: string, name: string) => Promise<void>} */
export const check = (plan, name) =>
  run("Checking…", async (signal) => {
    /** @type {Picture} */
    const picture = await post("check", { ...(await deskFiles()), plan, names: { plan: name } }, signal);
    present(`From ${name}`, picture);
    if (picture.violations.length > 0) update({ tab: "faults" });
    const clash = picture.violations.find(({ from }) => from !== null && from >= state.model.first);
    if (clash) seek(Number(clash.from));
  });

export const plan = () =>
  run("Planning…", async (signal) => present("Planned afresh", await post("plan", await afresh(), signal)));

/** Shows each better plan as it comes, and offers the last. @type {(strategy: string, objective: string) => Promise<void>} */
export const search = (strategy, objective) =>
  run("Searching…", async (signal) => {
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
    stopSearching = () => {
      stopping = true;
      if (isCaughtUp()) cancel();
    };
    try {
      for await (const line of lines(await send("optimise", { ...(await afresh()), strategy, objective }, signal))) {
        if (line.error) throw new Error(line.message);
        if (line.progress) steps.push(line.progress);
        if (!line.picture && !line.result) continue;
        best = line.picture ?? line.result;
        preview(/** @type {Picture} */ (best));
        if (stopping) cancel();
      }
    } finally {
      clearInterval(ticker);
      stopSearching = null;
      plot();
      if (best && state.before) present(`Found by ${strategy}`, best);
    }
  });

export const stop = () => (stopSearching ?? cancel)();

/** @param {boolean} wanted */
export function showCriticality(wanted) {
  if (!wanted) return update({ criticality: null });
  run("Taking away each segment in turn…", async (signal) => {
    try {
      update({ criticality: await post("criticality", await deskFiles(), signal) });
    } finally {
      byId("criticality").checked = state.criticality !== null;
    }
  });
}
