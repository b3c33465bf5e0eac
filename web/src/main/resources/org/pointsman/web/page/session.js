// The page's side of the desk. The server holds the day; the page asks for its status, and shows each new version.
import { get, keepToken, post, Refusal } from "./api.js";
import { ask, byId } from "./dom.js";
import { run, tell } from "./jobs.js";
import { Model } from "./model.js";
import { state, update } from "./store.js";
import { openScenario } from "./views.js";

/** @import { DeskPicture, DeskStatus } from "./types.js" */

/** Often enough for a clock that shows seconds. */
const POLL_MILLIS = 500;
/** A server that takes longer is taken for gone. It may be planning a new day before its first answer. */
const PATIENCE_MILLIS = 20_000;

/** @type {((status: DeskStatus) => void)[]} */
const listeners = [];
/** Counts this page's own changes, so that an answer that was under way before one of them is not shown after it. */
let changes = 0;

/** @param {(status: DeskStatus) => void} listener */
export const onStatus = (listener) => listeners.push(listener);

/** The desk's own plan, while a proposal may be on show. */
export const presentPlan = () => state.before ?? state.model;

/** @param {DeskStatus} status */
export function showStatus(status) {
  changes++;
  update({ now: status.now, time: state.following ? (status.now ?? state.time) : state.time });
  for (const listener of listeners) listener(status);
}

/** @param {DeskPicture} desk @param {?number} now */
function show(desk, now) {
  const model = new Model(desk);
  if (desk.day !== state.desk?.day || desk.name !== state.desk.name) openScenario(model, now);
  else
    update(
      state.before
        ? { before: model, model: state.model === state.before ? model : state.model }
        : { model, after: model },
    );
  update({ desk });
}

/** Catches up with the server. */
export async function refresh() {
  const began = changes;
  const signal = AbortSignal.timeout(PATIENCE_MILLIS);
  /** @type {DeskStatus} */
  const status = await get("desk/status", signal);
  const desk = status.version === state.desk?.version ? null : await get("desk", signal);
  if (began !== changes) return;
  if (desk) show(desk, status.now);
  showStatus(status);
}

export async function keepUp() {
  const token = new URLSearchParams(location.hash.slice(1)).get("token");
  if (token) {
    keepToken(token);
    history.replaceState(null, "", location.pathname);
  }
  for (;;) {
    try {
      await refresh();
      byId("offline").hidden = true;
    } catch (failure) {
      const word = failure instanceof Refusal ? failure.word : "offline";
      byId("offline").hidden = word !== "offline";
      if (word === "no-token") {
        await ask("token-dialog");
        keepToken(byId("token").value);
        continue;
      }
      if (word !== "offline") tell(/** @type {Error} */ (failure).message);
      // A server that comes back may hold another day under the same version.
      if (state.desk) state.desk.version = 0;
    }
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLIS));
  }
}

/** The address of a route that changes the desk. It names the version on show, so that a stale edit is refused. @param {string} route @param {number} [version] */
export const onVersion = (route, version = state.desk?.version) => `desk/${route}?version=${version ?? 0}`;

/** Shows the desk as an event of this page has left it. @param {DeskPicture} desk */
export async function settle(desk) {
  changes++;
  update({ model: presentPlan(), before: null, trial: null });
  show(desk, desk.now);
  tell(desk.warnings.join("\n"), true);
  await refresh();
}

/** Sends an event. @type {(activity: string, route: string, body?: object | string, version?: number) => Promise<void>} */
export const act = (activity, route, body, version) =>
  run(activity, async () => {
    try {
      await settle(await post(onVersion(route, version), body));
    } catch (failure) {
      if (failure instanceof Refusal && failure.word === "stale") await refresh();
      throw failure;
    }
  });
