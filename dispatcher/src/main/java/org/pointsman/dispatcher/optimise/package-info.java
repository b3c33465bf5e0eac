/**
 * Anytime optimisation. Every method works on one {@link Incumbent}, which always holds a valid plan and a valid lower
 * bound. The plan is proven optimal when the two meet.
 *
 * <p>The strategy {@code exact} interleaves these methods on the move engine:
 *
 * <ul>
 *   <li>{@link IterativeWidening} is a complete anytime beam search (Zhang, 1998) of the whole problem. Its bound is the
 *       beam's own.
 *   <li>{@link RepeatedAnnealing} anneals the order of all moves. It gives plans, and is what shortens a queue.
 *   <li>{@link LargeNeighbourhoodSearch} (Shaw, 1998) frees a few trains and solves them among the fixed rest. It gives
 *       plans, and no bound.
 *   <li>{@link IndependenceDetection} (Standley, 2010) splits the trains into groups and solves each alone. Any plan for
 *       all trains contains a plan for each group, so the sum of the groups' bounds is a lower bound. That holds for
 *       any split, so the choice of which groups to merge affects only the speed.
 *   <li>{@link RussianDollSearch} (Verfaillie, Lemaître and Schiex, 1996) solves a hard group from its last train
 *       backwards. A suffix is the group's trains from one of them on, in the order in which they are due. Its optimum
 *       bounds what those trains cost in every later search, for as long as none of them has moved. A suffix that is
 *       skipped gets the bound of the next shorter one, plus what its first train costs alone.
 *   <li>{@link PeriodPricing} prices the track in a period whose groups are hard to solve, and searches it with those
 *       prices. Its bound replaces those of the groups that reach into the period, so no train counts twice. The
 *       {@link Partition} keeps both kinds of bound.
 *   <li>{@link CancellationTrials} cancels the services that pay the highest prices, and anneals the rest.
 *   <li>{@link MakespanTail} solves the trains that end last. Leaving trains out cannot raise the makespan, so their
 *       optimum is a lower bound.
 * </ul>
 *
 * <p>{@link BriefStrategy} spends a small, fixed amount of work on the first three, for a quick plan.
 * {@link EditedDomainOptimiser} takes the place of all strategies under an edited domain.
 *
 * <p>The other strategies are those of Formica (2022), chapter 5, on the PDDL+ engine. {@link BoundTightening} asks for
 * a plan below the incumbent's value, and has a proof when a search that cut nothing finds none. {@link GradientStrategy}
 * forbids every train to end later, which can exclude the optimum, so it proves nothing.
 */
@NullMarked
package org.pointsman.dispatcher.optimise;

import org.jspecify.annotations.NullMarked;
