// The forms for the selection: close track; report, hold, move or cancel a train; add a train.
import { byId, element, option } from "./dom.js";
import { clock, minute } from "./format.js";
import { tell } from "./jobs.js";
import { nameOf } from "./lateness.js";
import { beginMove, canMove } from "./placement.js";
import { submit } from "./proposals.js";
import { selectedTrain, state, watch } from "./store.js";

/** @import { Selection, Train } from "./types.js" */
/** @typedef {Record<string, string>} Values */

/** @type {(id: string, label: string, act: (values: Values) => void, ...fields: (Node | string)[]) => HTMLFormElement} */
function form(id, label, act, ...fields) {
  const node = element("form", {}, ...fields, element("button", { id }, label));
  node.onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    act(/** @type {Values} */ (Object.fromEntries(new FormData(node))));
  };
  return node;
}

/** @type {(...content: (Node | string)[]) => Node} */
const labelled = (...content) => element("label", {}, ...content);

/** A field without a placeholder must be filled in. No field follows the viewing cursor. @type {(name: string, placeholder?: string) => HTMLInputElement} */
export const timeField = (name, placeholder) =>
  element("input", {
    name,
    ariaLabel: name,
    placeholder: placeholder ?? "H:MM",
    required: !placeholder,
    autocomplete: "off",
    pattern: "\\d+:[0-5]\\d(:[0-5]\\d)?",
    title: "H:MM or H:MM:SS",
  });

/** @type {(name: string, ids: string[]) => HTMLSelectElement} */
const choice = (name, ids) => element("select", { name, ariaLabel: name }, ...ids.map((id) => option(id)));

/** @param {Selection} track */
function closing({ kind, id }) {
  /** @param {Values} values */
  const close = ({ from, until }) =>
    submit(`Close ${kind === "platform" ? "platform" : "track"} ${id}`, {
      disruption: { blocked: [{ [kind]: id, from: from || undefined, until: until || undefined }] },
    });
  return [
    form(
      "block",
      "Close",
      close,
      labelled("From", timeField("from", "now")),
      labelled("to", timeField("until", "lifted")),
    ),
  ];
}

/** The train as it is in the latest plan: the forms outlast a repair, so that typing is not lost to one. @param {Train} train */
const latest = (train) => state.model.byId.get(train.id) ?? train;

/** A report replaces the earlier one, so it repeats what still holds of that. @type {(train: Train, values: Values) => object} */
function report(train, { what, minutes, time, platform }) {
  const [delay, when] = [Math.round(60 * Number(minutes)), time || clock(state.now)];
  const known = train.reported;
  const kept = { train: train.id, platform: state.model.platformName(known?.platform ?? null) || undefined };
  const reports = /** @type {Record<string, object>} */ ({
    late: { ...kept, delay },
    arrived: { train: train.id, platform, arrived: when },
    standing: {
      train: train.id,
      platform: state.model.platformName(train.platform),
      arrived: known?.arrived ?? Math.min(train.arrival ?? Infinity, state.now ?? Infinity),
      delay,
    },
    departed: { ...kept, arrived: known?.arrived ?? undefined, departed: when },
  });
  return reports[what];
}

/** @param {Train} train */
function reporting(train) {
  const kinds = {
    late: train.type === "origin" ? "Leaves late" : "Comes late",
    arrived: (train.type === "stop" || train.type === "destination") && "Has arrived",
    standing: train.type === "stop" && "Is in, leaves late",
    departed: (train.type === "stop" || train.type === "origin") && "Has left",
  };
  const what = element(
    "select",
    { name: "what", ariaLabel: "What has happened" },
    ...Object.entries(kinds).flatMap(([value, label]) => (label ? [option(label, value)] : [])),
  );
  const minutes = element("input", {
    name: "minutes",
    ariaLabel: "Minutes late",
    type: "number",
    min: 0,
    step: "any",
    value: 5,
    required: true,
  });
  const time = timeField("time", state.now === null ? undefined : "now");
  const platform = choice(
    "platform",
    state.model.station.platforms.map(({ id }) => id),
  );
  platform.selectedIndex = train.platform ?? 0;
  what.onchange = () => {
    time.disabled = what.value === "late" || what.value === "standing";
    minutes.disabled = !time.disabled;
    platform.disabled = what.value !== "arrived";
  };
  what.onchange();
  /** @param {Values} values */
  const send = (values) =>
    submit(`Report on ${nameOf(train)}`, { disruption: { reports: [report(latest(train), values)] } });
  return form("send-report", "Report", send, what, labelled("by", minutes, "min"), labelled(time), labelled(platform));
}

/** @param {Train} train */
function deciding(train) {
  const name = nameOf(train);
  const onward = (state.model.formed.get(train.id) ?? []).filter(({ status }) => status !== "cancelled");
  /** @type {(id: string, label: string, onclick: () => void) => HTMLElement} */
  const button = (id, label, onclick) => element("button", { id, onclick }, label);
  const move = button("move", "Move…", () => {
    if (!canMove(latest(train))) return tell(`${name} cannot be moved: it has no move left, or a proposal is open.`);
    beginMove(latest(train));
    byId("trial-platform").focus();
  });
  move.dataset.key = "m";
  /** @param {Train[]} trains */
  const cancel = (trains) => () =>
    submit(`Cancel ${trains.map(nameOf).join(" and ")}`, { disruption: { cancel: trains.map(({ id }) => id) } });
  return [
    form(
      "hold",
      "Hold",
      ({ until }) => submit(`Hold ${name} until ${until}`, { disruption: { held: [{ train: train.id, until }] } }),
      labelled("Hold until", timeField("until")),
    ),
    element(
      "div",
      { className: "group" },
      move,
      button("cancel", "Cancel train", cancel([train])),
      onward.length > 0 &&
        button("cancel-all", `Cancel with ${onward.map(nameOf).join(", ")}`, cancel([train, ...onward])),
    ),
  ];
}

/** @param {Values} values */
function add({ id, type, entry, exit, time, minDwell }) {
  if (state.model.byId.has(id)) return tell(`There is a train "${id}" already. Give the new one another name.`);
  const begin = type === "origin" ? { departure: time, fromYard: true } : { entry, entryTime: time };
  submit(`Add ${id}`, { disruption: { trains: [{ id, type, ...begin, exit, minDwell }] } });
}

function adding() {
  const { portals } = state.model.station;
  const type = element(
    "select",
    { name: "type" },
    option("calls", "stop"),
    option("passes", "transit"),
    option("terminates", "destination"),
    option("starts", "origin"),
  );
  const [entry, exit] = ["entry", "exit"].map((kind) =>
    choice(
      kind,
      portals.filter((portal) => portal.entry === (kind === "entry")).map(({ id }) => id),
    ),
  );
  const dwell = element("input", { name: "minDwell", type: "number", min: 0, value: 60, required: true });
  type.onchange = () => {
    entry.disabled = type.value === "origin";
    exit.disabled = type.value === "destination";
    dwell.disabled = type.value === "transit";
  };
  const time = timeField("time");
  const fields = {
    Name: element("input", { name: "id", required: true }),
    Type: type,
    From: entry,
    To: exit,
    "Enters, or starts, at": time,
    "Least stop (s)": dwell,
  };
  const node = form("add", "Add", add, ...Object.entries(fields).map(([label, input]) => labelled(label, input)));
  node.className = "grid";
  const ontoggle = () => {
    time.value ||= minute(Math.max(0, state.now ?? state.time) + 300);
  };
  return [element("details", { ontoggle }, element("summary", {}, "Add a train"), node)];
}

export function showControls() {
  const node = byId("controls");
  let built = "";
  watch(["model", "selection", "now"], () => {
    const { selection } = state;
    const train = selectedTrain();
    const purpose = JSON.stringify([state.scenario, selection, train?.status === "cancelled", state.now === null]);
    if (purpose === built) return;
    built = purpose;
    const track = selection?.kind === "segment" || selection?.kind === "platform";
    const ofTrain = train?.status === "cancelled" ? [] : train && [reporting(train), ...deciding(train)];
    node.replaceChildren(...(ofTrain ?? (track ? closing(selection) : adding())));
    node.querySelector("summary, select, input")?.setAttribute("data-key", "e");
  });
}
