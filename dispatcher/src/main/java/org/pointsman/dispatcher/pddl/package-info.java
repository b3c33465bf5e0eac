/**
 * The PDDL+ engine, after Formica (2022), chapter 4. It states a subproblem as facts of the in-station domain, grounds
 * it, runs A* with a limited width, and reads the moves back from the plan.
 *
 * <p>With the built-in domain the heuristic is admissible, so a plan is optimal if no node with a smaller estimate was
 * cut by the width or by the maximum times. Otherwise the least estimate that was cut is the lower bound. With an
 * edited domain that search proves nothing, and plans are priced by the domain's own metric.
 */
@NullMarked
package org.pointsman.dispatcher.pddl;

import org.jspecify.annotations.NullMarked;
