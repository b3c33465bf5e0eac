// The entry of the desk's page: ties its buttons to the server.
import { get } from "./api.js";
import { showClock } from "./clock.js";
import { showControls } from "./controls.js";
import { showCurve } from "./curve.js";
import { ask, byId, option } from "./dom.js";
import { download, openDay, openFiles } from "./files.js";
import { showIncidents } from "./incidents.js";
import { isBusy, tell } from "./jobs.js";
import { showPlacement } from "./placement.js";
import { propose, showProposals } from "./proposals.js";
import { act, keepUp } from "./session.js";
import { state, watch } from "./store.js";
import { check, plan, search, showCriticality, stop } from "./study.js";
import { showViews } from "./views.js";

function enableControls() {
  const idle = state.desk !== null && !isBusy();
  for (const id of ["open", "optimise", "paste", "download", "criticality"]) byId(id).disabled = !idle;
  byId("undo").disabled = !idle || !state.desk?.canUndo;
  byId("redo").disabled = !idle || !state.desk?.canRedo;
  // These two know nothing of what has happened, so they would plan the past again.
  for (const id of ["plan", "search-plans"]) byId(id).disabled = !idle || state.now !== null;
  byId("afresh-note").textContent =
    state.now === null
      ? "With the PDDL+ engine or a strategy of optimise."
      : "The clock is set, so the past is fixed. Optimise improves what lies ahead.";
  byId("stop").hidden = !isBusy() || state.tab !== "research";
  byId("controls").inert = isBusy();
}

function listenToFiles() {
  byId("open").onclick = async () => {
    if ((await ask("open-dialog")) === "example") openDay({ example: byId("example").value });
  };
  byId("files").onchange = () => {
    const chosen = [...byId("files").files];
    byId("files").value = "";
    byId("open-dialog").close();
    if (chosen.length > 0) openFiles(chosen);
  };
  document.ondragover = (event) => event.preventDefault();
  document.ondrop = (event) => {
    const dropped = [...(event.dataTransfer?.files ?? [])];
    if (dropped.length === 0) return;
    event.preventDefault();
    openFiles(dropped);
  };
  byId("paste").onclick = async () => {
    if ((await ask("paste-dialog")) === "check") check(byId("paste-text").value, "a pasted plan");
  };
  byId("download").onchange = () => {
    download(byId("download").value);
    byId("download").value = "";
  };
}

/** Escape closes what is open before it does anything else. @param {KeyboardEvent} event */
function onKey(event) {
  const target = /** @type {Element} */ (event.target);
  if (target.closest("dialog")) return;
  const typing = target.matches("textarea, input:not([type=range], [type=checkbox])");
  const key = event.key.toLowerCase();
  const chord = (event.ctrlKey || event.metaKey) && !typing && { z: event.shiftKey ? "redo" : "undo", y: "redo" }[key];
  const closer = key === "escape" && (state.before ? "discard" : state.trial && "trial-cancel");
  const id = chord || closer;
  if (!id) return;
  event.preventDefault();
  byId(id).click();
}

document.addEventListener("keydown", onKey);
showViews();
showClock();
showControls();
showProposals();
showPlacement();
showIncidents();
showCurve();
listenToFiles();
byId("optimise").onclick = () => propose("Better plans from now on", {});
byId("undo").onclick = () => act("Undoing…", "undo");
byId("redo").onclick = () => act("Redoing…", "redo");
byId("plan").onclick = plan;
byId("search-plans").onclick = () => search(byId("strategy").value, byId("objective").value);
byId("stop").onclick = stop;
byId("criticality").onchange = () => showCriticality(byId("criticality").checked);
byId("dismiss").onclick = () => tell("");
document.addEventListener("job", enableControls);
watch(["desk", "now", "tab"], enableControls);
enableControls();
get("status").then(
  ({ examples }) => byId("example").replaceChildren(...examples.map((/** @type {string} */ name) => option(name))),
  (failure) => tell(failure.message),
);
keepUp();
