/**
 * The search state of a station, its successors, and an admissible lower bound. Both engines rest on this package: the
 * move engine searches these states, and the PDDL+ engine keeps one beside each of its nodes to get its heuristic.
 *
 * <p><b>The model.</b> Dispatching is a job shop with blocking and alternative routes. A {@link Job} is a service as an
 * acyclic graph. Its nodes are the positions at which a train can stand, and each {@link Leg} is one move between them.
 * Trains that split or join move at the same time, so each is an {@link Agent} with a graph of its own, and
 * {@link Links} ties them together, as it does the trains of a connection.
 * A {@link Subproblem} is some jobs among workings that are fixed, which count as blocked intervals. For example, a
 * stopping train has the positions "at the portal", "at the home signal", one for each platform, and "done".
 *
 * <p><b>Successors</b> follow a chronological schedule generation scheme. A step starts one leg at the earliest time
 * at which its train and its track are free, and never before the previous step. Where blocked intervals cut the time at
 * the leg's end into gaps, it has one start for each gap, as in safe-interval path planning (Phillips and Likhachev,
 * 2011). A train that may break a connection also has one start for each feeder that it could wait for. Apart from
 * that, costs never fall when a move is put off, so some optimal plan starts every move as early as its order allows,
 * and this scheme generates every such plan. {@link SuccessorGenerator} leaves out two kinds of step, each of which has
 * an alternative that is no worse. One starts after another train could have left the station altogether. The other
 * pays the change penalty for a move that the earlier plan makes at the same time.
 *
 * <p><b>Invariants.</b> A {@link SearchState} is immutable. Its time never falls along a path. It holds all that
 * decides which steps can follow, so a state that is no later in any of its times, with all jobs at the same positions,
 * has every continuation that the other has: that is the dominance rule.
 *
 * <p><b>The bound.</b> {@link LowerBound} gives each unfinished job its cheapest route through the waiting that is
 * already certain, and adds the queues at the exits. It is admissible because it only drops constraints: of all future
 * conflicts between jobs it keeps just those that every continuation has. A bound for a state holds for all that
 * follows from it, so a successor may inherit an agent's {@link RouteBound}. Seeking the route again can only raise
 * that bound, and is done when the route is no longer free.
 */
@NullMarked
package org.pointsman.dispatcher.state;

import org.jspecify.annotations.NullMarked;
