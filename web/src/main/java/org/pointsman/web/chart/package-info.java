/** The data that is drawn on the page of a line's schedule, and on that of periodic timetables. */
@NullMarked
package org.pointsman.web.chart;

import org.jspecify.annotations.NullMarked;
