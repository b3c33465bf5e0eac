// The blocking-time stairway of the selected train: a row for each segment that it takes, with its neighbours there.
import { byId, element, tooltip } from "./dom.js";
import { NEVER, short, span, ticks } from "./format.js";
import { nameOf } from "./lateness.js";
import { fill, ink, start } from "./model.js";
import { seek, select, selectedTrain, state, watch, watchSize } from "./store.js";

/** @import { Train } from "./types.js" */
/** @typedef {{train: Train, from: number, until: number}} Hold */

const LEFT = 96;
const HEAD = 22;
const LEAST_ROW = 13;
/** A buffer of fewer seconds is marked. */
const TIGHT = 15;

export function showStairway() {
  const node = byId("stairway");
  /** @type {any} */
  let x;
  /** @type {Train | undefined} */
  let drawn;

  /** @param {boolean} afresh */
  function draw(afresh) {
    if (state.tab !== "stairway") return;
    const train = selectedTrain() ?? nearest();
    if (afresh || train !== drawn) x = train?.holds.length ? drawStairs(node, train) : undefined;
    drawn = train;
    if (!x)
      return node.replaceChildren(
        element("p", { className: "empty" }, `${train?.id ?? "The plan"} reserves no track.`),
      );
    const at = x(state.time) < LEFT ? -10 : x(state.time);
    d3.select(node).selectAll(".cursor").attr("x1", at).attr("x2", at);
  }

  node.onclick = (/** @type {MouseEvent} */ event) => {
    const at = event.clientX - node.getBoundingClientRect().left;
    if (x && at > LEFT && !(/** @type {Element} */ (event.target).matches(".neighbour")))
      seek(Math.round(x.invert(at)));
  };
  watchSize(node, () => draw(true));
  watch(["model", "selection", "tab", "time"], (changed) => draw(changed.has("model") || changed.has("tab")));
}

/** Without a selection: the train that started last. @returns {Train | undefined} */
function nearest() {
  const moving = state.model.trains.filter((train) => train.moves.length > 0);
  return (
    d3.greatest(
      moving.filter((train) => start(train) <= state.time),
      start,
    ) ?? d3.least(moving, start)
  );
}

/** Returns the time scale. @type {(node: HTMLElement, train: Train) => any} */
function drawStairs(node, train) {
  const { station, holdsOn, picture } = state.model;
  const times = train.holds.flatMap(([, from, until]) => [from, until]).filter((time) => Math.abs(time) < NEVER);
  const [first = train.earliest, last = train.earliest] = d3.extent(times);
  const margin = Math.max(180, (last - first) * 0.6);
  const width = node.clientWidth;
  const row = Math.max(LEAST_ROW, Math.min(26, Math.floor((node.clientHeight - HEAD) / train.holds.length)));
  const x = d3.scaleLinear([first - margin, last + margin], [LEFT, width - 8]);
  const within = x.copy().clamp(true);
  const scrolled = node.scrollTop;
  node.replaceChildren();
  const head = d3.select(node).append("svg").attr("class", "head").attr("width", width).attr("height", HEAD);
  const svg = d3
    .select(node)
    .append("svg")
    .attr("width", width)
    .attr("height", row * train.holds.length);
  head
    .append("text")
    .attr("x", 10)
    .attr("y", HEAD / 2)
    .attr("font-weight", 700)
    .text(short(nameOf(train), 10));
  const [stripes, grid, labels] = [
    svg.append("g"),
    svg.append("g").attr("class", "axis"),
    head.append("g").attr("class", "axis"),
  ];
  for (const { time, label } of ticks(x.domain(), width - LEFT)) {
    grid.append("line").attr("x1", x(time)).attr("x2", x(time)).attr("y2", "100%");
    if (x(time) < width - 24)
      labels
        .append("text")
        .attr("x", x(time))
        .attr("y", HEAD / 2)
        .attr("text-anchor", "middle")
        .text(label);
  }

  train.holds.forEach(([segment, from, until], k) => {
    const line = svg.append("g").attr("transform", `translate(0,${k * row})`);
    /** @type {(from: number, until: number, kind: string) => any} */
    const bar = (begin, end, kind) =>
      line
        .append("rect")
        .attr("class", kind)
        .attr("x", within(begin))
        .attr("width", within(end) - within(begin))
        .attr("y", 1)
        .attr("height", row - 2);
    /** @type {(text: string, at: number, kind: string) => any} */
    const write = (text, at, kind) =>
      line
        .append("text")
        .attr("class", kind)
        .attr("x", at)
        .attr("y", row / 2)
        .text(text);
    /** @type {(hold: Hold, kind: string) => void} */
    const block = (hold, kind) => {
      bar(hold.from, hold.until, `block ${kind}`)
        .attr("fill", fill(hold.train))
        .on("click", () => {
          tooltip();
          select("train", hold.train.id);
        })
        .on("pointermove", (/** @type {MouseEvent} */ event) =>
          tooltip(`${nameOf(hold.train)} holds ${station.segments[segment].id}\n${span(hold.from, hold.until)}`, event),
        )
        .on("pointerleave", () => tooltip());
      const name = short(nameOf(hold.train));
      if (within(hold.until) - within(hold.from) > 6 * name.length + 6) {
        write(name, within(hold.from) + 3, "name").style("fill", kind === "own" ? ink(train) : null);
      }
    };
    /** @type {(from: number, until: number) => void} */
    const buffer = (begin, end) => {
      line
        .append("line")
        .attr("class", "buffer")
        .attr("x1", within(begin))
        .attr("x2", within(end))
        .attr("y1", row / 2)
        .attr("y2", row / 2);
      const roomy = within(end) - within(begin) > 34;
      const at = roomy ? (within(begin) + within(end)) / 2 : within(begin) - 15;
      write(`${end - begin} s`, at, end - begin < TIGHT ? "note tight" : "note");
    };

    if (k % 2 === 0)
      stripes
        .append("rect")
        .attr("class", "stripe")
        .attr("y", k * row)
        .attr("width", width)
        .attr("height", row);
    write(short(station.segments[segment].id, 14), 10, "segment");
    const others = holdsOn[segment].filter((hold) => hold.train !== train);
    others.filter((hold) => within(hold.from) < within(hold.until)).forEach((hold) => block(hold, "neighbour"));
    block({ train, from, until }, "own");
    const before = d3.max(others, (/** @type {Hold} */ hold) => (hold.until <= from ? hold.until : undefined));
    const after = d3.min(others, (/** @type {Hold} */ hold) => (hold.from >= until ? hold.from : undefined));
    if (before !== undefined && before >= x.domain()[0]) buffer(before, from);
    if (after !== undefined && after <= x.domain()[1]) buffer(until, after);
    picture.violations
      .filter((fault) => fault.segment === segment)
      .forEach((fault) => bar(Number(fault.from), Number(fault.until), "clash"));
  });
  svg.append("line").attr("class", "cursor").attr("y2", "100%");
  node.scrollTop = scrolled;
  return x;
}
