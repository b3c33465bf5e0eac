/** Timetables from GTFS feeds, and disruptions from GTFS-Realtime trip updates. */
@NullMarked
package org.pointsman.feeds.gtfs;

import org.jspecify.annotations.NullMarked;
