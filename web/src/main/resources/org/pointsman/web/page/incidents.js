// The list of incidents, each of which can be edited or lifted.
import { timeField } from "./controls.js";
import { ask, byId, element } from "./dom.js";
import { duration, minute, parseTime, timeOfDay } from "./format.js";
import { submit } from "./proposals.js";
import { act, presentPlan } from "./session.js";
import { select, state, watch } from "./store.js";
import { Table } from "./table.js";

/** @import { Incident } from "./types.js" */

const TIMES = ["from", "until", "arrived", "departed", "entryTime", "arrival", "departure"];
/** The fields that the dialog offers although an incident does not have them. */
const OFFERED = /** @type {Record<string, string[]>} */ ({
  blocked: ["from", "until"],
  reports: ["delay", "platform", "arrived", "departed"],
});
const SOURCES = /** @type {Record<string, string>} */ ({
  feed: "feed",
  replay: "replay",
  implied: "follows from a report",
});

/** @param {string} text */
const brief = (text) => timeOfDay(parseTime(text));

/** @type {(incident: Incident) => string} */
function describe({ kind, content }) {
  const name = presentPlan().nameOf(content.train ?? content);
  const parts = /** @type {Record<string, () => unknown[]>} */ ({
    blocked: () => [
      content.platform === undefined ? `Track ${content.segment} closed` : `Platform ${content.platform} closed`,
      content.from && content.until
        ? `${brief(content.from)}–${brief(content.until)}`
        : (content.from && `from ${brief(content.from)}`) || (content.until && `to ${brief(content.until)}`),
    ],
    reports: () => [
      name,
      content.arrived && `arr ${brief(content.arrived)}`,
      content.departed && `dep ${brief(content.departed)}`,
      content.delay !== undefined && (content.delay ? `${duration(content.delay)} late` : "on time"),
      content.platform && `platform ${content.platform}`,
    ],
    held: () => [name, `held until ${brief(content.until)}`],
    cancel: () => [name, "cancelled"],
    trains: () => [
      content.map((/** @type {{id: string}} */ { id }) => presentPlan().nameOf(id)).join(", "),
      content[0].type
        ? "added"
        : content[0].platforms
          ? `to platform ${content[0].platforms.join(" or ")}`
          : content[0].fromYard
            ? "from the yard"
            : "retimed or changed",
    ],
    cancelPenalty: () => [`A train may be cancelled to save ${duration(content)}`],
  });
  return parts[kind]().filter(Boolean).join(" ");
}

/** A field of the dialog, and how to read it back. An empty one is left out. @type {(name: string, value: any) => [Node, () => unknown]} */
function editor(name, value) {
  if (typeof value === "boolean") {
    const box = element("input", { name, type: "checkbox", checked: value });
    return [element("label", {}, element("span", {}, name), box), () => box.checked];
  }
  const scale = name === "delay" ? 60 : 1;
  const numeric = !TIMES.includes(name) && (name === "delay" || typeof value === "number");
  const input = TIMES.includes(name)
    ? timeField(name, "H:MM")
    : element("input", { name, type: numeric ? "number" : "text", step: "any" });
  input.value =
    value === undefined || value === null
      ? ""
      : numeric
        ? value / scale
        : TIMES.includes(name)
          ? timeOfDay(parseTime(value) ?? value)
          : [value].flat().join(", ");
  const read = () => {
    if (input.value.trim() === "") return value === null ? null : undefined;
    return numeric
      ? Math.round(scale * Number(input.value))
      : Array.isArray(value)
        ? input.value.split(",").map((/** @type {string} */ one) => one.trim())
        : input.value.trim();
  };
  return [element("label", {}, element("span", {}, name === "delay" ? "minutes late" : name), input), read];
}

/** @param {Incident} incident */
async function edit(incident) {
  const { id, kind, content } = incident;
  const plain = typeof content !== "object";
  /** @type {Record<string, unknown>[]} */
  const entries = plain ? [{ [kind === "cancel" ? "train" : "seconds"]: content }] : [content].flat();
  const editors = entries.map((entry) =>
    [...new Set([...Object.keys(entry), ...(OFFERED[kind] ?? [])])].map(
      (name) => /** @type {const} */ ([name, ...editor(name, entry[name])]),
    ),
  );
  byId("edit-title").textContent = describe(incident);
  byId("edit-fields").replaceChildren(...editors.flat().map(([, node]) => node));
  if ((await ask("edit-dialog")) !== "save") return;
  const edited = editors.map((fields) => Object.fromEntries(fields.map(([name, , read]) => [name, read()])));
  const value = kind === "cancelPenalty" ? edited[0].seconds : plain ? [edited[0].train] : edited;
  // An edit gives the incident a new id, so the server refuses this one if somebody else has been quicker.
  submit(`Change: ${describe(incident)}`, { disruption: { [kind]: value }, replacing: id });
}

/** @param {Incident} incident */
const lift = ({ id, lifted }) => lifted || act("Lifting…", `incidents/${id}/lift`);

export function showIncidents() {
  let chosen = 0;
  /** @type {(label: string, onclick: () => void) => Node} */
  const button = (label, onclick) => element("button", { className: label.toLowerCase(), onclick }, label);
  /** @type {Table<Incident>} */
  const table = new Table(byId("incidents"), {
    columns: [
      { title: "At", width: 48, key: ({ at }) => at, show: ({ at }) => minute(at) },
      {
        title: "Incident",
        key: describe,
        show: (incident) =>
          element(
            "span",
            {},
            describe(incident),
            SOURCES[incident.source] && element("small", { className: "muted" }, ` (${SOURCES[incident.source]})`),
          ),
      },
      {
        title: "State",
        width: 90,
        key: ({ lifted }) => Number(lifted),
        show: (incident) =>
          incident.lifted
            ? `lifted ${minute(incident.liftedAt)}`
            : element(
                "span",
                {},
                button("Edit", () => edit(incident)),
                button("Lift", () => lift(incident)),
              ),
      },
    ],
    empty: "Nothing has been reported.",
    pick({ id, kind, content }) {
      chosen = id;
      if (kind === "blocked")
        select(content.platform === undefined ? "segment" : "platform", content.platform ?? content.segment);
      else if (kind !== "cancelPenalty")
        select("train", kind === "cancel" ? content : (content.train ?? content[0].id));
      table.mark();
    },
    classes: ({ id, lifted }) => `${id === chosen ? "chosen" : ""} ${lifted ? "lifted" : ""}`,
    keys: { Enter: edit, Delete: lift },
  });
  watch(["desk"], () => {
    const incidents = state.desk?.incidents ?? [];
    // A feed brings hundreds of reports, which must not bury a closure.
    table.fill(
      d3.sort(
        incidents,
        ({ lifted }) => lifted,
        ({ kind }) => kind === "reports",
        ({ id }) => -id,
      ),
    );
    byId("tab-incidents").lastElementChild.textContent = incidents.filter(({ lifted }) => !lifted).length || "";
  });
}
