/** Whole timetables above either engine: which trains can be served, the plan as it grows, and the rolling window. */
@NullMarked
package org.pointsman.dispatcher.schedule;

import org.jspecify.annotations.NullMarked;
