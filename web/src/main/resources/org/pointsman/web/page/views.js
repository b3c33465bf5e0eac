// Starts the views that the live page and the report share.
import { showBoard } from "./board.js";
import { showDetails } from "./details.js";
import { byId } from "./dom.js";
import { showFinder } from "./finder.js";
import { listenToKeys } from "./keys.js";
import { showLog } from "./log.js";
import { showOccupation } from "./occupation.js";
import { showPlayback } from "./playback.js";
import { showPrinting } from "./print.js";
import { showSchematic } from "./schematic.js";
import { showSplitters } from "./splitters.js";
import { showStairway } from "./stairway.js";
import { state, update, watch } from "./store.js";
import { showSummary } from "./summary.js";
import { showTables } from "./tables.js";
import { showTabs } from "./tabs.js";
import { followTheme } from "./theme.js";
/** @import { Model } from "./model.js" */

export function showViews() {
  followTheme((dark) => update({ dark }));
  showTabs();
  showSummary();
  showFinder();
  showPlayback();
  showDetails();
  showLog();
  showBoard();
  showPrinting();
  showSplitters();
  showTables();
  showSchematic();
  showOccupation();
  showStairway();
  listenToKeys();
  watch(["criticality"], () => {
    byId("legend").hidden = byId("criticality").checked = state.criticality !== null;
    byId("criticality-legend").hidden = state.criticality === null;
  });
}

/** Shows the first plan of a scenario: at its first conflict, or else at now. @param {Model} model @param {?number} now @param {?number} [opening] another time to show */
export function openScenario(model, now, opening) {
  const { violations } = model.picture;
  const clash = d3.min(violations, (/** @type {{from: ?number}} */ fault) => fault.from);
  const chosen = opening ?? clash;
  const time = chosen === undefined ? (now ?? model.livelyMoment()) : Math.max(model.first, chosen);
  update({
    model,
    after: model,
    before: null,
    time,
    now,
    following: chosen === undefined,
    trial: null,
    scenario: state.scenario + 1,
    playing: false,
    selection: null,
    lit: [],
    criticality: null,
    curve: null,
  });
}
