package org.pointsman.feeds.gtfs;

/**
 * A stop, platform or station of a feed.
 *
 * @param parent the id of its station; its own if it has none
 * @param platformCode may be empty
 */
public record FeedStop(String id, String name, String parent, String platformCode) {}
