// The dividers between the panels, which the pointer drags and the arrow keys move. The browser remembers the sizes.
import { byId } from "./dom.js";

const KEY_STEP = 24;

export function showSplitters() {
  const [map, side] = [byId("map"), byId("inspector").parentElement];
  splitter(
    "row-splitter",
    "--upper",
    () => map.offsetHeight,
    [130, () => byId("left").offsetHeight - 196],
    (event) => event.clientY - map.getBoundingClientRect().top,
    { ArrowDown: 1, ArrowUp: -1 },
  );
  splitter(
    "column-splitter",
    "--side",
    () => side.offsetWidth,
    [300, () => innerWidth - 640],
    (event) => side.getBoundingClientRect().right - event.clientX,
    { ArrowLeft: 1, ArrowRight: -1 },
  );
}

/**
 * @param {string} id
 * @param {string} property the CSS variable that holds the panel's size
 * @param {() => number} size
 * @param {[number, () => number]} range
 * @param {(event: PointerEvent) => number} pointed the size that the pointer asks for
 * @param {Record<string, number>} keys whether each makes the panel larger or smaller
 */
function splitter(id, property, size, [least, most], pointed, keys) {
  const node = /** @type {HTMLElement} */ (byId(id));
  /** @param {number} wanted */
  const resize = (wanted) => {
    const pixels = Math.round(Math.max(least, Math.min(most(), wanted)));
    document.documentElement.style.setProperty(property, `${pixels}px`);
    Object.assign(node, { ariaValueMin: least, ariaValueMax: most(), ariaValueNow: pixels });
    storage()?.setItem(id, String(pixels));
  };
  node.onpointerdown = (event) => {
    event.preventDefault();
    node.setPointerCapture(event.pointerId);
  };
  node.onpointermove = (event) => node.hasPointerCapture(event.pointerId) && resize(pointed(event));
  node.onkeydown = (event) => {
    if (!keys[event.key]) return;
    event.preventDefault();
    resize(size() + KEY_STEP * keys[event.key]);
  };
  const kept = Number(storage()?.getItem(id));
  if (kept) resize(kept);
}

/** A browser may deny storage, above all to a report that was opened from a file. */
function storage() {
  try {
    return localStorage;
  } catch {
    return undefined;
  }
}
