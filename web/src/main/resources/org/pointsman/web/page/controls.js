// The forms that disturb the selection: block track; delay, pin, cancel or add a train.
import { byId, element, option } from "./dom.js";
import { clock } from "./format.js";
import { tell } from "./jobs.js";
import { start } from "./model.js";
import { disrupt } from "./session.js";
import { selectedTrain, state, update, watch } from "./store.js";

/** @import { Disruption, Selection, Train } from "./types.js" */

const TIME = "\\d+:[0-5]\\d(:[0-5]\\d)?";

/** The time before which nothing may change, if there is one. */
const now = () =>
  d3.max(
    [state.after?.picture.now, byId("keep-past").checked ? Math.max(0, Math.floor(state.time)) : null],
    (time) => time,
  );

/** @param {Disruption} news */
function announce(news) {
  update({ playing: false });
  disrupt({ now: now(), ...news }, byId("at-once").checked);
}

/** @type {(id: string, label: string, act: (values: Record<string, string>) => void, ...fields: (Node | string)[]) => HTMLFormElement} */
function form(id, label, act, ...fields) {
  const node = element("form", {}, ...fields, element("button", { id }, label));
  node.onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    act(/** @type {Record<string, string>} */ (Object.fromEntries(new FormData(node))));
  };
  return node;
}

/** @type {(label: string, input: Node) => Node} */
const labelled = (label, input) => element("label", {}, label, input);

/** A field that follows the time cursor until someone types in it. @type {(name: string, ahead: number) => Node} */
function timeField(name, ahead) {
  const field = element("input", {
    name,
    required: true,
    pattern: TIME,
    title: "H:MM or H:MM:SS",
    oninput: () => delete field.dataset.ahead,
  });
  field.dataset.ahead = ahead;
  return field;
}

/** @type {(name: string, ids: string[]) => HTMLSelectElement} */
const choice = (name, ids) => element("select", { name, ariaLabel: name }, ...ids.map((id) => option(id)));

/** @param {Selection} track */
function blocking({ kind, id }) {
  const forGood = form("block", `Block ${kind} for good`, () => announce({ blocked: [{ [kind]: id }] }));
  forGood.lastElementChild?.classList.add("primary");
  return [
    form(
      "block-interval",
      "Block",
      ({ from, until }) => announce({ blocked: [{ [kind]: id, from, until }] }),
      labelled("From", timeField("from", 0)),
      labelled("to", timeField("until", 900)),
    ),
    forGood,
  ];
}

/** A train that is still outside comes later; any other is held. @type {(train: Train, seconds: number) => void} */
function delay(train, seconds) {
  const past = now() ?? -Infinity;
  const next = train.moves.find((move) => move.start >= past);
  if (train.entry !== null && (start(train) >= past || train.moves.length === 0))
    announce({ trains: [{ id: train.id, entryTime: train.earliest + seconds }] });
  else if (next) announce({ held: [{ train: train.id, until: next.start + seconds }] });
  else tell(`${train.id} has no move left to delay. Take the time cursor back, or switch off "Keep the past".`);
}

/** Both trains of a turnround use one platform, so both are pinned. @type {(train: Train, platform: string) => void} */
function pin(train, platform) {
  const { byId: trains, formed } = state.model;
  const pair = [train, formed.get(train.id), trains.get(train.formedBy ?? "")].flatMap((one) => one ?? []);
  announce({
    trains: pair.map(({ id, plannedPlatform }) => ({
      id,
      platforms: [platform],
      ...(plannedPlatform === null ? {} : { plannedPlatform: platform }),
    })),
  });
}

/** @param {Train} train */
function retiming(train) {
  const minutes = element("input", {
    name: "minutes",
    type: "number",
    min: 0.1,
    step: "any",
    value: 5,
    required: true,
  });
  const platforms = choice(
    "platform",
    state.model.station.platforms.map(({ id }) => id),
  );
  platforms.selectedIndex = train.platform ?? 0;
  return [
    form(
      "delay",
      "Delay",
      (values) => delay(train, Math.round(60 * Number(values.minutes))),
      element("label", {}, "Later by", minutes, "min"),
    ),
    ...(train.type === "transit"
      ? []
      : [form("pin", "Pin", ({ platform }) => pin(train, platform), labelled("Only platform", platforms))]),
    form("cancel", "Cancel train", () => announce({ cancel: [train.id] })),
  ];
}

/** @param {Record<string, string>} values */
function add({ id, type, entry, exit, time, minDwell }) {
  if (state.model.byId.has(id)) return tell(`There is a train "${id}" already. Give the new one another name.`);
  const begin = type === "origin" ? { departure: time, fromYard: true } : { entry, entryTime: time };
  announce({ trains: [{ id, type, ...begin, exit, minDwell }] });
}

function adding() {
  const { portals } = state.model.station;
  const type = choice("type", ["stop", "transit", "destination", "origin"]);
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
  const fields = {
    Name: element("input", { name: "id", required: true }),
    Type: type,
    Entry: entry,
    Exit: exit,
    "Entry or departure": timeField("time", 120),
    "Dwell (s)": dwell,
  };
  const node = form("add", "Add", add, ...Object.entries(fields).map(([label, input]) => labelled(label, input)));
  node.className = "grid";
  return [element("details", {}, element("summary", {}, "Add a train"), node)];
}

export function showControls() {
  const node = byId("controls");
  watch(["model", "selection"], () => {
    const { selection } = state;
    const train = selectedTrain();
    const track = selection?.kind === "segment" || selection?.kind === "platform";
    const focused = node.contains(document.activeElement) ? document.activeElement?.id : "";
    node.replaceChildren(...(train ? retiming(train) : track ? blocking(selection) : adding()));
    if (focused) byId(focused)?.focus();
  });
  watch(["model", "selection", "time"], () => {
    for (const field of node.querySelectorAll("[data-ahead]"))
      field.value = clock(Math.max(0, state.time) + Number(field.dataset.ahead));
  });
}
