/** Runs one day of a periodic timetable. */
@NullMarked
package org.pointsman.robustness.simulation;

import org.jspecify.annotations.NullMarked;
