/** The suites of plain PDDL+ tasks: hybrid, numeric and temporal ones. */
@NullMarked
package org.pointsman.benchmarks.pddl;

import org.jspecify.annotations.NullMarked;
