/**
 * From a layout to a station. {@link org.pointsman.infrastructure.build.StationBuilder} chooses the flags, cuts the
 * track into segments, searches for itineraries, times them by blocking-time theory and draws the result.
 *
 * <p>Trains stay apart for three reasons. An itinerary holds every segment ahead from its start until the tail has left
 * it. A train may wait at a signal only if it fits on the plain track behind that signal. And the last two metres
 * before each flag are a segment of their own, the flag's <em>berth</em>, with which every itinerary from that flag
 * begins: no other train can enter the track behind the flag without it, and it is released only when the tail has
 * passed. So each class of train gets its own clearing time, although a station has just one {@code overlapTime}.
 */
@NullMarked
package org.pointsman.infrastructure.build;

import org.jspecify.annotations.NullMarked;
