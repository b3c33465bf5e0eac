// A plan as the actions and events of domains/in-station.pddl.
import { NEVER } from "./format.js";

/** @import { Model } from "./model.js" */
/** @import { Train } from "./types.js" */
/** @typedef {{time: number, name: string, detail: string, train?: Train, action: boolean, minor: boolean}} Happening */

const ACTIONS = ["entersStation", "comesFromYard", "beginVoyage", "beginsOverlap"];
const TRACK_EVENTS = ["reservesItinerary", "completeTrackSeg", "endsOverlap", "clearsPlatform"];

/** In order of time. @param {Model} model */
export function happenings(model) {
  /** @type {Happening[]} */
  const all = [];
  /** @type {(train?: Train) => (time: number, name: string, detail: string) => void} */
  const adder = (train) => (time, name, detail) => {
    if (Math.abs(time) < NEVER)
      all.push({ time, name, detail, train, action: ACTIONS.includes(name), minor: TRACK_EVENTS.includes(name) });
  };
  for (const { subject, from, until } of model.picture.outages) {
    adder()(from, "beginsOutage", subject);
    adder()(until, "endsOutage", subject);
  }
  model.trains.filter((train) => train.moves.length > 0).forEach((train) => tell(model, train, adder(train)));
  return all.sort((a, b) => a.time - b.time);
}

/** @type {(model: Model, train: Train, add: (time: number, name: string, detail: string) => void) => void} */
function tell(model, train, add) {
  const { portals, itineraries, segments, overlapTime } = model.station;
  const platform = `platform ${model.platformName(train.platform)}`;
  if (train.fromYard && train.minDwell > 0) add(train.moves[0].start - train.minDwell, "comesFromYard", platform);
  if (train.entry === null) add(train.earliest, "becomesDue", platform);
  else add(train.earliest, "arrivesAtEntryPoint", portals[train.entry].id);
  train.moves.forEach(({ itinerary, start, runTime, releases }, k) => {
    const way = itineraries[itinerary];
    add(start, k > 0 ? "beginsOverlap" : train.entry === null ? "beginVoyage" : "entersStation", way.id);
    add(start, "reservesItinerary", way.id);
    if (k > 0) add(start + overlapTime, "endsOverlap", itineraries[train.moves[k - 1].itinerary].id);
    else if (train.entry === null) add(start, "clearsPlatform", platform);
    releases.forEach(
      (release, place) => release > 0 && add(start + release, "completeTrackSeg", segments[way.segments[place]].id),
    );
    add(start + runTime, "completesItinerary", way.id);
    if (k === train.stop) {
      add(start + runTime, "beginStop", platform);
      add(start + runTime + train.minDwell, "endStop", platform);
    }
  });
  if (train.end === null) return;
  if (train.exit === null) add(train.end, "endsVoyage", platform);
  else add(train.end, "exitsStation", portals[train.exit].id);
}
