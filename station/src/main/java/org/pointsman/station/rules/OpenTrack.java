package org.pointsman.station.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/** Tells whether a train could finish with the station to itself, given the outages that never end. */
public final class OpenTrack {
    private final Station station;
    private final Set<Segment> closed = new HashSet<>();
    private final Map<Flag, List<Itinerary>> open = new HashMap<>();

    /** By start flag and train length. */
    private final Map<List<?>, Set<Itinerary>> reachable = new HashMap<>();

    public OpenTrack(Scenario scenario) {
        station = scenario.station();
        for (Restrictions.Outage outage : scenario.restrictions().outages()) {
            if (outage.until() == Times.NEVER) {
                closed.addAll(outage.segments());
            }
        }
        for (Itinerary itinerary : station.itineraries()) {
            if (isOpen(itinerary.segments())) {
                open.computeIfAbsent(itinerary.from(), unused -> new ArrayList<>())
                        .add(itinerary);
            }
        }
    }

    /** For a train that has not moved; {@code stock} has the runs that form it, as far as they arrive. */
    public boolean hasRoute(Train train, List<Run> stock) {
        Portal entry = train.entry();
        if (entry != null) {
            return finishesFrom(entry.flag(), train, Set.of());
        }
        if (train.isFormed()) {
            Platform platform =
                    stock.size() < train.stock().size() ? null : stock.get(0).platform();
            return platform != null
                    && stock.stream().allMatch(run -> platform.equals(run.platform()))
                    && train.platforms().contains(platform)
                    && leaves(platform.flags(), train);
        }
        return train.platforms().stream()
                .anyMatch(platform ->
                        (!train.fromYard() || isOpen(platform.segments())) && leaves(platform.flags(), train));
    }

    /** For a train that is where its moves have brought it. */
    boolean hasWayOn(Run run) {
        Flag here = run.moves().get(run.moves().size() - 1).itinerary().to();
        Platform platform = run.platform();
        if (platform == null) {
            Set<Segment> crossed = new HashSet<>();
            run.moves().forEach(move -> crossed.addAll(move.itinerary().segments()));
            return finishesFrom(here, run.train(), crossed);
        }
        return leaves(platform.flags().contains(here) ? platform.flags() : List.of(here), run.train());
    }

    private boolean finishesFrom(Flag flag, Train train, Set<Segment> crossed) {
        if (train.type() != TrainType.TRANSIT) {
            return train.platforms().stream()
                    .anyMatch(platform -> arrives(flag, platform, train) && leaves(platform.flags(), train));
        }
        return train.platforms().isEmpty()
                ? leaves(List.of(flag), train)
                : train.platforms().stream()
                        .anyMatch(platform ->
                                runsOver(flag, without(platform.segments(), crossed), train, new HashSet<>()));
    }

    private boolean arrives(Flag flag, Platform platform, Train train) {
        return beyond(flag, train).stream()
                .anyMatch(last -> platform.flags().contains(last.to())
                        && (last.standing(train.category()).containsAll(platform.segments())
                                || !station.isDivided(platform)));
    }

    /** Whether a way to the train's exit runs over all the missing segments. */
    private boolean runsOver(Flag flag, List<Segment> missing, Train train, Set<List<?>> tried) {
        if (!tried.add(List.of(flag, missing))) {
            return false;
        }
        for (Itinerary next : open.getOrDefault(flag, List.of())) {
            List<Segment> left = without(missing, next.segments());
            boolean out = left.isEmpty()
                    && next.to().equals(requireNonNull(train.exit()).flag());
            if (train.mayTake(next) && (out || runsOver(next.to(), left, train, tried))) {
                return true;
            }
        }
        return false;
    }

    private static List<Segment> without(List<Segment> segments, Collection<Segment> gone) {
        return segments.stream().filter(segment -> !gone.contains(segment)).toList();
    }

    private boolean leaves(List<Flag> flags, Train train) {
        Portal exit = train.exit();
        return exit == null
                || flags.stream().flatMap(flag -> beyond(flag, train).stream()).anyMatch(last -> last.to()
                        .equals(exit.flag()));
    }

    /** The itineraries that the train can come to take from a flag. */
    private Set<Itinerary> beyond(Flag start, Train train) {
        return reachable.computeIfAbsent(Arrays.asList(start, train.length()), unused -> {
            Set<Itinerary> seen = new HashSet<>();
            Deque<Flag> flags = new ArrayDeque<>(List.of(start));
            while (!flags.isEmpty()) {
                for (Itinerary next : open.getOrDefault(flags.pop(), List.of())) {
                    if (train.mayTake(next) && seen.add(next)) {
                        flags.push(next.to());
                    }
                }
            }
            return seen;
        });
    }

    private boolean isOpen(List<Segment> segments) {
        return Collections.disjoint(closed, segments);
    }
}
