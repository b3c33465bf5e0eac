// The sheets that print on A4: the platform working, and the list of alterations. The browser's own Print gives them too.
import { calls, isWithin, timeOf } from "./board.js";
import { ask, byId, element } from "./dom.js";
import { count, minute, NEVER, parseTime, span, timeOfDay } from "./format.js";
import { expectedTime, fate, lateness, nameOf, platformNode, plus } from "./lateness.js";
import { state } from "./store.js";

/** @import { Train } from "./types.js" */

/** The window that the dialog suggests while the desk's clock is set. */
const USUAL_WINDOW = 2 * 3600;

export function showPrinting() {
  const [from, until] = ["print-from", "print-until"].map(byId);
  from.oninput = until.oninput = () => {
    const backwards = (parseTime(until.value) ?? NEVER) <= (parseTime(from.value) ?? -NEVER);
    until.setCustomValidity(backwards ? "Give a later end. After midnight, count the hours on from 24." : "");
  };
  byId("print").onclick = async () => {
    if (state.desk && state.now !== null && !from.value && !until.value)
      [from.value, until.value] = [minute(state.now), minute(state.now + USUAL_WINDOW)];
    if ((await ask("print-dialog")) === "print") print();
  };
  addEventListener(
    "beforeprint",
    () => state.model && fillPaper(parseTime(from.value) ?? -NEVER, parseTime(until.value) ?? NEVER),
  );
  addEventListener("afterprint", () => byId("paper").replaceChildren());
}

/** @type {(from: number, until: number) => void} */
function fillPaper(from, until) {
  const { model } = state;
  /** A train that stands through the whole window has no call within it, but belongs on the sheet. @param {Train} train */
  const belongs = (train) =>
    calls(train).some((call) => isWithin(call, from, until)) ||
    ((train.arrival ?? NEVER) < from && (train.departure ?? -NEVER) >= until);
  /** @param {Train} train */
  const row = (train) => {
    const platform = train.platform ?? train.plannedPlatform;
    return byId("print-order").value !== "platform" ? 0 : platform === null ? Infinity : model.rowOf(platform);
  };
  const trains = d3.sort(
    model.trains.filter(belongs),
    row,
    (train) => calls(train)[0].booked ?? timeOf(calls(train)[0]),
  );
  const altered = trains.filter((train) => alterations(train).length > 0);
  const closed = model.outages.filter((outage) => outage.from < until && from < outage.until);
  const period =
    from <= -NEVER && until >= NEVER
      ? "The whole day"
      : `From ${from <= -NEVER ? "the start" : timeOfDay(from)} to ${until >= NEVER ? "the end" : timeOfDay(until)}`;
  const isProposal = state.desk && model.picture !== state.desk;
  const edition = [
    state.now !== null && `as at ${minute(state.now)}`,
    isProposal ? "A PROPOSAL, NOT IN FORCE" : state.desk && `plan no. ${state.desk.version}`,
  ];
  /** @type {(title: string, total: string, ...content: Node[]) => Node} */
  const section = (title, total, ...content) =>
    element(
      "section",
      {},
      element("h1", {}, [model.station.name, title].filter(Boolean).join(": ")),
      element("p", {}, `${[period, total, ...edition].filter(Boolean).join(", ")}. ${model.station.attribution ?? ""}`),
      closed.length > 0 &&
        element(
          "ul",
          {},
          ...closed.map((outage) => element("li", {}, `Closed: ${outage.subject}, ${span(outage.from, outage.until)}`)),
        ),
      ...content,
    );
  byId("paper").replaceChildren(
    byId("print-sheet").checked ? section("Platform working", count(trains.length, "train"), workingSheet(trains)) : "",
    byId("print-alterations").checked
      ? section("Alterations", `${count(altered.length, "train")} altered`, alterationList(altered))
      : "",
  );
}

/** @type {(id: string, titles: string[], rows: (Node | string)[][]) => Node} */
const table = (id, titles, rows) =>
  element(
    "table",
    { id },
    element("thead", {}, element("tr", {}, ...titles.map((title) => element("th", {}, title)))),
    element("tbody", {}, ...rows.map((cells) => element("tr", {}, ...cells.map((cell) => element("td", {}, cell))))),
  );

/** @param {Train} train */
const heading = (train) => element("span", {}, element("b", {}, nameOf(train)), train.line && ` · ${train.line}`);

/** @param {Train[]} trains */
function workingSheet(trains) {
  const { model } = state;
  /** @param {?number} portal */
  const portalName = (portal) => (portal === null ? "" : model.station.portals[portal].id);
  return table(
    "working-sheet",
    ["Train", "Plat.", "From", "Booked arr.", "Expected", "Booked dep.", "Expected", "To", "Remarks"],
    trains.map((train) => [
      heading(train),
      platformNode(model, train),
      portalName(train.entry),
      minute(train.bookedArrival),
      expectedTime(train.arrival, train.arrivalLateness, minute),
      minute(train.bookedDeparture),
      expectedTime(train.departure, train.departureLateness, minute),
      portalName(train.exit),
      [
        fate(train).toUpperCase(),
        train.type === "transit" && `passes at ${minute(timeOf(calls(train)[0]))}`,
        model.stockWorking(train),
        train.fromYard && "from the yard",
        train.type === "destination" && !model.formed.has(train.id) && "terminates",
      ]
        .filter(Boolean)
        .join("; "),
    ]),
  );
}

/** What staff and passengers have to be told about a train. @param {Train} train */
function alterations(train) {
  const { model } = state;
  const broken = model.picture.connections.filter((one) => one.broken && one.to === train.id);
  const added = state.desk?.incidents.some(
    ({ kind, lifted, content }) =>
      kind === "trains" && !lifted && content.some((/** @type {any} */ one) => one.id === train.id && one.type),
  );
  return [
    [fate(train).toUpperCase(), train.reason].filter(Boolean).join(": "),
    added && "additional train",
    model.isMoved(train) &&
      `platform ${model.platformName(train.platform)} instead of ${model.platformName(train.plannedPlatform)}`,
    plus(lateness(train)) && `${Math.floor(lateness(train) / 60)} min late`,
    ...broken.map((one) => `does not wait for ${model.nameOf(one.from)}`),
  ].filter(Boolean);
}

/** @param {Train[]} trains */
const alterationList = (trains) =>
  table(
    "alterations",
    ["Train", "Booked", "Expected", "Plat.", "Alteration"],
    trains.map((train) => {
      const { kind, booked, expected, late } =
        d3.greatest(calls(train).reverse(), (call) => call.late ?? 0) ?? calls(train)[0];
      return [
        heading(train),
        `${minute(booked)} ${kind}`,
        expectedTime(expected, late, minute),
        platformNode(state.model, train),
        alterations(train).join("; "),
      ];
    }),
  );
