package org.pointsman.line.solver.annealing;

/**
 * How much an insertion may delay other trains, and what it is charged for that.
 *
 * @param maxPush the longest delay that it may impose on another train; with 0 it uses only free intervals
 * @param pushedCostWeight the weight of a delayed train's own extra cost
 * @param knockOn the price of each unit of imposed delay, as an estimate of what it costs further trains
 * @param crowding the price of running over the position of a train whose onward route is not planned yet
 */
record InsertionWeights(long maxPush, double pushedCostWeight, double knockOn, double crowding) {}
