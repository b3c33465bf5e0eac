/** Runs one day of a periodic timetable. */
@NullMarked
package org.pointsman.periodic.simulation;

import org.jspecify.annotations.NullMarked;
