// Flatland's grid: its rails, the trains at one moment, and the route of the chosen train.
import { byId, prepareCanvas, tooltip } from "./dom.js";
import { change, holds, onChange, picture, trains, view, when } from "./line-model.js";
import { fill, ink } from "./model.js";
import { extent } from "./numbers.js";

/** @import { Run } from "./line-model.js" */

/** From a cell's centre to the middle of its side, by heading: north, east, south, west. */
const SIDES = [
  [0, -0.5],
  [0.5, 0],
  [0, 0.5],
  [-0.5, 0],
];
const STEPS_A_SECOND = 8;
/** The pointer picks a train within this many pixels. */
const REACH = 9;

const cells = picture.grid;
const [[top, bottom], [left, right]] = [extent(cells.map(({ row }) => row)), extent(cells.map(({ column }) => column))];

/** The pixels of a cell's side, and where each cell's centre is. @param {HTMLElement} node */
function measure({ clientWidth: width, clientHeight: height }) {
  const size = Math.min(width / (right - left + 3), height / (bottom - top + 3));
  /** @param {number} cell */
  const centre = (cell) => [
    width / 2 + size * (cells[cell].column - (left + right) / 2),
    height / 2 + size * (cells[cell].row - (top + bottom) / 2),
  ];
  return { size, centre };
}

/** The trains that are on the grid at the moment on show, with their cells. */
const present = () =>
  [...holds.values()].flatMap((list) => list.filter(({ from, until }) => from <= view.moment && view.moment < until));

/** @param {HTMLCanvasElement} node */
function paint(node) {
  const { pen, colour, font } = prepareCanvas(node);
  const { size, centre } = measure(node);
  pen.beginPath();
  cells.forEach(({ transitions }, cell) => {
    const [x, y] = centre(cell);
    for (const move of d3.range(16).filter((bit) => transitions & (0x8000 >> bit))) {
      const [behind, ahead] = [SIDES[((move >> 2) + 2) % 4], SIDES[move % 4]];
      pen.moveTo(x + size * behind[0], y + size * behind[1]);
      pen.quadraticCurveTo(x, y, x + size * ahead[0], y + size * ahead[1]);
    }
  });
  Object.assign(pen, { strokeStyle: colour("muted"), lineWidth: Math.max(0.6, Math.min(2, size / 8)) }).stroke();
  if (view.chosen) {
    pen.beginPath();
    for (const { resource } of view.chosen.holds) pen.lineTo(centre(resource)[0], centre(resource)[1]);
    Object.assign(pen, {
      strokeStyle: fill(view.chosen),
      lineWidth: Math.max(3, size / 3),
      lineJoin: "round",
    }).stroke();
  }
  const radius = Math.max(3, Math.min(11, size / 2));
  Object.assign(pen, { font: `600 ${Math.min(11, radius + 2)}px ${font}`, textAlign: "center" });
  for (const { train, resource } of present()) {
    const [x, y] = centre(resource);
    const waiting = train.waits.some(({ from, until }) => from <= view.moment && view.moment < until);
    pen.beginPath();
    pen.arc(x, y, radius, 0, 2 * Math.PI);
    Object.assign(pen, { fillStyle: fill(train) }).fill();
    Object.assign(pen, { strokeStyle: colour(waiting ? "fault" : "panel"), lineWidth: waiting ? 2.5 : 1 }).stroke();
    // A name that does not fit its disc is left to the tooltip.
    if (radius >= 6 && pen.measureText(train.id).width < 2 * radius)
      Object.assign(pen, { fillStyle: ink(train) }).fillText(train.id, x, y);
  }
}

/** @type {(node: HTMLElement, event: MouseEvent) => {train: Run, resource: number} | undefined} */
function under(node, { offsetX, offsetY }) {
  const { centre } = measure(node);
  return present().find(
    ({ resource }) => Math.hypot(centre(resource)[0] - offsetX, centre(resource)[1] - offsetY) < REACH,
  );
}

export function showGrid() {
  byId("grid-panel").hidden = cells.length === 0;
  if (cells.length === 0) return;
  const [node, scrubber, play] = ["grid", "scrubber", "play"].map(byId);
  const [first, last] = extent(trains.flatMap((train) => [train.start, train.end]));
  let timer = 0;
  play.onclick = () => {
    clearInterval(timer);
    const step = () => change({ moment: view.moment < last ? view.moment + 1 : first });
    timer = timer ? 0 : setInterval(step, 1000 / STEPS_A_SECOND);
    play.textContent = timer ? "Pause" : "Play";
  };
  Object.assign(scrubber, { min: first, max: last, oninput: () => change({ moment: scrubber.valueAsNumber }) });
  node.onclick = (/** @type {MouseEvent} */ event) => change({ chosen: under(node, event)?.train });
  node.onpointermove = (/** @type {MouseEvent} */ event) => {
    const found = under(node, event);
    tooltip(found && `Train ${found.train.id} in cell ${picture.resources[found.resource]}`, event);
  };
  node.onpointerleave = () => tooltip();
  new ResizeObserver(() => change()).observe(node);
  onChange(() => {
    scrubber.value = view.moment;
    byId("clock").textContent = `Step ${when(view.moment)}`;
    paint(node);
  });
  change({ moment: Math.round(d3.median(trains, (train) => (train.start + train.end) / 2) ?? first) });
}
