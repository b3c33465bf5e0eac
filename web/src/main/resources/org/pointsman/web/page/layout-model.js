// The data of a layout's page, as LayoutPicture.java writes it.
import { byId } from "./dom.js";

/**
 * @typedef {{x: number, y: number}} Place
 * @typedef {{id: string, from: number, to: number, segments: number[]}} Way
 * @typedef {{runTime: number, releases: number[], trainLength: number, speeds: number[], times: number[]}} Run
 * @typedef {object} LayoutPicture
 * @property {{name: string, overlapTime: number, segments: {id: string, lines: Place[][]}[],
 *   flags: {id: string, at: Place}[], portals: {id: string, entry: boolean, flag: number}[],
 *   platforms: {id: string, segments: number[], flags: number[]}[], itineraries: Way[]}} station
 * @property {?string} attribution
 * @property {string[]} categories
 * @property {{id: string, line: number[][], guessedSpeed: boolean}[]} tracks
 * @property {number[][][][]} segments
 * @property {{line: number[][], signal: boolean, guessed: boolean}[]} flags
 * @property {{length: ?number, section: boolean, guessed: boolean}[]} platforms
 * @property {Record<string, string>} usual
 * @property {{kind: string, id: string, what: string[], at: number[][]}[]} guesses
 * @property {{maxLength: ?number, length: number, spans: number[][], limits: number[][], runs: Run[]}[]} itineraries
 */

/** @type {LayoutPicture} */
export const picture = JSON.parse(byId("report").textContent);
export const { station } = picture;

/** The places in their lists of what is chosen; -1 for nothing. */
export const chosen = { way: -1, category: 0, guess: -1 };

/** The flags that are not portals. */
export const signals = [...station.flags.keys()].filter((k) => station.portals.every((portal) => portal.flag !== k));

/** The segments that the chosen itinerary runs over, without those that it only keeps behind the train. */
export function chosenSegments() {
  const spans = picture.itineraries[chosen.way]?.spans;
  return station.itineraries[chosen.way]?.segments.filter((_, k) => spans[k][1] >= 0) ?? [];
}

/** Adds an SVG element. @type {(parent: any, tag: string, attributes: Record<string, any>, title?: string) => any} */
export function shape(parent, tag, attributes, title) {
  const node = parent.append(tag);
  for (const [name, value] of Object.entries(attributes)) node.attr(name, value);
  if (title) node.append("title").text(title);
  return node;
}

/** A path of polylines. @param {number[][][]} lines */
export const path = (lines) => lines.map((line) => `M${line.join("L")}`).join("");
