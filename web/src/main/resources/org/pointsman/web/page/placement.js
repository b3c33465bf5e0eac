// Moving a train to another platform or time, by dragging its bar or in the form. The server says what it runs into.
import { get, post } from "./api.js";
import { byId, option } from "./dom.js";
import { timeOfDay } from "./format.js";
import { isBusy, tell } from "./jobs.js";
import { diagram } from "./occupation.js";
import { submit } from "./proposals.js";
import { select, state, update, watch } from "./store.js";

/** @import { Clash, Train, Trial } from "./types.js" */

/** A press that moves fewer pixels is a click. */
const LEAST_DRAG = 5;
/** A hand that drags up or down wanders sideways by up to this many pixels, and means no change of time. */
const LEAST_SIDEWAYS = 14;

/** The question that is on its way to the server, if any. @type {?Promise<void>} */
let asking = null;

/** @param {Train} train */
export const canMove = (train) => !state.before && train.moves.some((move) => move.start >= (state.now ?? -Infinity));

/** @param {Train} train */
const platformOf = (train) =>
  train.platform === null ? null : state.model.platformName(state.model.rows[state.model.rowOf(train.platform)]);

/** @param {Partial<Trial>} patch */
const amend = (patch) => state.trial && update({ trial: { ...state.trial, ...patch } });

/** @param {Train} train */
export async function beginMove(train) {
  select("train", train.id);
  update({
    tab: "platforms",
    playing: false,
    trial: { train: train.id, reachable: null, platform: null, shift: 0, result: null, problem: "" },
  });
  byId("trial").hidden = false;
  byId("trial-name").textContent = `Move ${state.model.nameOf(train.id)}`;
  byId("trial-minutes").value = 0;
  const choices = state.model.rows.map((platform) => option(state.model.platformName(platform)));
  byId("trial-platform").replaceChildren(...(train.platform === null ? [option("any", "")] : []), ...choices);
  byId("trial-platform").value = platformOf(train) ?? "";
  try {
    const reachable = await get(`desk/reachable?train=${encodeURIComponent(train.id)}`);
    if (state.trial?.train !== train.id) return;
    for (const choice of choices) choice.disabled = !reachable.includes(choice.value);
    amend({ reachable });
  } catch (failure) {
    tell(/** @type {Error} */ (failure).message);
  }
}

/** @type {(platform: ?string, shift: number) => void} */
function tryAt(platform, shift) {
  const train = state.model.byId.get(state.trial?.train ?? "");
  const wanted = { platform: train && platform !== platformOf(train) ? platform : null, shift };
  if (wanted.platform === state.trial?.platform && shift === state.trial.shift) return;
  amend(wanted);
  asking ??= catchUp().finally(() => {
    asking = null;
  });
}

/** One question at a time: positions that the pointer has passed meanwhile are skipped. */
async function catchUp() {
  for (let asked = ""; state.trial; ) {
    const { train, platform, shift } = state.trial;
    const question = JSON.stringify({ train, platform, shift });
    if (question === asked) return;
    asked = question;
    const answer = await post("desk/trial", question).then(
      (result) => ({ result, problem: "" }),
      (failure) => ({ result: null, problem: failure.message }),
    );
    if (state.trial?.train === train) amend(answer);
  }
}

/** @param {Clash} clash */
const describe = ({ train, platform, segment, from }) =>
  `${state.model.nameOf(train)} on ${platform === null ? `track ${segment}` : `platform ${platform}`} at ${timeOfDay(from)}`;

function drawForm() {
  const { trial } = state;
  byId("trial").hidden = !trial;
  if (!trial) return;
  const moved = trial.platform !== null || trial.shift !== 0;
  const clashes = trial.result?.clashes ?? [];
  const verdict =
    clashes.length > 0 ? `Clashes with ${clashes.map(describe).join("; ")}` : trial.result ? "No clash." : "";
  const text = moved ? trial.problem || verdict : "Green rows can be reached.";
  Object.assign(byId("trial-clashes"), {
    textContent: text,
    title: text,
    className: moved && (trial.problem || clashes.length > 0) ? "bad" : "muted",
  });
  byId("fix").disabled = !moved || trial.problem !== "";
}

function listenToDrags() {
  const node = /** @type {HTMLElement} */ (byId("occupation"));
  /** @type {?{train: Train, x: number, y: number, time: number, moved: boolean}} */
  let drag = null;
  /** @param {MouseEvent} event */
  const grabbed = (event) => {
    const train = state.model.trains[diagram.under(event).bar?.train ?? -1];
    return train && canMove(train) && !isBusy() ? train : undefined;
  };
  diagram.grabs = (event) => grabbed(event) !== undefined;
  node.addEventListener("pointerdown", (event) => {
    const train = state.model && !event.button ? grabbed(event) : undefined;
    drag = train ? { train, x: event.clientX, y: event.clientY, time: diagram.under(event).time, moved: false } : null;
    if (drag) node.setPointerCapture(event.pointerId);
  });
  node.addEventListener("pointermove", (event) => {
    if (
      !drag ||
      !event.buttons ||
      (!drag.moved && Math.hypot(event.clientX - drag.x, event.clientY - drag.y) < LEAST_DRAG)
    )
      return;
    if (!drag.moved) beginMove(drag.train);
    drag.moved = true;
    const { platform, time } = diagram.under(event);
    const minutes = Math.abs(event.clientX - drag.x) < LEAST_SIDEWAYS ? 0 : Math.round((time - drag.time) / 60);
    if (platform && drag.train.platform !== null) byId("trial-platform").value = platform.id;
    byId("trial-minutes").value = minutes;
    tryAt(byId("trial-platform").value || null, 60 * minutes);
  });
  node.addEventListener("pointerup", () => {
    if (drag?.moved) byId("trial-minutes").focus();
    drag = null;
  });
}

export function showPlacement() {
  const form = byId("trial");
  form.oninput = form.onchange = () =>
    tryAt(byId("trial-platform").value || null, Math.round(60 * Number(byId("trial-minutes").value)));
  form.onsubmit = async (/** @type {Event} */ event) => {
    event.preventDefault();
    await asking;
    const { trial } = state;
    if (!trial?.result || (trial.platform === null && trial.shift === 0)) return;
    const where = [
      trial.platform && `to platform ${trial.platform}`,
      trial.shift && `${Math.abs(trial.shift) / 60} min ${trial.shift > 0 ? "later" : "earlier"}`,
    ];
    submit(`${byId("trial-name").textContent} ${where.filter(Boolean).join(", ")}`, {
      disruption: trial.result.disruption,
      placed: trial.train,
    });
  };
  byId("trial-platform").onkeydown = (/** @type {KeyboardEvent} */ event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    form.requestSubmit();
  };
  byId("trial-cancel").onclick = () => update({ trial: null });
  watch(["trial"], drawForm);
  listenToDrags();
}
