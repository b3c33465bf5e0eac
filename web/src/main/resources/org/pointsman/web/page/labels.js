// Keeps the labels of a drawing from covering one another.

/** @typedef {{x: number, y: number, width: number, height: number}} Box by its centre */

/** @type {(a: Box, b: Box) => boolean} */
export const overlap = (a, b) =>
  2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;

export class Labels {
  /** @param {Box[]} taken */
  constructor(taken = []) {
    this.taken = [...taken];
  }

  /** Takes the first of the boxes that is free, and returns it. @template {Box} T @param {T[]} boxes */
  place(boxes) {
    const free = boxes.find((box) => !this.taken.some((other) => overlap(box, other)));
    if (free) this.taken.push(free);
    return free;
  }
}
