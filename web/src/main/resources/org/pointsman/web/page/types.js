// The server's picture, as openapi.json describes it. Times are seconds; station parts and trains go by list index.

/**
 * @typedef {{x: number, y: number}} Point
 * @typedef {{id: string, from: number, to: number, segments: number[], runTime: number}} Itinerary
 * @typedef {object} Station
 * @property {string} name
 * @property {?string} attribution
 * @property {boolean} automatic
 * @property {number} overlapTime
 * @property {{id: string, lines: Point[][]}[]} segments
 * @property {{id: string, at: Point}[]} flags
 * @property {{id: string, entry: boolean, flag: number}[]} portals
 * @property {{id: string, segments: number[], flags: number[], partOf: ?number, length: ?number}[]} platforms
 * @property {Itinerary[]} itineraries
 */

/**
 * @typedef {{itinerary: number, start: number, runTime: number, releases: number[]}} Move
 * @typedef {{where: string, from: number, until: number, cause: string, train: ?string, segment: ?number}} Wait
 * @typedef {object} Train
 * @property {string} id
 * @property {?string} name
 * @property {?string} line
 * @property {string} type
 * @property {string} status
 * @property {number} colour
 * @property {?number} entry
 * @property {?number} exit
 * @property {number} earliest
 * @property {number} minDwell
 * @property {string[]} stock
 * @property {?number} length
 * @property {boolean} fromYard
 * @property {number[]} platforms
 * @property {?number} plannedPlatform
 * @property {?number} platform
 * @property {?number} stop
 * @property {?number} arrival
 * @property {?number} departure
 * @property {?number} bookedArrival
 * @property {?number} bookedDeparture
 * @property {?number} arrivalLateness
 * @property {?number} departureLateness
 * @property {?{delay: ?number, platform: ?number, arrived: ?number, departed: ?number}} reported
 * @property {?number} end
 * @property {?number} delay
 * @property {Move[]} moves
 * @property {number[][]} holds segment, from, until, move
 * @property {Wait[]} waits
 * @property {?string} reason
 */

/**
 * @typedef {{train: number, platform: number, from: number, until: number, standing: boolean, forms: ?number, lane: number, lanes: number}} Occupation
 * @typedef {{trains: string[], segment: ?number, from: ?number, until: ?number, message: string}} Violation
 * @typedef {{id: string, change: string, oldPlatform: ?string, newPlatform: ?string, addedDelay: ?number, cause: string}} Change
 * @typedef {{subject: string, segments: number[], from: number, until: number}} Outage
 * @typedef {{trainsLate: number, lateness: number, platformChanges: number, cancelled: number, brokenConnections: number}} Punctuality
 * @typedef {Punctuality & {status: string, stated: boolean, objective: string, cost: number, ideal: number, bound: ?number, makespan: number, millis: ?number}} Summary
 * @typedef {object} Picture
 * @property {Station} station
 * @property {Summary} summary
 * @property {Train[]} trains
 * @property {Train[]} cancelled
 * @property {{from: string, to: string, minTime: number, broken: boolean}[]} connections
 * @property {Occupation[]} occupations
 * @property {Outage[]} outages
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
 * @typedef {{blocked?: object[], trains?: object[], cancel?: string[], held?: object[], reports?: object[]}} Disruption
 */

/**
 * @typedef {{id: number, kind: string, content: any, source: string, at: ?number, lifted: boolean, liftedAt: ?number}} Incident
 * @typedef {Picture & {version: number, day: number, name: string, incidents: Incident[], canUndo: boolean, canRedo: boolean}} DeskPicture
 * @typedef {{kind: string, name: string, stale: boolean, age: ?number, problem: ?string, notes: string[]}} FeedStatus
 * @typedef {{version: number, now: ?number, speed: number, improving: boolean, stored: boolean, feed: ?FeedStatus}} DeskStatus
 * @typedef {{id: number, aims: string[], summary: Summary, changes: Change[], lost: string[], warnings: string[]}} Proposal
 * @typedef {{train: string, platform: ?string, segment: string, from: number, until: number}} Clash
 * @typedef {{disruption: Disruption, trains: Train[], stands: Occupation[], clashes: Clash[]}} TrialResult
 * @typedef {object} Trial a train that is being moved
 * @property {string} train
 * @property {?string[]} reachable null until the server has answered
 * @property {?string} platform null to keep the one that it has
 * @property {number} shift
 * @property {?TrialResult} result the latest answer, which may be for the position before this one
 * @property {string} problem
 */

export {};
