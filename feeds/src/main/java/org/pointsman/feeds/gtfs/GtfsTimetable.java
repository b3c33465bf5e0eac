package org.pointsman.feeds.gtfs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.Warnings;
import org.pointsman.station.files.QuickestRuns;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;
import org.pointsman.station.route.Topology;

/** Makes a station's timetable of a service day. */
public final class GtfsTimetable {
    private static final int PLATFORM_CHANGE_PENALTY = 60;

    /**
     * What a feed does not say, in seconds.
     *
     * @param minDwell the least stay of a stop, and of a train that goes to the yard or comes from it
     * @param maxTurnround stock that would wait longer goes to the yard, unless a block says otherwise
     */
    public record Options(int minDwell, int minTurnround, int maxTurnround) {}

    private final Station station;
    private final PortalMap portals;

    private final QuickestRuns runs;
    private final Topology topology;
    private final Set<String> unknownCodes = new TreeSet<>();

    private GtfsTimetable(Station station, PortalMap portals) {
        this.station = station;
        this.portals = portals;

        runs = new QuickestRuns(station);
        topology = new Topology(station);
    }

    /** The map must have no {@link PortalMap#gaps}. */
    public static Timetable of(ServiceDay day, Station station, PortalMap portals, Options options, Warnings warnings) {
        GtfsTimetable maker = new GtfsTimetable(station, portals);
        Map<String, StationCall> stock = Turnrounds.stock(day.visits(), options, maker::mayTurn);
        Map<String, Integer> turnTimes = new HashMap<>();
        for (StationCall visit : day.visits()) {
            StationCall arriving = stock.get(visit.id());
            if (arriving != null) {
                turnTimes.put(arriving.id(), Math.min(options.minTurnround(), visit.time() - arriving.time()));
            }
        }
        List<Train> trains = day.visits().stream()
                .map(visit -> maker.train(
                        visit, stock.get(visit.id()), turnTimes.getOrDefault(visit.id(), options.minDwell())))
                .toList();
        if (!maker.unknownCodes.isEmpty()) {
            warnings.warn(Diagnostic.of(
                    "",
                    "the station has no platform for the codes " + String.join(", ", maker.unknownCodes)
                            + ", so their trains have no planned platform",
                    "Give the station's platforms the feed's codes, or its stop ids, as their ids."));
        }
        return new Timetable(trains, PLATFORM_CHANGE_PENALTY, 1, null, List.of());
    }

    private Train train(StationCall visit, @Nullable StationCall stock, int dwell) {
        TrainType type = visit.type();
        Portal entry = entry(visit);
        boolean halts = type != TrainType.TRANSIT;
        Platform planned = halts ? platform(visit.stop()) : null;
        long approach = entry == null ? 0 : approach(entry, planned);
        return Train.builder(visit.id(), type)
                .entry(entry)
                .exit(exit(visit))
                .earliest((int) Math.max(0, visit.time() - approach))
                .arrival(halts && entry != null ? Integer.valueOf(Math.max(0, visit.arrival())) : null)
                .departure(
                        halts && type != TrainType.DESTINATION ? Integer.valueOf(Math.max(0, visit.departure())) : null)
                .minDwell(halts && stock == null ? dwell : 0)
                .plannedPlatform(planned)
                .fromYard(type == TrainType.ORIGIN && stock == null)
                .stock(stock == null ? List.of() : List.of(stock.id()))
                .build(station);
    }

    private long approach(Portal entry, @Nullable Platform planned) {
        long toAny = runs.to(station.platforms(), entry, null).orElse(0);
        return planned == null ? toAny : runs.to(List.of(planned), entry, null).orElse(toAny);
    }

    private @Nullable Portal entry(StationCall visit) {
        FeedStop previous = visit.previous();
        return previous == null ? null : requireNonNull(portals.entry(previous));
    }

    private @Nullable Portal exit(StationCall visit) {
        FeedStop next = visit.next();
        return next == null ? null : requireNonNull(portals.exit(next));
    }

    private @Nullable Platform platform(FeedStop stop) {
        for (String id : List.of(stop.platformCode(), stop.id())) {
            for (Platform platform : station.platforms()) {
                if (platform.id().equals(id)) {
                    return platform;
                }
            }
        }
        if (!stop.platformCode().isEmpty()) {
            unknownCodes.add(stop.platformCode());
        }
        return null;
    }

    /** Both are advertised at one platform, if at any, and some platform lies between their portals. */
    private boolean mayTurn(StationCall arriving, StationCall leaving) {
        String in = arriving.stop().platformCode();
        String out = leaving.stop().platformCode();
        Flag entry = requireNonNull(entry(arriving)).flag();
        Flag exit = requireNonNull(exit(leaving)).flag();
        return (in.isEmpty() || out.isEmpty() || in.equals(out))
                && station.platforms().stream()
                        .anyMatch(platform -> topology.leadsTo(entry, platform)
                                && platform.flags().stream().anyMatch(flag -> leadsTo(flag, exit)));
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
