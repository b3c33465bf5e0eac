// A picture with the indices that make a whole day quick to look up.
import { NEVER } from "./format.js";

/** @import { Picture, Train, Wait } from "./types.js" */

/** Okabe and Ito's colours, less the red of faults. Palette.java has the same list. */
const FILLS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#e6d836"];
export const COLOURS = FILLS.length;
const MARGIN = 30;

/** @type {(train: {colour: number}) => string} */
export const fill = (train) => FILLS[train.colour];

/** The colour of text on a train's fill. @type {(train: {colour: number}) => string} */
export const ink = (train) => (train.colour === 0 ? "#ffffff" : "#10151c");

/** @type {(train: Train) => number} */
export const start = (train) => train.moves[0]?.start ?? train.earliest;

export class Model {
  /** @param {Picture} picture */
  constructor(picture) {
    this.picture = picture;
    this.station = picture.station;
    this.trains = picture.trains;
    this.byId = new Map(this.trains.map((train) => [train.id, train]));
    this.changed = new Map(picture.changes.map((change) => [change.id, change]));
    /** By the id of its stock, the train that a turnround forms. */
    this.formed = new Map(this.trains.filter((train) => train.formedBy).map((train) => [train.formedBy, train]));
    this.stands = new Map(
      picture.occupations.filter((bar) => bar.standing).map((bar) => [this.trains[bar.train], bar]),
    );
    /** @type {{train: Train, from: number, until: number}[][]} */
    this.holdsOn = this.station.segments.map(() => []);
    this.lives = this.trains.map((train) => {
      let [from, until] = [Math.min(train.earliest, start(train)), train.end ?? -NEVER];
      for (const [segment, taken, freed] of train.holds) {
        this.holdsOn[segment].push({ train, from: taken, until: freed });
        [from, until] = [Math.min(from, taken), Math.max(until, freed)];
      }
      return { train, from: Math.min(from, this.stands.get(train)?.from ?? NEVER), until };
    });
    const times = this.trains.flatMap((train) => [
      train.earliest,
      start(train),
      train.end ?? train.moves.at(-1)?.start ?? train.earliest,
    ]);
    this.first = (d3.min(times) ?? 0) - MARGIN;
    this.last = (d3.max(times) ?? 0) + MARGIN;
  }

  /** The trains that queue, stand, run or hold track. @param {number} time */
  present(time) {
    return this.lives.filter((life) => life.from <= time && time < life.until).map((life) => life.train);
  }

  /** A moment that shows the station at work: soon after a train starts, while many others run. */
  livelyMoment() {
    const moments = this.trains.map((train) => start(train) + 20).sort(d3.ascending);
    /** @type {(time: number) => number} */
    const running = (time) => this.present(time).filter((train) => start(train) <= time).length;
    return d3.greatest(moments.slice(0, Math.ceil(moments.length / 3)), running) ?? this.first;
  }

  /** @param {?number} platform */
  platformName(platform) {
    return platform === null ? "" : this.station.platforms[platform].id;
  }

  /** @param {Wait} wait */
  waitedFor(wait) {
    if (wait.train !== null) return wait.train;
    if (wait.segment !== null) return `blocked segment ${this.station.segments[wait.segment].id}`;
    return wait.cause === "hold" ? "a hold" : "a later slot";
  }
}
