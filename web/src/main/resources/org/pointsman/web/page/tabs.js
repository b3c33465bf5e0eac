// The choice among the views under the schematic.
import { byId } from "./dom.js";
import { state, update, watch } from "./store.js";

const HINTS = {
  platforms: "Solid: standing. Pale: reserved. Hatched: blocked. Dashed: the other plan.",
  stairway: "Solid: the chosen train. Pale: its neighbours. Seconds: the buffer between them.",
  trains: "A bar marks the trains in the station now.",
  changes: "◆ marks these trains in every view.",
  faults: "Click a row to go there.",
};

export const TABS = Object.keys(HINTS);

export function showTabs() {
  const draw = () => {
    for (const [tab, hint] of Object.entries(HINTS)) {
      byId(tab).hidden = tab !== state.tab;
      byId(`tab-${tab}`).ariaSelected = String(tab === state.tab);
      if (tab === state.tab) byId("hint").textContent = hint;
    }
    byId("zoom").hidden = state.tab !== "platforms";
  };
  for (const tab of TABS) byId(`tab-${tab}`).onclick = () => update({ tab });
  watch(["tab"], draw);
  draw();
}
