// The choice among the views under the schematic, and between the lists at the side.
import { byId } from "./dom.js";
import { state, update, watch } from "./store.js";

const HINTS = {
  platforms: "Grey: the past. Hatched: closed. (3): booked platform.",
  stairway: "Solid: the chosen train. Pale: its neighbours. Seconds: the buffer.",
  trains: "A bar marks the trains in the station at the time on view.",
  changes: "◆ marks these trains in every view.",
  faults: "Click a row to go there.",
  research: "",
};

export function showTabs() {
  showGroup("tab", Object.keys(HINTS));
  showGroup("list", ["board", "incidents"].filter(byId));
  watch(["tab", "scenario"], () => {
    byId("hint").textContent = HINTS[/** @type {keyof HINTS} */ (state.tab)];
    byId("zoom").hidden = state.tab !== "platforms";
  });
}

/** Choosing a tab also focuses its panel, so that the arrow keys work there at once. @type {(key: "tab" | "list", names: string[]) => void} */
function showGroup(key, names) {
  const draw = () => {
    for (const name of names) {
      byId(name).hidden = name !== state[key];
      byId(`tab-${name}`).ariaSelected = String(name === state[key]);
    }
  };
  for (const name of names) {
    byId(`tab-${name}`).onclick = () => {
      update({ [key]: name });
      draw();
      (byId(name).querySelector("canvas") ?? byId(name)).focus();
    };
  }
  watch([key], draw);
  draw();
}
