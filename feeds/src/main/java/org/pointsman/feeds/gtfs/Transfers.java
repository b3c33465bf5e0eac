package org.pointsman.feeds.gtfs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pointsman.common.sheets.CellTime;
import org.pointsman.station.model.Connection;
import org.pointsman.station.model.TrainType;

/** The rows of {@code transfers.txt} that concern the station: linked trips, and the rules for changing trains. */
final class Transfers {
    private static final int TIMED = 1;
    private static final int FIRST_LINK_TYPE = 4;

    /**
     * A timed transfer that names only a stop applies to trains that meet there: the wait may exceed the time to change
     * by this much. With more, trains at a busy stop would wait for every arrival of the last minutes.
     */
    private static final int LONGEST_WAIT_AT_STOP = 120;

    /** The same for one that names a route or one trip, and so says which trains are meant. */
    private static final int LONGEST_WAIT_FOR_ROUTE = 900;

    /** The time to change where the feed gives none, unless less is booked. */
    private static final int USUAL_CHANGE_TIME = 60;

    /** One side of a rule. An empty text matches everything. */
    private record Side(String stop, String route, String trip) {
        static Side of(FeedTable row, String side) {
            return new Side(
                    row.optional(side + "_stop_id"), row.optional(side + "_route_id"), row.optional(side + "_trip_id"));
        }

        boolean matches(TripInfo info, FeedStop at) {
            return (stop.isEmpty() || stop.equals(at.id()) || stop.equals(at.parent()))
                    && (trip.isEmpty()
                            ? route.isEmpty() || route.equals(info.route().id())
                            : trip.equals(info.id()));
        }

        /** The reference's ranking: a trip counts for more than two routes. */
        int specificity() {
            return !trip.isEmpty() ? 3 : route.isEmpty() ? 0 : 1;
        }
    }

    private record Rule(Side from, Side to, int type, int minTime) {
        int specificity() {
            return from.specificity() + to.specificity();
        }

        boolean namesBothTrips() {
            return !from.trip.isEmpty() && !to.trip.isEmpty();
        }
    }

    /** By the trip that is left, or under the empty id. */
    private final Map<String, List<Rule>> changes = new HashMap<>();

    /** For a trip, those whose vehicles it takes over. */
    private final Map<String, Set<String>> links = new HashMap<>();

    Transfers() {}

    Transfers(Feed feed, FeedStops stops, Set<String> trips) {
        feed.readIfThere("transfers.txt", row -> {
            Side from = Side.of(row, "from");
            Side to = Side.of(row, "to");
            boolean local = Stream.of(from, to)
                    .allMatch(side -> (side.stop.isEmpty() ? !side.trip.isEmpty() : stops.isHere(side.stop))
                            && (side.trip.isEmpty() || trips.contains(side.trip)));
            if (!local) {
                return;
            }
            int type = row.choice("transfer_type", FIRST_LINK_TYPE + 1);
            if (type < FIRST_LINK_TYPE) {
                int minTime = row.optional("min_transfer_time").isEmpty()
                        ? USUAL_CHANGE_TIME
                        : Math.max(0, row.number("min_transfer_time"));
                changes.computeIfAbsent(from.trip, trip -> new ArrayList<>()).add(new Rule(from, to, type, minTime));
            } else if (from.trip.isEmpty() || to.trip.isEmpty()) {
                throw row.error("transfer_type " + type + " needs from_trip_id and to_trip_id");
            } else {
                links.computeIfAbsent(to.trip, trip -> new LinkedHashSet<>()).add(from.trip);
            }
        });
    }

    /** The ids of the trips that are linked to this one as its stock. */
    Set<String> linkedTo(TripInfo trip) {
        return links.getOrDefault(trip.id(), Set.of());
    }

    /** The timed transfers among trains in order of time. No connection asks for more time than is booked. */
    List<Connection> connections(List<FeedTrain> trains, int penalty) {
        if (changes.values().stream().flatMap(List::stream).noneMatch(rule -> rule.type == TIMED)) {
            return List.of();
        }
        List<FeedTrain> onward = trains.stream()
                .filter(train -> !train.leaving().isEmpty() && train.type() != TrainType.TRANSIT)
                .sorted(Comparator.comparingInt(train -> train.leaving().get(0).departure()))
                .toList();
        Map<List<String>, Connection> found = new LinkedHashMap<>();
        for (FeedTrain feeder : trains) {
            for (StationCall in : feeder.arriving()) {
                if (in.atArrival().dropOff()) {
                    connect(feeder, in, onward, penalty)
                            .forEach(link -> found.putIfAbsent(List.of(link.from(), link.to()), link));
                }
            }
        }
        return List.copyOf(found.values());
    }

    private List<Connection> connect(FeedTrain feeder, StationCall in, List<FeedTrain> onward, int penalty) {
        List<Rule> rules = Stream.of("", in.trip().info().id())
                .flatMap(trip -> changes.getOrDefault(trip, List.of()).stream())
                .filter(rule ->
                        rule.from.matches(in.trip().info(), in.atArrival().stop()))
                .toList();
        List<Connection> connections = new ArrayList<>();
        Set<List<String>> served = new HashSet<>();
        for (FeedTrain train : rules.isEmpty() ? List.<FeedTrain>of() : onward) {
            for (StationCall out : train.leaving()) {
                int gap = out.departure() - in.arrival();
                if (gap < 0
                        || gap > CellTime.DAY / 2
                        || !out.atDeparture().pickup()
                        || train.id().equals(feeder.id())
                        || train.stock().contains(feeder.id())) {
                    continue;
                }
                Rule rule = rules.stream()
                        .filter(each -> each.to.matches(
                                out.trip().info(), out.atDeparture().stop()))
                        .max(Comparator.comparingInt(Rule::specificity))
                        .orElse(null);
                if (rule != null
                        && rule.type == TIMED
                        && (rule.namesBothTrips()
                                || (meets(in, out, rule)
                                        && served.add(List.of(
                                                out.trip().info().route().id(),
                                                out.next().stop().parent()))))) {
                    connections.add(new Connection(feeder.id(), train.id(), Math.min(gap, rule.minTime), penalty));
                }
            }
        }
        return connections;
    }

    /** Nobody changes to go back, or to a later train of the route that they are on. */
    private static boolean meets(StationCall in, StationCall out, Rule rule) {
        return out.departure() - in.arrival() - rule.minTime
                        <= (rule.specificity() == 0 ? LONGEST_WAIT_AT_STOP : LONGEST_WAIT_FOR_ROUTE)
                && !out.next().stop().parent().equals(in.previous().stop().parent())
                && !(in.leaves()
                        && in.trip().info().route().equals(out.trip().info().route()));
    }
}
