/**
 * A genetic algorithm for periodic timetables, after Reust, "Train Schedule Optimization with focus on Robustness"
 * (2020), followed by generations of local search.
 *
 * <p>A chromosome is one line's list of arrival minutes. Selection is by truncation: the fittest tenth survives and
 * breeds by two-point crossover and Gaussian mutation. Fitness is the weighted mean score of simulated days in twelve
 * scenarios: four levels each of demand, of trains per hour and of breakdown length.
 *
 * <p><b>Invariants.</b> Arrival minutes stay sorted and in range. All timetables of one comparison face the same
 * breakdowns (common random numbers). Breeding, the final choice and the reported figures use three independent
 * samples, so selection does not flatter the figures. The result does not depend on the number of threads.
 *
 * <p>It is a heuristic, with no bound and no claim of optimality.
 */
@NullMarked
package org.pointsman.periodic.genetic;

import org.jspecify.annotations.NullMarked;
