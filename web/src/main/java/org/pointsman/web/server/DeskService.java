package org.pointsman.web.server;

import org.jspecify.annotations.Nullable;
import org.pointsman.web.desk.Desk;
import org.pointsman.web.live.FeedTrips;
import org.pointsman.web.live.LiveSource;

/**
 * The desk that a server shows.
 *
 * @param token what its routes ask for; null if they are open
 * @param trips for the trip updates that it publishes
 * @param source the feed or the replay that it follows, if any
 */
public record DeskService(Desk desk, @Nullable DeskToken token, FeedTrips trips, @Nullable LiveSource source) {}
