// Times and names as people read them.

/** Later than any time; its negative is earlier than any. */
export const NEVER = 1e9;

/** @param {?number} time */
export function clock(time) {
  if (time === null) return "";
  const seconds = Math.floor(Math.abs(time));
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return (time < 0 ? "-" : "") + parts.map((part) => String(part).padStart(2, "0")).join(":");
}

/** @type {(from: number, until: number) => string} */
export const span = (from, until) =>
  `from ${from <= -NEVER ? "the start" : clock(from)} ${until >= NEVER ? "for good" : `to ${clock(until)}`}`;

/** @type {(value: number) => string} */
export const number = (value) => value.toLocaleString("en");

/** @type {(amount: number, noun: string) => string} */
export const count = (amount, noun) => `${number(amount)} ${noun}${amount === 1 ? "" : "s"}`;

/** @type {(name: string, most?: number) => string} */
export const short = (name, most = 12) => (name.length > most ? `${name.slice(0, most - 1)}…` : name);

/**
 * Round clock times for an axis, at least 70 pixels apart.
 * @param {number[]} window its first and last time
 * @param {number} width
 */
export function ticks([from, until], width) {
  const least = ((until - from) * 70) / Math.max(width, 1);
  const step =
    [5, 10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21600].find((s) => s >= least) ??
    Math.ceil(least / 86400) * 86400;
  return d3
    .range(Math.ceil(from / step) * step, until, step)
    .map((/** @type {number} */ time) => ({ time, label: step < 60 ? clock(time) : clock(time).slice(0, -3) }));
}
