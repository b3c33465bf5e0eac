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

/** A time of day, with its seconds only if it has any. @param {?number} time */
export const timeOfDay = (time) => clock(time).replace(/:00$/, "");

/** The minute in which a time lies, as on a departure board. @param {?number} time */
export const minute = (time) => clock(time).slice(0, -3);

/** Reads H:MM or H:MM:SS. @type {(text: ?string | undefined) => ?number} */
export function parseTime(text) {
  const parts = /^(\d+):([0-5]\d)(?::([0-5]\d))?$/.exec(text?.trim() ?? "");
  return parts && 3600 * Number(parts[1]) + 60 * Number(parts[2]) + Number(parts[3] ?? 0);
}

/** Such as "4 min 20 s". @param {number} seconds */
export const duration = (seconds) =>
  [seconds >= 60 && `${Math.floor(seconds / 60)} min`, (seconds % 60 || seconds === 0) && `${seconds % 60} s`]
    .filter(Boolean)
    .join(" ");

/** A text of the server's in a dispatcher's words: minutes for seconds, and signals for flags. @param {string} text */
export const plainly = (text) =>
  text.replace(/\b(\d{2,}) s\b/g, (_, seconds) => duration(Number(seconds))).replace(/\bflag /g, "signal ");

/** @type {(from: number, until: number) => string} */
export const span = (from, until) =>
  `from ${from <= -NEVER ? "the start" : timeOfDay(from)} ${until >= NEVER ? "until further notice" : `to ${timeOfDay(until)}`}`;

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
