package org.pointsman.dispatcher;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Timing;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/**
 * Seeded stations that no railway would build: itineraries between random flags over random segments, with loops and
 * shared flags. Their trains may have no route or no plan, and may have to move in a cycle.
 */
public final class Tangles {
    private static final int SEGMENTS = 7;
    private static final int FLAGS = 5;

    private final Random random;
    private final List<Segment> segments = new ArrayList<>();
    private final List<Flag> flags = new ArrayList<>();
    private final List<Platform> platforms = new ArrayList<>();
    private final List<Portal> portals = new ArrayList<>();

    private Tangles(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        IntStream.range(0, SEGMENTS).forEach(index -> segments.add(new Segment(index, "s" + index, List.of())));
        IntStream.range(0, FLAGS).forEach(index -> flags.add(new Flag(index, "f" + index, null)));
        platforms.add(new Platform(0, "P", List.of(segments.get(0)), flags.subList(0, 2)));
        platforms.add(new Platform(1, "Q", List.of(segments.get(1)), flags.subList(2, 3)));
        for (int index = 0; index < 4; index++) {
            portals.add(new Portal(index, "e" + index, index < 2, flags.get(3 + index % 2)));
        }
    }

    /** Every train has a route when it is alone. */
    public static Scenario of(long seed, int trains) {
        Tangles tangles = new Tangles(seed);
        while (true) {
            Scenario scenario = tangles.scenario(trains);
            Admission admission = new Admission(new CompiledStation(scenario));
            if (admission.unserved().isEmpty() && admission.compiled().routes().isComplete()) {
                return scenario;
            }
        }
    }

    private Scenario scenario(int count) {
        List<Itinerary> itineraries =
                IntStream.range(0, 7).mapToObj(this::itinerary).toList();
        int overlap = List.of(0, 0, 1, 6).get(random.nextInt(4));
        List<Train> trains = new ArrayList<>();
        IntStream.range(0, count).forEach(index -> trains.add(train(index, trains)));
        return new Scenario(
                new Station("Tangle", overlap, segments, flags, portals, platforms, itineraries),
                new Timetable(trains, 3));
    }

    private Itinerary itinerary(int index) {
        Flag from = flags.get(random.nextInt(FLAGS));
        Flag to = flags.get((from.index() + 1 + random.nextInt(FLAGS - 1)) % FLAGS);
        List<Segment> pool = new ArrayList<>(segments.subList(2, SEGMENTS));
        Collections.shuffle(pool, random);
        List<Segment> own = new ArrayList<>(pool.subList(0, random.nextInt(2)));
        own.add(to.index() < 3 ? segments.get(to.index() / 2) : pool.get(2));
        int runTime = 1 + random.nextInt(5);
        List<Integer> releases = IntStream.range(0, random.nextInt(own.size()))
                .mapToObj(place -> random.nextInt(runTime + 1))
                .toList();
        return new Itinerary(index, "i" + index, from, to, own, new Timing(runTime, releases), Map.of());
    }

    private Train train(int index, List<Train> before) {
        TrainType type = TrainType.values()[random.nextInt(4)];
        Train last = before.isEmpty() ? null : before.get(index - 1);
        boolean origin = type == TrainType.ORIGIN;
        String formedBy =
                origin && last != null && last.type() == TrainType.DESTINATION && !last.stays() ? last.id() : null;
        boolean stands = origin && formedBy == null && index < 2 && random.nextBoolean();
        boolean fromYard = origin && formedBy == null && !stands;
        int time = random.nextInt(6);
        List<Platform> allowed =
                type == TrainType.TRANSIT ? List.of() : stands ? List.of(platforms.get(index)) : platforms;
        return Train.builder("T" + index, type)
                .entry(origin ? null : portals.get(random.nextInt(2)))
                .exit(type == TrainType.DESTINATION ? null : portals.get(2 + random.nextInt(2)))
                .earliest(time)
                .departure(origin ? Integer.valueOf(time) : null)
                .minDwell(type == TrainType.TRANSIT || (origin && !fromYard) ? 0 : random.nextInt(4))
                .namedPlatforms(allowed)
                .plannedPlatform(
                        type == TrainType.TRANSIT || stands || random.nextBoolean()
                                ? null
                                : platforms.get(random.nextInt(2)))
                .stays(type == TrainType.DESTINATION && random.nextInt(4) == 0)
                .fromYard(fromYard)
                .stock(formedBy == null ? List.of() : List.of(formedBy))
                .weight(1 + random.nextInt(2))
                .build(allowed);
    }
}
