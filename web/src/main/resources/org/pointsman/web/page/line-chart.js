// What a line's two charts share: the axes, zooming and moving, and the pointer. Both show the same times.
import { labelWidth, prepareCanvas, tooltip } from "./dom.js";
import { short } from "./format.js";
import { allTimes, change, holds, onChange, picture, timeTicks, view } from "./line-model.js";

/** @import { Scale } from "./numbers.js" */
/** @import { Run } from "./line-model.js" */

/**
 * @typedef {{name: string, from: number, to: number}} Band a place on the upright axis
 * @typedef {{factor?: number, about?: number, by?: number}} Reframing scale by `factor` about a point, then move `by`
 * @typedef {object} Design
 * @property {() => Band[]} bands in order; the same list for as long as they stay the same
 * @property {(pen: CanvasRenderingContext2D, x: Scale, y: Scale, colour: (name: string) => string) => void} paint
 * @property {(left: number, top: number, x: Scale, y: Scale) => {train: Run, text: string} | undefined} under
 */

const AXIS = 22;
const LABEL = 13;
const LEAST_TIME = picture.seconds ? 30 : 8;
/** Lighting up the train under the pointer takes a new drawing, which is too slow for the largest schedules. */
const LIGHTS_UP = d3.sum(holds.values(), (list) => list.length) < 30000;
const MOST_LETTERS = 26;
const GUTTER = 14 + (d3.max(holds.keys(), (key) => labelWidth(short(picture.resources[key], MOST_LETTERS))) ?? 0);

/** A window scaled about a point, then moved, and kept within the whole. @type {(shown: number[], whole: number[], least: number, how: Reframing) => number[]} */
function reframe([from, to], whole, least, { factor = 1, about = (from + to) / 2, by = 0 }) {
  const length = Math.min(whole[1] - whole[0], Math.max(least, (to - from) * factor));
  const start = about - ((about - from) * length) / (to - from) + by;
  const first = Math.max(whole[0], Math.min(start, whole[1] - length));
  return [first, first + length];
}

/** @param {Reframing} how */
export const moveTimes = (how) => change({ times: reframe(view.times, allTimes, LEAST_TIME, how) });

export class Chart {
  /** @param {HTMLCanvasElement} node @param {Design} design */
  constructor(node, design) {
    this.node = node;
    this.design = design;
    /** @type {Band[]} */
    this.bands = [];
    /** The whole upright axis, and the part of it that is on show. */
    this.whole = [0, 1];
    this.places = [0, 1];
    /** @type {{left: number, top: number, moved: boolean} | undefined} */
    this.drag = undefined;
    onChange(() => this.paint());
    new ResizeObserver(() => this.paint()).observe(node);
    node.addEventListener("wheel", (event) => this.wheel(event), { passive: false });
    node.onpointerdown = (event) => {
      this.drag = event.button ? undefined : { left: event.offsetX, top: event.offsetY, moved: false };
      node.setPointerCapture(event.pointerId);
    };
    node.onpointermove = (event) => (this.drag && event.buttons ? this.pull(event) : this.point(event));
    node.onpointerup = (event) => {
      if (this.drag && !this.drag.moved) change({ chosen: this.under(event)?.train });
      this.drag = undefined;
    };
    node.onpointerleave = () => {
      tooltip();
      change({ pointed: undefined });
    };
    node.onkeydown = (event) => this.key(event);
  }

  get x() {
    return d3.scaleLinear(view.times, [GUTTER, this.node.clientWidth - 8]);
  }

  get y() {
    return d3.scaleLinear(this.places, [AXIS + 4, this.node.clientHeight - 6]);
  }

  /** @param {Reframing} how */
  movePlaces(how) {
    const least = ((this.whole[1] - this.whole[0]) * 3) / Math.max(3, this.bands.length);
    this.places = reframe(this.places, this.whole, least, how);
    change();
  }

  /** @param {WheelEvent} event */
  wheel(event) {
    event.preventDefault();
    const factor = 2 ** ((event.deltaY || event.deltaX) * (event.deltaMode ? 0.1 : 0.003));
    if (event.shiftKey || event.offsetX < GUTTER) this.movePlaces({ factor, about: this.y.invert(event.offsetY) });
    else moveTimes({ factor, about: this.x.invert(event.offsetX) });
  }

  /** @param {PointerEvent} event */
  pull({ offsetX, offsetY }) {
    if (!this.drag) return;
    const { left, top, moved } = this.drag;
    if (!moved && Math.hypot(offsetX - left, offsetY - top) < 4) return;
    tooltip();
    moveTimes({ by: this.x.invert(left) - this.x.invert(offsetX) });
    this.movePlaces({ by: this.y.invert(top) - this.y.invert(offsetY) });
    this.drag = { left: offsetX, top: offsetY, moved: true };
  }

  /** @param {PointerEvent} event */
  under({ offsetX, offsetY }) {
    return offsetX > GUTTER && offsetY > AXIS ? this.design.under(offsetX, offsetY, this.x, this.y) : undefined;
  }

  /** @param {PointerEvent} event */
  point(event) {
    const found = this.under(event);
    this.node.style.cursor = found ? "pointer" : "";
    tooltip(found?.text, event);
    if (LIGHTS_UP && found?.train !== view.pointed) change({ pointed: found?.train });
  }

  /** @param {KeyboardEvent} event */
  key(event) {
    const factor = { "+": 0.5, "=": 0.5, "-": 2, 0: Infinity }[event.key];
    const across = { ArrowLeft: -0.2, ArrowRight: 0.2 }[event.key];
    const down = { ArrowUp: -0.2, ArrowDown: 0.2 }[event.key];
    if (event.ctrlKey || event.metaKey || !(factor || across || down)) return;
    event.preventDefault();
    if (down && event.shiftKey) this.movePlaces({ factor: down < 0 ? 0.5 : 2 });
    else if (down) this.movePlaces({ by: down * (this.places[1] - this.places[0]) });
    else moveTimes({ factor, by: (across ?? 0) * (view.times[1] - view.times[0]) });
  }

  paint() {
    const { node, design } = this;
    const [width, height] = [node.clientWidth, node.clientHeight];
    if (width === 0) return;
    if (design.bands() !== this.bands) {
      this.bands = design.bands();
      this.whole = [d3.min(this.bands, (band) => band.from) ?? 0, d3.max(this.bands, (band) => band.to) ?? 1];
      this.places = this.whole;
    }
    const { pen, colour, font } = prepareCanvas(node);
    pen.font = `11px ${font}`;
    this.paintBands(pen, colour);
    this.paintTimes(pen, colour);
    pen.save();
    pen.beginPath();
    pen.rect(GUTTER, AXIS, width, height);
    pen.clip();
    pen.font = `600 11px ${font}`;
    pen.textAlign = "left";
    design.paint(pen, this.x, this.y, colour);
    pen.restore();
  }

  /** Names as many bands as there is room for. @param {CanvasRenderingContext2D} pen @param {(name: string) => string} colour */
  paintBands(pen, colour) {
    const { y } = this;
    const { clientWidth: width, clientHeight: height } = this.node;
    const shown = this.bands
      .map(({ name, from, to }, k) => ({ name, k, top: Math.max(AXIS, y(from)), bottom: Math.min(height, y(to)) }))
      .filter(({ top, bottom }) => top <= bottom);
    pen.fillStyle = colour("stripe");
    for (const { k, top, bottom } of shown) {
      if (k % 2 && bottom - top >= 3) pen.fillRect(0, top, width, bottom - top);
    }
    let free = AXIS;
    Object.assign(pen, { fillStyle: colour("muted"), textAlign: "right" });
    for (const { name, top, bottom } of shown) {
      const middle = (top + bottom) / 2;
      if (middle < free || middle > height - 5) continue;
      free = middle + LABEL;
      pen.fillText(short(name, MOST_LETTERS), GUTTER - 8, middle);
    }
  }

  /** @param {CanvasRenderingContext2D} pen @param {(name: string) => string} colour */
  paintTimes(pen, colour) {
    const { x } = this;
    const { clientWidth: width, clientHeight: height } = this.node;
    pen.clearRect(GUTTER, 0, width, AXIS);
    pen.textAlign = "center";
    for (const { time, label } of timeTicks(view.times, width - GUTTER)) {
      pen.fillStyle = colour("line");
      pen.fillRect(Math.round(x(time)), AXIS - 3, 1, height);
      pen.fillStyle = colour("muted");
      if (x(time) < width - 24) pen.fillText(label, x(time), AXIS / 2);
    }
  }
}
