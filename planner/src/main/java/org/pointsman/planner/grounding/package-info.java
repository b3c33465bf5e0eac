/**
 * Grounds a lifted task by relaxed reachability analysis, as in Fast Downward's translator (Helmert, 2009).
 *
 * <p>Starting from the initial facts, each newly reached fact is joined with the facts reached before it to find new
 * operator instances, whose add effects are reached in turn (semi-naive Datalog evaluation). Static facts and fluents
 * are replaced by their values, and quantifiers are expanded.
 *
 * <p>The analysis ignores delete effects, negative conditions and numeric conditions on fluents that change. It
 * therefore reaches a superset of what any plan can reach: no operator that a plan could use is lost, and a goal that
 * is not reached is proven unreachable. Operators are ordered by schema and then by objects, whatever the order in
 * which they were found.
 */
@NullMarked
package org.pointsman.planner.grounding;

import org.jspecify.annotations.NullMarked;
