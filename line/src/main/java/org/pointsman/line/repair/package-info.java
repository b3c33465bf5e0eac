/**
 * Re-scheduling after one train has broken down, with the scope reduction of Nygren, Eichenberger and Frejinger, "Real
 * Time Large Railway Network Re-Scheduling" (2020). The cost is lateness against the old schedule plus a charge for
 * each route change.
 *
 * <p>The past is fixed, the remaining operations get time windows, and a <em>scope</em> says which trains may change
 * their routes. What is left is an ordinary line problem. Its search starts from the right-shift repair, which keeps
 * all routes and orders and only delays. A scope without a solution is widened step by step. At the end, trains that
 * did not need to change get their old runs back.
 *
 * <p><b>Invariants.</b> Events up to the malfunction never change. Every repair passes the checker.
 *
 * <p><b>Why the bound holds.</b> A reported bound always refers to the full problem, in which all trains are free. The
 * broken train's lateness on an empty line is one such bound. The optimum of any subset of trains is another, since the
 * remaining trains cost at least nothing and can only be in the way. A bound that was found within a narrower scope is
 * not reported.
 */
@NullMarked
package org.pointsman.line.repair;

import org.jspecify.annotations.NullMarked;
