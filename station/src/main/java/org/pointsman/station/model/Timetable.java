package org.pointsman.station.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The trains, in file order, and what a plan pays for.
 *
 * @param lateArrivalWeight the cost of each second by which a stopping train arrives late, times its weight
 * @param cancelPenalty the cost of cancelling a train that has no penalty of its own; null if such trains must run
 * @param connections those between trains that are not in the timetable have lapsed
 * @param date of the service day, such as 2024-05-14
 * @param timeZone of its times, such as Europe/Berlin
 */
public record Timetable(
        List<Train> trains,
        int platformChangePenalty,
        int lateArrivalWeight,
        @Nullable Integer cancelPenalty,
        List<Connection> connections,
        @Nullable String date,
        @Nullable String timeZone) {
    public Timetable {
        Capacity.checkTimetable(trains, connections);
    }

    public Timetable(
            List<Train> trains,
            int platformChangePenalty,
            int lateArrivalWeight,
            @Nullable Integer cancelPenalty,
            List<Connection> connections) {
        this(trains, platformChangePenalty, lateArrivalWeight, cancelPenalty, connections, null, null);
    }

    public Timetable(List<Train> trains, int platformChangePenalty) {
        this(trains, platformChangePenalty, 0, null, List.of());
    }

    /** The same penalties and date for other trains, with the connections among them. */
    public Timetable withTrains(List<Train> others) {
        List<Connection> kept = new ArrayList<>(connections);
        if (!kept.isEmpty()) {
            Set<String> ids = others.stream().map(Train::id).collect(Collectors.toSet());
            kept.removeIf(connection -> !ids.contains(connection.from()) || !ids.contains(connection.to()));
        }
        return new Timetable(
                others, platformChangePenalty, lateArrivalWeight, cancelPenalty, List.copyOf(kept), date, timeZone);
    }

    public Timetable withConnections(List<Connection> others) {
        return new Timetable(trains, platformChangePenalty, lateArrivalWeight, cancelPenalty, others, date, timeZone);
    }

    public Timetable withCancelPenalty(@Nullable Integer penalty) {
        return new Timetable(trains, platformChangePenalty, lateArrivalWeight, penalty, connections, date, timeZone);
    }

    public Timetable on(@Nullable String day, @Nullable String zone) {
        return new Timetable(trains, platformChangePenalty, lateArrivalWeight, cancelPenalty, connections, day, zone);
    }

    /** What it costs that the train stops at this platform. */
    public int penalty(Train train, @Nullable Platform platform) {
        return isPlatformChange(train, platform) ? platformChangePenalty : 0;
    }

    /** Another section of the booked platform is no change. */
    public static boolean isPlatformChange(Train train, @Nullable Platform platform) {
        Platform planned = train.plannedPlatform();
        return planned != null && (platform == null || !planned.whole().equals(platform.whole()));
    }

    /** What each second costs by which the train misses its booked arrival. */
    public int lateArrivalRate(Train train) {
        return train.type() == TrainType.STOP && train.arrival() != null ? lateArrivalWeight * train.weight() : 0;
    }

    /** What cancelling the train costs; null if it has no penalty or stands at a platform from the outset. */
    public @Nullable Long cancelCost(Train train) {
        Integer penalty = train.cancelPenalty() == null ? cancelPenalty : train.cancelPenalty();
        return penalty == null || train.standsFromStart() ? null : (long) train.weight() * penalty;
    }

    /** The trains in groups that are linked by stock. Each group is in file order, and so are their first trains. */
    public List<List<Train>> stockGroups() {
        Map<String, String> parents = new HashMap<>();
        for (Train train : trains) {
            for (String inbound : train.stock()) {
                String one = root(parents, train.id());
                String other = root(parents, inbound);
                if (!one.equals(other)) {
                    parents.put(one, other);
                }
            }
        }
        Map<String, List<Train>> groups = new LinkedHashMap<>();
        for (Train train : trains) {
            groups.computeIfAbsent(root(parents, train.id()), id -> new ArrayList<>(2))
                    .add(train);
        }
        return List.copyOf(groups.values());
    }

    /** The find of a union-find, with path compression. */
    private static String root(Map<String, String> parents, String id) {
        String root = id;
        for (String up = parents.get(root); up != null; up = parents.get(root)) {
            root = up;
        }
        for (String at = id; !at.equals(root); ) {
            at = requireNonNull(parents.put(at, root));
        }
        return root;
    }
}
