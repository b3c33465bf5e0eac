package org.pointsman.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pointsman.infrastructure.build.BuiltStation;
import org.pointsman.infrastructure.build.StationBuilder;
import org.pointsman.infrastructure.dynamics.TrainClass;
import org.pointsman.infrastructure.layout.Layout;
import org.pointsman.infrastructure.layout.LayoutWriter;
import org.pointsman.infrastructure.layout.Switch;
import org.pointsman.infrastructure.layout.TrackGraph;
import org.pointsman.infrastructure.testing.RandomLayouts;
import org.pointsman.station.files.TimetableWriter;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;
import org.pointsman.station.testing.Halt;

/** Plans dense traffic on seeded random layouts, and moves the trains along the track second by second. */
class TrainsStayApartTest {
    private static final int TRAINS = 10;

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("seeds")
    void noTwoTrainsTouchOrFoulASwitch(long seed) throws IOException {
        Layout layout = RandomLayouts.of(seed);
        BuiltStation built = StationBuilder.build("l", layout, Halt.NO_WARNINGS);
        Timetable timetable = timetable(built, new Random(seed * 31));
        Stop stop = Stop.onCancel();
        Plan plan = Pointsman.load(
                        Files.writeString(folder.resolve("layout.json"), LayoutWriter.write(layout)),
                        Files.writeString(folder.resolve("day.json"), TimetableWriter.write(timetable)),
                        warning -> {})
                .optimise(stop, first -> stop.cancel());
        assertThat(plan.unserved()).isEmpty();
        List<MovingTrain> trains = new ArrayList<>();
        for (Train train : timetable.trains()) {
            List<Move> moves = plan.trains().stream()
                    .filter(run -> run.id().replace("-back", "").equals(train.id()))
                    .flatMap(run -> run.moves().stream())
                    .toList();
            if (!moves.isEmpty()) {
                trains.add(new MovingTrain(train.id(), train.length(), train.category(), moves, built));
            }
        }
        assertThat(trains).hasSize(TRAINS).allMatch(MovingTrain::isContinuous);
        TrackGraph graph = new TrackGraph(layout);
        int together = 0;
        List<String> faults = new ArrayList<>();
        for (int time = 0;
                time < trains.stream().mapToDouble(MovingTrain::leaves).max().orElseThrow();
                time++) {
            int now = time;
            List<List<MovingTrain.Stretch>> bodies =
                    trains.stream().map(train -> train.body(now)).toList();
            for (int i = 0; i < TRAINS; i++) {
                for (int j = 0; j < TRAINS; j++) {
                    if (i != j && !bodies.get(i).isEmpty() && !bodies.get(j).isEmpty()) {
                        together++;
                        String fault = fault(graph, bodies.get(i), bodies.get(j));
                        if (!fault.isEmpty()) {
                            faults.add(trains.get(i).id + " and " + trains.get(j).id + " " + fault + " at " + time);
                        }
                    }
                }
            }
        }
        assertThat(faults).isEmpty();
        assertThat(together > 0 || layout.platforms().size() == 1)
                .as("trains are in the station together")
                .isTrue();
    }

    /** On layout 101 a train moves up from a long section to a short one, and waits there with its tail in the first. */
    static LongStream seeds() {
        return LongStream.concat(LongStream.of(101), LongStream.range(0, Long.getLong("pointsman.layouts", 40)));
    }

    private static String fault(TrackGraph graph, List<MovingTrain.Stretch> one, List<MovingTrain.Stretch> other) {
        for (MovingTrain.Stretch mine : one) {
            for (MovingTrain.Stretch theirs : other) {
                boolean same = mine.arc() == theirs.arc();
                double length = graph.length(mine.arc());
                if (mine.arc() / 2 == theirs.arc() / 2
                        && Math.max(mine.from(), same ? theirs.from() : length - theirs.to())
                                < Math.min(mine.to(), same ? theirs.to() : length - theirs.from())) {
                    return "touch on " + graph.track(mine.arc()).id();
                }
                for (int leg : new int[] {mine.arc(), mine.arc() ^ 1}) {
                    for (int beside : new int[] {theirs.arc(), theirs.arc() ^ 1}) {
                        Switch points = graph.switchAtEnd(leg);
                        // Two legs lie side by side if they meet at a switch and no train can pass from one to the
                        // other.
                        if (points != null
                                && leg != beside
                                && graph.end(beside).equals(points.id())
                                && graph.next(leg).stream().noneMatch(step -> step.arc() == (beside ^ 1))
                                && Math.max(gap(graph, mine, leg), gap(graph, theirs, beside)) < points.clearance()) {
                            return "foul " + points.id();
                        }
                    }
                }
            }
        }
        return "";
    }

    /** From a stretch to the end of an arc of its track. */
    private static double gap(TrackGraph graph, MovingTrain.Stretch stretch, int arc) {
        return arc == stretch.arc() ? graph.length(arc) - stretch.to() : stretch.from();
    }

    /** Stops that may reverse, transits, and turnrounds, of every class and of any length up to that of the class. */
    private static Timetable timetable(BuiltStation built, Random random) {
        Station station = built.station();
        List<Portal> entries = station.portals().stream().filter(Portal::entry).toList();
        double longest =
                station.platforms().stream().mapToDouble(Platform::length).max().orElseThrow();
        List<Train> trains = new ArrayList<>();
        for (int k = 0; k < TRAINS; k++) {
            Portal entry = entries.get(random.nextInt(entries.size()));
            List<Portal> exits =
                    station.portals().stream().filter(portal -> !portal.entry()).toList();
            Portal exit = exits.get(random.nextInt(exits.size()));
            boolean transit = !exit.bearing().equals(entry.bearing()) && random.nextBoolean();
            TrainClass kind = TrainClass.BUILT_IN.get(random.nextInt(transit ? 4 : 3));
            double length = Math.min(
                    transit ? kind.length() : longest,
                    random.nextInt(3) > 0 ? kind.length() : 50 + random.nextInt((int) kind.length() - 50));
            String category = kind.id() + (transit && kind.stops() ? StationBuilder.NON_STOP : "");
            TrainType type =
                    transit ? TrainType.TRANSIT : random.nextInt(4) == 0 ? TrainType.DESTINATION : TrainType.STOP;
            int time = 30 * k + random.nextInt(30);
            trains.add(Train.builder("T" + k, type)
                    .entry(entry)
                    .exit(type == TrainType.DESTINATION ? null : exit)
                    .earliest(time)
                    .minDwell(transit ? 0 : random.nextInt(120))
                    .length(length)
                    .category(category)
                    .build(station));
            if (type == TrainType.DESTINATION) {
                trains.add(Train.builder("T" + k + "-back", TrainType.ORIGIN)
                        .exit(exit)
                        .earliest(time + 240)
                        .departure(time + 240)
                        .stock(List.of("T" + k))
                        .length(length)
                        .category(category)
                        .build(station));
            }
        }
        return new Timetable(trains, 60, 0, null, List.of(), null, null);
    }
}
