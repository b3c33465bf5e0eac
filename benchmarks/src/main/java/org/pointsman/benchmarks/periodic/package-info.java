/** Measures the commands for periodic timetables. */
@NullMarked
package org.pointsman.benchmarks.periodic;

import org.jspecify.annotations.NullMarked;
