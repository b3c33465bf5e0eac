/**
 * Makes a station's timetable of one day of a GTFS feed.
 *
 * <p>{@link org.pointsman.feeds.gtfs.ServiceDay} holds what the feed says: the trips' calls at the station, and the
 * trains that they make once coupled trips, linked trips and blocks are taken into account.
 * {@link org.pointsman.feeds.gtfs.GtfsTimetable} adds what depends on the station: portals, platforms and guessed
 * turnrounds.
 */
@NullMarked
package org.pointsman.feeds.gtfs;

import org.jspecify.annotations.NullMarked;
