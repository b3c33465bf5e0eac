/**
 * Large-neighbourhood search (ruin and recreate) with simulated annealing as its acceptance rule. It finds good
 * schedules at any time, and proves almost nothing.
 *
 * <p>A solution is a route for each train and an order of trains on each resource. A move removes a few trains that
 * hinder one another, and inserts each again by an A* search through the free intervals between the other trains, as in
 * safe-interval path planning (SIPP). Each core anneals a copy of its own. After every round the copies are recombined
 * with the best schedule by an optimal crossover, which is a maximum-weight closure.
 *
 * <p><b>Terms.</b> A <em>step</em> is an operation in a train's graph, and a <em>visit</em> is a step on the train's
 * current route, its <em>run</em>. A visit has a <em>hold</em> on each of its resources. A <em>stamp</em> is a {@link
 * org.pointsman.line.solver.precedence.RankedTime}. A <em>cut</em> is a stamp that says where a new visit goes in the
 * order on its resources: behind the holds that start by then, and ahead of the others. To <em>push</em> a train is to
 * delay it.
 *
 * <p><b>Invariants.</b> Between moves, every event is as early as the routes and orders allow. An inserted train goes
 * ahead only of events that come after everything that it has waited for, so resource orders never form a cycle (a
 * deadlock). Effort is counted in labels and not in seconds, so a seed gives the same schedule unless the time limit
 * cuts a round short.
 *
 * <p><b>Its only bound</b> is the sum of what each train's exit costs when it has the line to itself, which holds
 * because other trains can only delay it. Failing to find a schedule proves nothing.
 */
@NullMarked
package org.pointsman.line.solver.annealing;

import org.jspecify.annotations.NullMarked;
