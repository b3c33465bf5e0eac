/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) on the order of moves. It finds plans, and proves nothing.
 *
 * <p><b>The representation.</b> A plan is a route for each service and one list of all their moves. A {@link MoveSequence}
 * turns that into times: it goes down the list and starts each move as soon as its train and its track are free. So when
 * one train gives way or takes another platform, every train behind it moves up or back by itself. A search among fixed
 * trains cannot see that, and in a queue it is most of the gain.
 *
 * <p><b>The sweep.</b> A cursor runs through the list, and {@link Perturbations} proposes changes that begin at the cursor:
 * let another train go first, take another route or platform and move the trains that were booked there, cancel a
 * service or bring it back. A trial is timed only until it runs like the present plan again, or is clearly worse.
 * {@link SequenceAnnealer} takes a worse plan with a probability that falls from sweep to sweep.
 *
 * <p><b>Invariants.</b> Each segment is taken in the order of the list, and only once it is free, so no two holds overlap.
 * The moves ahead of the cursor are sorted by their start. A trial changes nothing until it is accepted.
 *
 * <p><b>What stays as it is.</b> The past, trains that split or join, and every connection that the plan keeps.
 */
@NullMarked
package org.pointsman.dispatcher.annealing;

import org.jspecify.annotations.NullMarked;
