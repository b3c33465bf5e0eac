// The board: what arrives, leaves or passes in the half hour from now, or from the time on view if there is no clock.
import { byId, element } from "./dom.js";
import { minute } from "./format.js";
import { expectedTime, fate, nameOf, platformNode } from "./lateness.js";
import { isSelected, select, state, watch } from "./store.js";
import { Table } from "./table.js";

/** @import { Train } from "./types.js" */
/** @typedef {{train: Train, kind: string, booked: ?number, expected: ?number, late: ?number}} Call */

const AHEAD = 1800;

/** A train's arrival and departure, as far as it has them. @type {(train: Train) => Call[]} */
export function calls(train) {
  const all = [
    { train, kind: "arr", booked: train.bookedArrival, expected: train.arrival, late: train.arrivalLateness },
    { train, kind: "dep", booked: train.bookedDeparture, expected: train.departure, late: train.departureLateness },
  ].filter(({ booked, expected }) => (booked ?? expected) !== null);
  const passing = {
    train,
    kind: train.type === "transit" ? "pass" : "arr",
    booked: train.earliest,
    expected: train.moves[0]?.start ?? null,
    late: null,
  };
  return all.length > 0 ? all : [passing];
}

/** @param {Call} call */
export const timeOf = (call) => call.expected ?? call.booked ?? 0;

/** A late train stays on the board from when it was booked. @type {(call: Call, from: number, until: number) => boolean} */
export const isWithin = (call, from, until) =>
  timeOf(call) >= from && Math.min(timeOf(call), call.booked ?? Infinity) < until;

/** Where only some of a train's times are booked, the board shows those. @param {Train} train */
function advertised(train) {
  const booked = calls(train).filter((call) => call.booked !== null);
  return booked.length > 0 ? booked : calls(train);
}

export function showBoard() {
  /** @type {Table<Call>} */
  const table = new Table(byId("board"), {
    columns: [
      {
        title: "Booked",
        width: 76,
        key: (call) => call.booked,
        show: ({ kind, booked }) =>
          element("span", {}, minute(booked) || "–", element("small", { className: "muted" }, ` ${kind}`)),
      },
      {
        title: "Expected",
        width: 92,
        key: timeOf,
        show: ({ train, expected, late }) =>
          expected === null ? element("span", { className: "bad" }, fate(train)) : expectedTime(expected, late, minute),
      },
      {
        title: "Train",
        key: ({ train }) => nameOf(train),
        show: ({ train }) =>
          element(
            "span",
            {},
            nameOf(train),
            train.line && element("small", { className: "muted" }, ` · ${train.line}`),
          ),
      },
      {
        title: "Plat.",
        width: 62,
        key: ({ train }) => state.model.platformName(train.platform),
        show: ({ train }) => platformNode(state.model, train),
      },
    ],
    empty: "No train is due in the next half hour.",
    pick: ({ train }) => select("train", train.id),
    classes: ({ train }) => (isSelected("train", train.id) ? "chosen" : ""),
  });
  /** @type {Call[][]} */
  let day = [];
  /** @type {Call[]} */
  let shown = [];
  watch(["model", "now", "time"], (changed) => {
    if (changed.has("model")) day = state.model.trains.map(advertised);
    const from = (state.desk && state.now) ?? state.time;
    const due = d3.sort(
      day.flatMap((own) => own.find((call) => isWithin(call, from, from + AHEAD)) ?? []),
      timeOf,
    );
    if (!changed.has("model") && due.length === shown.length && due.every((call, k) => call === shown[k])) return;
    shown = due;
    table.fill(due);
  });
  watch(["selection"], () => table.mark());
}
