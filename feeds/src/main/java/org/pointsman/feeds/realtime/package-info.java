/**
 * GTFS-Realtime trip updates: reading a snapshot as a disruption, and writing a plan as one.
 *
 * <p>A snapshot is read without regard to earlier ones. {@code TripMatcher} finds the calls that an update means,
 * {@code Forecast} works out what it says about each, and {@link org.pointsman.feeds.realtime.RealtimeImport} turns that
 * into reports, cancellations and changed trains. An update that has no effect is counted with its reason.
 */
@NullMarked
package org.pointsman.feeds.realtime;

import org.jspecify.annotations.NullMarked;
