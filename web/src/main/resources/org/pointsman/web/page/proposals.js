// Repairs side by side. The chosen one is shown in every view, and nothing changes until it is accepted.
import { get, post, Refusal } from "./api.js";
import { byId, element, terms } from "./dom.js";
import { count, number } from "./format.js";
import { cancel, isBusy, run, tell } from "./jobs.js";
import { Model } from "./model.js";
import { act, onVersion, presentPlan, refresh, settle } from "./session.js";
import { state, update, watch } from "./store.js";

/** @import { Change, Disruption, Picture, Proposal } from "./types.js" */
/** @typedef {{disruption?: Disruption | string, replacing?: number, placed?: string}} Question */

const AIMS = /** @type {Record<string, string>} */ ({
  "fewest-changes": "fewest changes",
  "least-lateness": "least lateness",
  cancellations: "with cancellations",
});
const MOST_LISTED = 6;

/** Shows a plan beside the desk's own. @param {Picture} picture */
export function preview(picture) {
  const model = new Model(picture);
  update({ before: presentPlan(), model, after: model, trial: null });
}

export function discard() {
  if (state.before) update({ model: state.before, after: state.before, before: null });
}

/** Fills the strip under the diagram. @type {(title: string, cards: HTMLElement[]) => void} */
export function offer(title, cards) {
  byId("decision-title").textContent = title;
  byId("proposals").replaceChildren(...cards);
  byId("decision").hidden = false;
  cards[0].querySelector("button")?.focus();
}

/** Makes a change: at once if that is ticked, or else through proposals. @type {(title: string, question: Question, version?: number) => Promise<void>} */
export function submit(title, question, version) {
  update({ playing: false });
  if (!byId("at-once").checked || question.placed) return propose(title, question, version);
  return act(
    "Repairing…",
    question.replacing ? `incidents/${question.replacing}` : "events",
    { disruption: question.disruption },
    version,
  );
}

/** @type {(title: string, question: Question, version?: number, note?: string) => Promise<void>} */
export const propose = (title, question, version, note) =>
  run("Working out proposals…", async (signal) => {
    /** @type {Proposal[]} */
    const proposals = await post(onVersion("proposals", version), question, signal).catch(async (failure) => {
      if (failure instanceof Refusal && failure.word === "stale") await refresh();
      throw failure;
    });
    if (proposals.length === 0) return tell("No clearly better plan was found.", true);
    /** @type {Picture[]} */
    const pictures = await Promise.all(proposals.map(({ id }) => get(`desk/proposals/${id}`, signal)));
    /** @param {number} chosen */
    const choose = (chosen) => {
      preview(pictures[chosen]);
      tell([note, ...proposals[chosen].warnings].filter(Boolean).join("\n"), true);
      for (const [k, node] of cards.entries()) node.classList.toggle("chosen", k === chosen);
    };
    const cards = proposals.map((proposal, k) => {
      const node = card(proposal, () => accept(proposal, (why) => propose(title, question, undefined, why)));
      node.addEventListener("focusin", () => node.classList.contains("chosen") || choose(k));
      node.onclick = (/** @type {Event} */ event) => event.target instanceof HTMLButtonElement || choose(k);
      return node;
    });
    choose(0);
    offer(title, cards);
  });

/** A proposal that events have overtaken is worked out again, and has to be accepted again. @type {(proposal: Proposal, again: (why: string) => void) => void} */
function accept({ id }, again) {
  if (isBusy()) return;
  run("Accepting…", async () => {
    try {
      await settle(await post(`desk/proposals/${id}/accept`));
    } catch (failure) {
      if (!(failure instanceof Refusal && failure.word === "stale")) throw failure;
      await refresh();
      discard();
      again("The plan changed while you were choosing, so nothing was accepted. These proposals are new.");
    }
  });
}

/** @param {Change} change */
function inBrief({ id, change, oldPlatform, newPlatform, addedDelay }) {
  const minutes = Math.round((addedDelay ?? 0) / 60);
  const moved = oldPlatform !== newPlatform && oldPlatform && newPlatform && `${oldPlatform} → ${newPlatform}`;
  const retimed = minutes !== 0 && `${Math.abs(minutes)} min ${minutes > 0 ? "later" : "earlier"}`;
  return `${presentPlan().nameOf(id)} ${[moved, retimed].filter(Boolean).join(", ") || change}`;
}

/** Its figures are the differences from the present plan. @type {(proposal: Proposal, accepted: () => void) => HTMLElement} */
function card({ aims, summary, changes, lost }, accepted) {
  const present = presentPlan().picture.summary;
  /** @param {number} difference */
  const signed = (difference) =>
    difference === 0 ? "0" : `${difference > 0 ? "+" : "−"}${number(Math.abs(difference))}`;
  const figures = terms([
    ["Min late", signed(Math.round((summary.lateness - present.lateness) / 60))],
    ["Changed", number(changes.length)],
    ["Off platform", signed(summary.platformChanges - present.platformChanges)],
    ["Cancelled", signed(summary.cancelled - present.cancelled)],
  ]);
  const title = aims.map((aim) => AIMS[aim]).join(" and ");
  const notable = d3.sort(
    changes,
    (change) => change.change !== "cancelled",
    (change) => change.oldPlatform === change.newPlatform,
    (change) => -Math.abs(change.addedDelay ?? 0),
  );
  const listed = notable.slice(0, MOST_LISTED).map(inBrief).join("; ") + (changes.length > MOST_LISTED ? "; …" : "");
  return element(
    "article",
    { className: "proposal" },
    element("h3", {}, title[0].toUpperCase() + title.slice(1)),
    element(
      "button",
      { className: lost.length > 0 ? "danger" : "primary", onclick: accepted },
      lost.length > 0 ? `Accept, losing ${count(lost.length, "train")}` : "Accept",
    ),
    element("dl", {}, ...figures.map((pair) => element("div", {}, ...pair))),
    element("p", { className: "muted" }, listed || "No train changes."),
  );
}

export function showProposals() {
  byId("before").onclick = () => state.before && update({ model: state.before });
  byId("after").onclick = () => state.after && update({ model: state.after });
  byId("discard").onclick = () => {
    cancel();
    discard();
    tell("");
  };
  byId("proposals").onkeydown = (/** @type {KeyboardEvent} */ event) => {
    const step = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
    const buttons = [...byId("proposals").querySelectorAll("button")];
    if (!step) return;
    event.preventDefault();
    buttons[buttons.indexOf(document.activeElement) + step]?.focus();
  };
  watch(["model"], () => {
    if (!state.before) byId("decision").hidden = true;
    byId("before").ariaPressed = String(state.model === state.before);
    byId("after").ariaPressed = String(state.model === state.after);
  });
}
