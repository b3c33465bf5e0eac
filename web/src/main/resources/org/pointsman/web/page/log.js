// The latest actions and events before the time cursor, newest first.
import { byId, element, swatch } from "./dom.js";
import { happenings } from "./events.js";
import { clock, short } from "./format.js";
import { tint } from "./lateness.js";
import { isSelected, select, state, watch } from "./store.js";

/** @import { Happening } from "./events.js" */

const LINES = 36;

export function showLog() {
  const [list, everything] = ["log", "log-all"].map(byId);
  const bisect = d3.bisector((/** @type {Happening} */ happening) => happening.time).right;
  /** @type {Happening[]} */
  let listed = [];
  let shown = -1;

  /** @param {Set<string>} changed */
  function draw(changed) {
    if (state.tab !== "research") return;
    const afresh = changed.has("model") || changed.has("tab");
    if (afresh) listed = happenings(state.model).filter(({ minor }) => everything.checked || !minor);
    const end = bisect(listed, state.time);
    if (end === shown && !afresh && !changed.has("selection")) return;
    shown = end;
    const lines = listed
      .slice(Math.max(0, end - LINES), end)
      .reverse()
      .map(line);
    list.replaceChildren(
      ...(lines.length > 0 ? lines : [element("p", { className: "empty" }, "Nothing has happened yet.")]),
    );
  }

  everything.onchange = () => state.model && draw(new Set(["model"]));
  watch(["model", "time", "selection", "tab"], draw);
}

/** @param {Happening} happening */
function line({ time, name, detail, train, action }) {
  return element(
    "li",
    {
      className: train && isSelected("train", train.id) ? "chosen" : "",
      title: `${action ? "Action" : "Event"}: ${name} ${train?.id ?? ""} ${detail}`,
      onclick: () => train && select("train", train.id),
    },
    element("time", {}, clock(time)),
    element(
      "span",
      {},
      train && swatch(tint(train)),
      train && `${short(train.id)} `,
      element("span", { className: action ? "action" : "" }, name),
      element("em", {}, ` ${detail}`),
    ),
  );
}
