// A picture with the indices that make a whole day quick to look up.
import { NEVER, parseTime } from "./format.js";
import { nameOf } from "./lateness.js";

/** @import { Incident, Outage, Picture, Station, Train, Wait } from "./types.js" */

/** Okabe and Ito's colours, less the red of faults. They tell trains apart where lateness is not the point. */
const FILLS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#e6d836"];
export const COLOURS = FILLS.length;
const MARGIN = 30;

/** @type {(train: {colour: number}) => string} */
export const fill = (train) => FILLS[train.colour];

/** The colour of text on a train's fill. @type {(train: {colour: number}) => string} */
export const ink = (train) => (train.colour === 0 ? "#ffffff" : "#10151c");

/** @type {(train: Train) => number} */
export const start = (train) => train.moves[0]?.start ?? train.earliest;

/** Whether a report says that it has been at its platform. @param {Train} train */
const isSeen = (train) => (train.reported?.arrived ?? train.reported?.departed ?? null) !== null;

/** When it reaches its portal, or is ready to leave. @param {Train} train */
export const due = (train) =>
  isSeen(train) ? start(train) : Math.min(start(train), train.earliest + (train.reported?.delay ?? 0));

export class Model {
  /** @param {Picture & {incidents?: Incident[]}} picture */
  constructor(picture) {
    this.picture = picture;
    this.station = picture.station;
    this.trains = [...picture.trains, ...picture.cancelled];
    // A train that was seen to stand for no reason in the plan did so for one outside it, and the report says all.
    for (const train of this.trains.filter(isSeen)) train.waits = train.waits.filter(({ cause }) => cause !== "nobody");
    /** The whole platforms, each of which is a row of the diagram. Numbered ones are in the order of their numbers. */
    this.rows = [...this.station.platforms.keys()].filter(
      (platform) => this.station.platforms[platform].partOf === null,
    );
    if (this.rows.every((platform) => /^\d/.test(this.platformName(platform))))
      this.rows = d3.sort(this.rows, (platform) => Number.parseInt(this.platformName(platform), 10));
    this.outages = picture.incidents ? closures(this.station, picture.incidents) : picture.outages;
    this.byId = new Map(this.trains.map((train) => [train.id, train]));
    this.changed = new Map(picture.changes.map((change) => [change.id, change]));
    /** By the id of a train that ends here, the trains that its stock goes on as. @type {Map<string, Train[]>} */
    this.formed = new Map();
    for (const train of this.trains) {
      for (const stock of train.stock) this.formed.set(stock, [...(this.formed.get(stock) ?? []), train]);
    }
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

  /** The row of a platform or of a section. @param {number} platform */
  rowOf(platform) {
    return this.rows.indexOf(this.station.platforms[platform].partOf ?? platform);
  }

  /** Whether it stops off its booked platform. Another section of that is no change. @param {Train} train */
  isMoved({ platform, plannedPlatform }) {
    return platform !== null && plannedPlatform !== null && this.rowOf(platform) !== this.rowOf(plannedPlatform);
  }

  /** @param {string} id */
  nameOf(id) {
    const train = this.byId.get(id);
    return train ? nameOf(train) : id;
  }

  /** A segment as a dispatcher knows it: by its platform, if it has one. @param {number} segment */
  placeName(segment) {
    const platform = this.station.platforms.find((one) => one.partOf === null && one.segments.includes(segment));
    return platform ? `platform ${platform.id}` : `track ${this.station.segments[segment].id}`;
  }

  /** @param {Wait} wait */
  waitedFor(wait) {
    if (wait.train !== null) return this.nameOf(wait.train);
    if (wait.segment !== null) return `the closure of ${this.placeName(wait.segment)}`;
    return wait.cause === "hold" ? "a hold" : "a later path";
  }

  /** How its stock arrives and goes on, such as "joins with A as B". @param {Train} train */
  stockWorking(train) {
    /** @param {string[]} ids */
    const names = (ids) =>
      ids
        .filter((id) => id !== train.id)
        .map((id) => this.nameOf(id))
        .join(" and ");
    const onward = this.formed.get(train.id) ?? [];
    const joining = names([...new Set(onward.flatMap((next) => next.stock))]);
    const splitting = names([...new Set(train.stock.flatMap((id) => this.formed.get(id) ?? []))].map(({ id }) => id));
    return [
      train.stock.length > 0 &&
        `${train.stock.length > 1 ? "joined from" : splitting ? "split from" : "formed by"} ${names(train.stock)}`,
      joining && `joins ${joining}`,
      onward.length > 0 && `${onward.length > 1 ? "splits into" : "forms"} ${names(onward.map(({ id }) => id))}`,
    ]
      .filter(Boolean)
      .join(", ");
  }
}

/** A picture has only the closures that lie ahead. The desk's incidents also have those that are over. @type {(station: Station, incidents: Incident[]) => Outage[]} */
function closures(station, incidents) {
  return incidents
    .filter(({ kind }) => kind === "blocked")
    .map(({ content, at, lifted, liftedAt }) => ({
      subject: content.platform === undefined ? `track ${content.segment}` : `platform ${content.platform}`,
      segments: station.platforms.find(({ id }) => id === content.platform)?.segments ?? [
        station.segments.findIndex(({ id }) => id === content.segment),
      ],
      from: Math.max(at ?? -NEVER, parseTime(content.from) ?? -NEVER),
      until: Math.min(lifted ? (liftedAt ?? -NEVER) : NEVER, parseTime(content.until) ?? NEVER),
    }))
    .filter(({ from, until }) => from < until);
}
