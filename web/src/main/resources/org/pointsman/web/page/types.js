// The server's picture, as openapi.json describes it. Times are seconds; station parts and trains go by list index.

/**
 * @typedef {{x: number, y: number}} Point
 * @typedef {{id: string, from: number, to: number, segments: number[], runTime: number}} Itinerary
 * @typedef {object} Station
 * @property {string} name
 * @property {boolean} automatic
 * @property {number} overlapTime
 * @property {{id: string, lines: Point[][]}[]} segments
 * @property {{id: string, at: Point}[]} flags
 * @property {{id: string, entry: boolean, flag: number}[]} portals
 * @property {{id: string, segments: number[], flags: number[]}[]} platforms
 * @property {Itinerary[]} itineraries
 */

/**
 * @typedef {{itinerary: number, start: number, runTime: number, releases: number[]}} Move
 * @typedef {{where: string, from: number, until: number, cause: string, train: ?string, segment: ?number}} Wait
 * @typedef {object} Train
 * @property {string} id
 * @property {string} type
 * @property {string} status
 * @property {number} colour
 * @property {?number} entry
 * @property {?number} exit
 * @property {number} earliest
 * @property {number} minDwell
 * @property {?string} formedBy
 * @property {boolean} fromYard
 * @property {number[]} platforms
 * @property {?number} plannedPlatform
 * @property {?number} platform
 * @property {?number} stop
 * @property {?number} arrival
 * @property {?number} departure
 * @property {?number} end
 * @property {?number} delay
 * @property {Move[]} moves
 * @property {number[][]} holds segment, from, until, move
 * @property {Wait[]} waits
 * @property {?string} reason
 */

/**
 * @typedef {{train: number, platform: number, from: number, until: number, standing: boolean, forms: ?number}} Occupation
 * @typedef {{trains: string[], segment: ?number, from: ?number, until: ?number, message: string}} Violation
 * @typedef {{id: string, change: string, oldPlatform: ?string, newPlatform: ?string, addedDelay: ?number, cause: string}} Change
 * @typedef {object} Picture
 * @property {Station} station
 * @property {{status: string, stated: boolean, objective: string, cost: number, ideal: number, bound: ?number, makespan: number, millis: ?number}} summary
 * @property {Train[]} trains
 * @property {Occupation[]} occupations
 * @property {{subject: string, segments: number[], from: number, until: number}[]} outages
 * @property {Violation[]} violations
 * @property {Change[]} changes
 * @property {?number} now
 * @property {string} plan
 * @property {string[]} warnings
 */

/**
 * @typedef {{kind: "train" | "segment" | "platform" | "flag", id: string}} Selection
 * @typedef {{id: string, essential: boolean, trainsUnserved: number, addedDelay: number}} Loss
 * @typedef {{segments: Loss[], platforms: Loss[]}} Criticality
 * @typedef {{millis: number, value: number, bound: number}} Step
 * @typedef {{now?: number, blocked?: object[], trains?: Record<string, any>[], cancel?: string[], held?: object[]}} Disruption
 */

export {};
