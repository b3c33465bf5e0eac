package org.pointsman.station.testing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/** Valid plans made without an engine: each train takes a random route and has the station to itself. */
public final class SerialPlans {
    private final Station station;
    private final Dice dice;
    private int clear;

    private SerialPlans(Station station, long seed) {
        this.station = station;
        dice = new Dice(seed);
    }

    /** For a scenario whose itineraries form no circle, such as those of {@link RandomScenarios}. */
    public static Plan of(Scenario scenario, long seed) {
        SerialPlans planner = new SerialPlans(scenario.station(), seed);
        Map<String, Train> formed = new HashMap<>();
        scenario.trains().forEach(train -> train.stock().forEach(inbound -> formed.put(inbound, train)));
        List<Train> order = new ArrayList<>(scenario.trains());
        order.removeIf(Train::isFormed);
        order.sort(Comparator.comparingInt(
                train -> train.standsFromStart() ? -1 : train.stays() ? Times.NEVER : train.earliest()));
        List<Run> runs = new ArrayList<>();
        for (Train train : order) {
            Train onward = formed.get(train.id());
            List<Platform> platforms = train.platforms().stream()
                    .filter(platform ->
                            planner.serves(platform, train) && (onward == null || planner.serves(platform, onward)))
                    .toList();
            Platform platform = train.type() == TrainType.TRANSIT ? null : planner.dice.pick(platforms);
            runs.add(planner.run(train, platform));
            if (onward != null) {
                runs.add(planner.run(onward, platform));
            }
        }
        return new Plan(runs, List.of());
    }

    private boolean serves(Platform platform, Train train) {
        return train.platforms().contains(platform)
                && (train.entry() == null
                        || !paths(List.of(train.entry().flag()), platform.flags())
                                .isEmpty())
                && (train.exit() == null
                        || !paths(platform.flags(), List.of(train.exit().flag()))
                                .isEmpty());
    }

    private Run run(Train train, Platform platform) {
        List<Move> moves = new ArrayList<>();
        int time = Math.max(train.earliest(), clear + (train.fromYard() ? train.minDwell() : 0));
        List<Flag> here =
                train.entry() == null ? platform.flags() : List.of(train.entry().flag());
        if (train.entry() != null && platform != null) {
            time = drive(train, here, platform.flags(), time, moves) + train.minDwell();
            time = Math.max(time, train.departure() == null ? time : train.departure());
            here = platform.flags();
        }
        if (train.exit() != null) {
            time = drive(train, here, List.of(train.exit().flag()), time, moves);
        }
        clear = time + station.overlapTime();
        return new Run(train, platform, moves, false);
    }

    private int drive(Train train, List<Flag> from, List<Flag> to, int start, List<Move> moves) {
        int time = start;
        for (Itinerary itinerary : dice.pick(paths(from, to))) {
            moves.add(new Move(itinerary, time));
            time += itinerary.timing(train.category()).runTime();
        }
        return time;
    }

    private List<List<Itinerary>> paths(List<Flag> from, List<Flag> to) {
        List<List<Itinerary>> paths = new ArrayList<>();
        for (Itinerary first : station.itineraries()) {
            if (from.contains(first.from())) {
                List<List<Itinerary>> rests =
                        to.contains(first.to()) ? List.of(List.of()) : paths(List.of(first.to()), to);
                rests.forEach(rest ->
                        paths.add(Stream.concat(Stream.of(first), rest.stream()).toList()));
            }
        }
        return paths;
    }
}
