// The keys that work anywhere on the page.
import { byId } from "./dom.js";
import { start } from "./model.js";
import { togglePlay } from "./playback.js";
import { seek, selectedTrain, state, update, visit } from "./store.js";

/** @param {number} step */
function visitNeighbour(step) {
  const trains = d3.sort(state.model.trains, start);
  const chosen = selectedTrain();
  const place = chosen
    ? trains.indexOf(chosen) + step
    : d3.bisector(start).right(trains, state.time) + Math.min(step, 0);
  if (trains[place]) visit(trains[place].id);
}

/** A control names its own key in `data-key`. The key focuses a field, and presses anything else. @param {string} key */
function shortcut(key) {
  const control = /** @type {?HTMLElement} */ (document.querySelector(`[data-key="${CSS.escape(key.toLowerCase())}"]`));
  if (!control) return undefined;
  if (control instanceof HTMLInputElement)
    return () => {
      control.focus();
      control.select();
    };
  return () => (control instanceof HTMLSelectElement ? control.focus() : control.click());
}

export function listenToKeys() {
  byId("help").onclick = () => byId("help-dialog").showModal();
  document.addEventListener("keydown", (event) => {
    const target = /** @type {HTMLElement} */ (event.target);
    if (event.defaultPrevented) return;
    if (event.key === "Escape" && !target.closest("dialog") && target.matches("input, select")) return target.blur();
    const typing = target.closest("dialog, select, textarea, input:not([type=range], [type=checkbox])");
    const pressing = event.key === " " && target.matches("button, summary, [type=checkbox]");
    if (
      !state.model ||
      typing ||
      pressing ||
      event.ctrlKey ||
      event.metaKey ||
      (event.altKey && event.key.startsWith("Arrow"))
    )
      return;
    const stride = event.shiftKey ? 300 : 10;
    const act =
      {
        " ": togglePlay,
        ArrowLeft: () => seek(state.time - stride),
        ArrowRight: () => seek(state.time + stride),
        "[": () => visitNeighbour(-1),
        "]": () => visitNeighbour(1),
        Escape: () => update({ selection: null, lit: [] }),
      }[event.key] ?? shortcut(event.key);
    if (act) {
      event.preventDefault();
      act();
    }
  });
}
