// d3's statistics, which answer 0 for an empty list where d3 answers undefined.

/** @typedef {d3.ScaleLinear<number, number>} Scale */

/** @type {(values: Iterable<number>) => [number, number]} */
export function extent(values) {
  const [least = 0, most = 0] = d3.extent(values);
  return [least, most];
}

/** @type {(values: Iterable<number>) => number} */
export const mean = (values) => d3.mean(values) ?? 0;

/** The last item of a list that is known to have one. @type {<T>(list: T[]) => T} */
export const lastOf = (list) => list[list.length - 1];
