/** What all suites share: timed processes, the data folder, and the report with its targets. */
@NullMarked
package org.pointsman.benchmarks.harness;

import org.jspecify.annotations.NullMarked;
