// The entry of the live page: ties its buttons to the session, and opens the first example.
import { get } from "./api.js";
import { showControls } from "./controls.js";
import { showCurve } from "./curve.js";
import { byId, option } from "./dom.js";
import { download, sort } from "./files.js";
import { isBusy, tell } from "./jobs.js";
import { canUndo, current, disrupt, open, optimise, plan, showCriticality, stop, undo } from "./session.js";
import { state } from "./store.js";
import { showViews } from "./views.js";

const picker = byId("example");
/** The picker's entry for the files of an example. @type {WeakMap<object, string>} */
const examples = new WeakMap();

/** @param {string} name */
const openExample = (name) =>
  open(async () => {
    const { station, timetable } = await get(`example?name=${encodeURIComponent(name)}`);
    const files = { station, timetable };
    examples.set(files, name);
    return { files };
  });

function refresh() {
  const version = current();
  byId("stop").hidden = !isBusy();
  byId("optimise").hidden = isBusy();
  for (const id of ["plan", "optimise", "paste", "download", "criticality"]) byId(id).disabled = !version || isBusy();
  byId("repair").disabled = !version?.pending || isBusy();
  byId("undo").disabled = !canUndo();
  byId("controls").inert = isBusy();
  if (isBusy()) return;
  picker.value = (version && examples.get(version.files)) ?? "";
  byId("criticality").checked = state.criticality !== null;
}

function listen() {
  picker.onchange = () => openExample(picker.value);
  byId("open").onclick = () => byId("files").click();
  byId("files").onchange = () => {
    const chosen = [...byId("files").files];
    byId("files").value = "";
    if (chosen.length > 0) open(() => sort(chosen));
  };
  document.ondragover = (event) => event.preventDefault();
  document.ondrop = (event) => {
    const dropped = [...(event.dataTransfer?.files ?? [])];
    if (dropped.length === 0) return;
    event.preventDefault();
    open(() => sort(dropped));
  };
  byId("paste").onclick = () => byId("paste-dialog").showModal();
  byId("paste-dialog").onsubmit = (/** @type {SubmitEvent} */ event) => {
    const files = current()?.files;
    if (files && event.submitter?.id === "paste-check")
      open(async () => ({ files, plan: byId("paste-text").value, names: { plan: "pasted plan" } }));
  };
  byId("plan").onclick = plan;
  byId("optimise").onclick = () => optimise(byId("strategy").value, byId("objective").value);
  byId("stop").onclick = stop;
  byId("repair").onclick = () => disrupt({}, true);
  byId("undo").onclick = undo;
  byId("criticality").onchange = () => showCriticality(byId("criticality").checked);
  byId("download").onchange = () => {
    download(byId("download").value);
    byId("download").value = "";
  };
  byId("dismiss").onclick = () => tell("");
  document.addEventListener("job", refresh);
  document.addEventListener("keydown", (event) => {
    const typing = /** @type {Element} */ (event.target).matches("textarea, input:not([type=range], [type=checkbox])");
    if (event.key === "z" && (event.ctrlKey || event.metaKey) && !typing) undo();
  });
}

showViews();
showControls();
showCurve();
listen();
refresh();
get("status").then(
  ({ examples: names }) => {
    picker.replaceChildren(
      ...names.map((/** @type {string} */ name) => option(name)),
      Object.assign(option("Your files", ""), { hidden: true }),
    );
    if (names.length > 0) openExample(names[0]);
  },
  (failure) => tell(failure.message),
);
