/** A timetable from what a station's arrival and departure boards say. */
@NullMarked
package org.pointsman.feeds.board;

import org.jspecify.annotations.NullMarked;
