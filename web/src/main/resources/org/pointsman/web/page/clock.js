// The desk's clock, and the state of its feed.
import { post } from "./api.js";
import { byId, option } from "./dom.js";
import { clock, count, duration, parseTime } from "./format.js";
import { run, tell } from "./jobs.js";
import { onStatus, showStatus } from "./session.js";
import { update } from "./store.js";
/** @import { FeedStatus } from "./types.js" */

export function showClock() {
  const [field, toggle, pace] = ["now", "run", "pace"].map(byId);
  let running = false;
  /** @param {{now?: ?number, speed?: number}} setting */
  const set = (setting) =>
    run("Setting the clock…", async () => {
      const status = await post("desk/clock", setting);
      if ("now" in setting) update({ following: true, playing: false });
      showStatus(status);
    });

  byId("now-form").onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    set({ now: parseTime(field.value) });
    field.blur();
  };
  field.onfocus = () => field.select();
  toggle.onclick = () => set({ speed: running ? 0 : Number(pace.value) });
  pace.onchange = () => running && set({ speed: Number(pace.value) });
  byId("local-time").onclick = () => {
    const date = new Date();
    set({ now: 3600 * date.getHours() + 60 * date.getMinutes() + date.getSeconds(), speed: 1 });
  };
  onStatus(({ now, speed, improving, stored, feed }) => {
    running = speed > 0;
    if (document.activeElement !== field) field.value = clock(now);
    Object.assign(toggle, { textContent: running ? "Stop" : "Run", disabled: now === null });
    if (running && document.activeElement !== pace) {
      if (![...pace.options].some(({ value }) => Number(value) === speed)) pace.append(option(`${speed}×`, speed));
      pace.value = speed;
    }
    byId("improving").hidden = !improving;
    byId("volatile").hidden = stored;
    showFeed(feed);
  });
}

/** @param {?FeedStatus} feed */
function showFeed(feed) {
  byId("feed").hidden = !feed;
  if (!feed) return;
  const { kind, name, stale, age, problem, notes } = feed;
  const silence = age === null ? "no news yet" : `no news for ${duration(age)}`;
  const health =
    kind === "replay"
      ? "Playing a recorded day"
      : stale
        ? `Feed stale: ${silence}`
        : problem
          ? "Feed failing"
          : age === null
            ? "Waiting for the feed"
            : "Feed live";
  const details = [name, problem, ...notes].filter(Boolean).join("\n");
  Object.assign(byId("feed"), {
    className: `chip ${stale ? "invalid" : problem || age === null ? "warning" : "optimal"}`,
    textContent: health + (notes.length > 0 ? `, ${count(notes.length, "note")}` : ""),
    title: details,
    onclick: () => tell(details, true),
  });
}
