package org.pointsman.dispatcher.simulation;

/**
 * How one day went for the trains that run to their end. Delays are seconds after the planned end, summed over trains.
 *
 * @param punctuality the percentage of trains that end no more than the threshold late
 * @param primary as far as a train would be late on its own
 * @param knockOn the rest
 */
record DayDelays(double punctuality, long primary, long knockOn) {}
