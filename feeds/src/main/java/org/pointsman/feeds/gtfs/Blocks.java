package org.pointsman.feeds.gtfs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The blocks of the trips that call at the station, with the trips that those blocks run elsewhere. */
final class Blocks {
    /** A trip of a block, with its first time on the clock of its service day. */
    private static final class Member {
        final String id;
        final String service;
        int sequence = Integer.MAX_VALUE;
        int start;

        Member(String id, String service) {
            this.id = id;
            this.service = service;
        }
    }

    private final ServiceCalendar services;
    private final Map<String, List<Member>> byBlock = new HashMap<>();
    private final Map<String, Member> byTrip = new HashMap<>();

    Blocks(Feed feed, List<TripInfo> calling, ServiceCalendar services) {
        this.services = services;
        calling.stream()
                .filter(trip -> !trip.block().isEmpty())
                .forEach(trip -> byBlock.put(trip.block(), new ArrayList<>()));
        if (!byBlock.isEmpty()) {
            feed.read("trips.txt", row -> {
                List<Member> members = byBlock.get(row.optional("block_id"));
                if (members != null && services.runsOnAnyDate(row.optional("service_id"))) {
                    Member member = new Member(row.text("trip_id"), row.optional("service_id"));
                    members.add(member);
                    byTrip.put(member.id, member);
                }
            });
        }
    }

    /** Takes a row of {@code stop_times.txt}. */
    void note(FeedTable row) {
        Member member = byTrip.isEmpty() ? null : byTrip.get(row.optional("trip_id"));
        if (member == null) {
            return;
        }
        String column = row.optional("departure_time").isEmpty() ? "arrival_time" : "departure_time";
        if (!row.optional(column).isEmpty() && row.number("stop_sequence") < member.sequence) {
            member.sequence = row.number("stop_sequence");
            member.start = row.time(column);
        }
    }

    /** Whether other trips share its block on its day. A block of one trip says nothing about stock. */
    boolean isShared(Trip trip) {
        return others(trip).findAny().isPresent();
    }

    /** The id of the trip that its block runs just before it, here or elsewhere. */
    Optional<String> before(Trip trip) {
        return others(trip)
                .filter(other -> other.start < trip.start())
                .max(Comparator.comparingInt(other -> other.start))
                .map(other -> other.id);
    }

    /** The repeats of a frequency cannot all be one vehicle, so their block is not used. */
    private Stream<Member> others(Trip trip) {
        Member own = byTrip.get(trip.info().id());
        return own == null || own.start != trip.start()
                ? Stream.empty()
                : byBlock.getOrDefault(trip.info().block(), List.of()).stream()
                        .filter(other -> !other.id.equals(own.id) && services.runs(other.service, trip.date()));
    }
}
