package org.pointsman.feeds.gtfs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.TrainType;
import org.pointsman.station.route.Topology;

/** Decides which arrivals form each departure: as the feed says where the station allows it, and else by a guess. */
final class Turnrounds {
    private final Station station;
    private final PortalMap portals;
    private final Topology topology;
    private final Map<List<Portal>, Boolean> passable = new HashMap<>();
    private final Map<String, List<FeedTrain>> stock = new HashMap<>();
    private final Set<String> guessed = new HashSet<>();

    Turnrounds(
            List<FeedTrain> trains,
            Station station,
            PortalMap portals,
            GtfsTimetable.Options options,
            ImportNotes notes) {
        this.station = station;
        this.portals = portals;
        topology = new Topology(station);
        Map<String, FeedTrain> arrived = new HashMap<>();
        List<FeedTrain> waiting = new ArrayList<>();
        for (FeedTrain train : trains) {
            if (train.type() == TrainType.DESTINATION) {
                arrived.put(train.id(), train);
                if (!train.stockKnown()) {
                    waiting.add(train);
                }
            } else if (train.type() == TrainType.ORIGIN && train.stockKnown()) {
                follow(
                        train,
                        train.stock().stream()
                                .map(arrived::get)
                                .filter(Objects::nonNull)
                                .toList(),
                        notes);
            } else if (train.type() == TrainType.ORIGIN) {
                waiting.removeIf(early -> train.time() - early.time() > options.maxTurnround());
                guess(train, waiting, options.minTurnround(), notes);
            }
        }
    }

    List<FeedTrain> stock(FeedTrain origin) {
        return stock.getOrDefault(origin.id(), List.of());
    }

    boolean isGuessed(FeedTrain origin) {
        return guessed.contains(origin.id());
    }

    private void follow(FeedTrain origin, List<FeedTrain> arrivals, ImportNotes notes) {
        if (!arrivals.stream().allMatch(arrival -> hasWay(arrival, origin))) {
            notes.add(ImportNotes.Kind.NO_WAY_TO_TURN, origin.id());
            return;
        } else if (!arrivals.stream().allMatch(arrival -> sharePlatform(arrival, origin))) {
            notes.add(ImportNotes.Kind.SHUNT, origin.id());
        }
        stock.put(origin.id(), arrivals);
    }

    /** First in, first out, with a preference for the same route. */
    private void guess(FeedTrain origin, List<FeedTrain> waiting, int minTurnround, ImportNotes notes) {
        waiting.stream()
                .filter(ready -> origin.time() - ready.time() >= minTurnround
                        && ready.info().maySwapStockWith(origin.info())
                        && sharePlatform(ready, origin)
                        && hasWay(ready, origin))
                .min(Comparator.comparing(
                        ready -> !ready.info().route().equals(origin.info().route())))
                .ifPresent(ready -> {
                    waiting.remove(ready);
                    stock.put(origin.id(), List.of(ready));
                    guessed.add(origin.id());
                    notes.add(ImportNotes.Kind.GUESSED, origin.id());
                });
    }

    /** Whether both are advertised at one platform, if at any. */
    private static boolean sharePlatform(FeedTrain arriving, FeedTrain leaving) {
        String in = arriving.stop().platformCode();
        String out = leaving.stop().platformCode();
        return in.isEmpty() || out.isEmpty() || in.equals(out);
    }

    /** Whether some platform lies between their portals. */
    private boolean hasWay(FeedTrain arriving, FeedTrain leaving) {
        return passable.computeIfAbsent(
                List.of(requireNonNull(portals.entry(arriving)), requireNonNull(portals.exit(leaving))),
                ends -> station.platforms().stream()
                        .anyMatch(platform -> topology.leadsTo(ends.get(0).flag(), platform)
                                && platform.flags().stream()
                                        .anyMatch(flag ->
                                                leadsTo(flag, ends.get(1).flag()))));
    }

    private boolean leadsTo(Flag start, Flag goal) {
        Set<Flag> reached = new HashSet<>();
        Deque<Flag> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            for (Itinerary itinerary : topology.from(open.remove())) {
                if (reached.add(itinerary.to())) {
                    open.add(itinerary.to());
                }
            }
        }
        return reached.contains(goal);
    }
}
