// One job at a time, with its note in the summary bar and its failure in the message bar.
import { byId } from "./dom.js";

/** @type {?AbortController} */
let running = null;

export const isBusy = () => running !== null;

/** Shows a failure or a mere note, or hides the bar. @param {string} text @param {boolean} [isNote] */
export function tell(text, isNote = false) {
  byId("message").classList.toggle("note", isNote);
  byId("message").hidden = !text;
  byId("message-text").textContent = text;
}

export function cancel() {
  running?.abort();
}

/**
 * Runs a job in place of any that is running. The document gets a `job` event as it begins and as it ends.
 * @type {(activity: string, work: (signal: AbortSignal) => Promise<void>) => Promise<void>}
 */
export async function run(activity, work) {
  cancel();
  const job = new AbortController();
  running = job;
  tell("");
  announce(activity);
  try {
    await work(job.signal);
  } catch (failure) {
    if (!job.signal.aborted) tell(/** @type {Error} */ (failure).message);
  } finally {
    if (running === job) {
      running = null;
      announce("");
    }
  }
}

/** @param {string} activity */
function announce(activity) {
  byId("activity").textContent = activity;
  document.body.ariaBusy = String(isBusy());
  document.dispatchEvent(new Event("job"));
}
