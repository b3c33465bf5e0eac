package org.pointsman.line.solver.annealing;

/**
 * How an inserted train treats the others.
 *
 * @param reach how far it may push another train back; with 0 it uses free intervals only
 * @param regard the weight of a pushed train's own extra cost
 * @param knockOn the price of each unit of time by which a train is pushed, for the trains that this pushes in turn
 * @param crowding the price of running over the place of a train that has no way on yet
 */
record InsertionWeights(long reach, double regard, double knockOn, double crowding) {}
