/** The station problem on OR-Tools CP-SAT: a peer, and a check of our optima that shares nothing with our search. */
@NullMarked
package org.pointsman.benchmarks.cpsat;

import org.jspecify.annotations.NullMarked;
