package org.pointsman.station.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/** Tells whether a train could finish with the station to itself, given the outages that never end. */
final class OpenTrack {
    private final Set<Segment> closed = new HashSet<>();
    private final Map<Flag, List<Flag>> successors = new HashMap<>();
    private final Map<Flag, Set<Flag>> reachable = new HashMap<>();

    OpenTrack(Scenario scenario) {
        for (Restrictions.Outage outage : scenario.restrictions().outages()) {
            if (outage.until() == Times.NEVER) {
                closed.addAll(outage.segments());
            }
        }
        for (Itinerary itinerary : scenario.station().itineraries()) {
            if (isOpen(itinerary.segments())) {
                successors
                        .computeIfAbsent(itinerary.from(), unused -> new ArrayList<>())
                        .add(itinerary.to());
            }
        }
    }

    /** For a train that has not moved; {@code stock} is the run that forms it, if that arrives. */
    boolean hasRoute(Train train, @Nullable Run stock) {
        Portal entry = train.entry();
        if (entry != null) {
            return finishesFrom(entry.flag(), train);
        }
        if (train.formedBy() != null) {
            return stock != null
                    && stock.platform() != null
                    && train.platforms().contains(stock.platform())
                    && leaves(stock.platform().flags(), train);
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
            return finishesFrom(here, run.train());
        }
        return leaves(platform.flags().contains(here) ? platform.flags() : List.of(here), run.train());
    }

    private boolean finishesFrom(Flag flag, Train train) {
        if (train.type() == TrainType.TRANSIT) {
            return leaves(List.of(flag), train);
        }
        return train.platforms().stream()
                .anyMatch(platform ->
                        !Collections.disjoint(beyond(flag), platform.flags()) && leaves(platform.flags(), train));
    }

    private boolean leaves(List<Flag> flags, Train train) {
        Portal exit = train.exit();
        return exit == null || flags.stream().anyMatch(flag -> beyond(flag).contains(exit.flag()));
    }

    /** The flags that one or more moves lead to. */
    private Set<Flag> beyond(Flag start) {
        return reachable.computeIfAbsent(start, unused -> {
            Set<Flag> seen = new HashSet<>();
            Deque<Flag> open = new ArrayDeque<>(List.of(start));
            while (!open.isEmpty()) {
                for (Flag next : successors.getOrDefault(open.pop(), List.of())) {
                    if (seen.add(next)) {
                        open.push(next);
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
