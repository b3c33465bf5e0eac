package org.pointsman.periodic.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.json.Catalogue;
import org.pointsman.common.json.InputErrors;
import org.pointsman.common.json.JsonValue;

/** Reads a network of periodic lines, and reports all its faults at once. */
public final class NetworkReader {
    private static final int MOST_PLACES = 1000;
    private static final int MOST_LINES = 100;
    private static final double FARTHEST = 1e9;

    private record Stock(int capacity, double speed, double acceleration) {}

    private final InputErrors problems;
    private final Warnings warnings;
    private final Catalogue<Integer> stationIds = new Catalogue<>("station");
    private final Catalogue<Network.Line> lines = new Catalogue<>("line");
    private final List<Network.Station> stations = new ArrayList<>();
    private final List<Network.Track> tracks = new ArrayList<>();
    private final Map<Set<Integer>, Integer> trackBetween = new HashMap<>();

    private NetworkReader(Source source, Warnings warnings) {
        this.problems = new InputErrors(source, warnings);
        this.warnings = warnings;
    }

    public static Network read(Source source, Warnings warnings) {
        JsonValue root = JsonValue.parse(source);
        if (root.isArray() || (root.find("timetable") != null && root.find("stations") == null)) {
            throw root.error(
                    "this looks like a timetable, where a network is expected",
                    "Give the network first, and then its periodic timetable.");
        }
        NetworkFields.checkFormat(root, "pointsman-network/1");
        return new NetworkReader(source, warnings).network(root);
    }

    private Network network(JsonValue root) {
        NetworkFields fields = new NetworkFields(
                root, problems, "format", "name", "train", "stations", "tracks", "lines", "simulation");
        String name = root.find("name") == null ? "network" : fields.read("name", JsonValue::id, "");
        NetworkParameters rules = root.find("simulation") == null
                ? NetworkParameters.USUAL
                : fields.read("simulation", this::rules, NetworkParameters.USUAL);
        Stock stock = fields.read("train", this::stock, new Stock(1, 1, 1));
        each(fields, "stations", MOST_PLACES, this::station);
        if (!stations.isEmpty()) {
            each(fields, "tracks", MOST_PLACES, json -> track(json, stock, rules));
            each(fields, "lines", MOST_LINES, this::line);
        }
        problems.throwIfAny();
        Network network =
                new Network(name, stock.capacity, List.copyOf(stations), List.copyOf(tracks), lines.all(), rules);
        warnOfLongLines(network, root.get("lines").items());
        return network;
    }

    private void each(NetworkFields fields, String name, int most, Consumer<JsonValue> step) {
        problems.each(
                fields.read(
                        name,
                        list -> {
                            if (list.items().isEmpty() || list.items().size() > most) {
                                throw list.error(
                                        "there are " + list.items().size() + " " + name,
                                        "List from 1 to " + most + ".");
                            }
                            return list.items();
                        },
                        List.<JsonValue>of()),
                step);
    }

    private Stock stock(JsonValue json) {
        NetworkFields fields =
                new NetworkFields(json, problems, "capacity", "max_speed_m_per_s", "acceleration_m_per_s2");
        return new Stock(
                fields.integer("capacity", 1, 100_000),
                fields.number("max_speed_m_per_s", 1, 200),
                fields.number("acceleration_m_per_s2", 0.01, 10));
    }

    private NetworkParameters rules(JsonValue json) {
        NetworkFields fields = new NetworkFields(
                json,
                problems,
                "dwell_min",
                "turnaround_min",
                "following_distance_m",
                "tolerated_delay_per_line_min",
                "breakdown_start_min",
                "latest_arrival_min");
        NetworkParameters usual = NetworkParameters.USUAL;
        int from = usual.breakdownsFrom();
        int below = usual.breakdownsBelow();
        JsonValue window = json.find("breakdown_start_min");
        if (window != null) {
            NetworkFields ends = new NetworkFields(window, problems, "from", "below");
            from = ends.integer("from", 0, NetworkParameters.DAY - 1);
            below = ends.integer("below", from + 1, NetworkParameters.DAY);
        }
        return new NetworkParameters(
                fields.integer("dwell_min", 1, 120, usual.dwell()),
                fields.integer("turnaround_min", 0, 120, usual.turnround()),
                fields.integer("following_distance_m", 100, 1_000_000, usual.followingMetres()),
                fields.integer("tolerated_delay_per_line_min", 0, 1000, usual.toleratedDelay()),
                from,
                below,
                fields.integer("latest_arrival_min", 10, NetworkParameters.DAY - 1, usual.latestArrival()));
    }

    private void station(JsonValue json) {
        NetworkFields fields = new NetworkFields(
                json, problems, "id", "platforms", "peak_passengers_per_hour", "destination_factor", "x", "y");
        Network.Station station = new Network.Station(
                fields.read("id", stationIds::declare, ""),
                fields.integer("platforms", 1, 100),
                fields.number("peak_passengers_per_hour", 0, 1_000_000),
                fields.number("destination_factor", 0, 1),
                fields.optionalNumber("x", -FARTHEST, FARTHEST),
                fields.optionalNumber("y", -FARTHEST, FARTHEST));
        if (!station.id().isEmpty()) {
            stationIds.put(station.id(), stations.size());
            stations.add(station);
        }
    }

    private void track(JsonValue json, Stock stock, NetworkParameters rules) {
        NetworkFields fields = new NetworkFields(json, problems, "between", "length_m", "rails");
        double length = fields.number("length_m", 1, 1_000_000);
        int rails = fields.integer("rails", 1, 10);
        JsonValue between = json.get("between");
        List<Integer> ends = stationIds.resolveAll(between, "the track");
        if (ends.size() != 2) {
            throw between.error("a track joins two stations, not " + ends.size(), "Name its two ends.");
        }
        if (trackBetween.putIfAbsent(Set.copyOf(ends), tracks.size()) != null) {
            throw between.error("there is a track between these stations already", "Give that one more \"rails\".");
        }
        int minutes = (int) Math.ceil((length / stock.speed + stock.speed / stock.acceleration) / 60);
        tracks.add(new Network.Track(
                ends.get(0), ends.get(1), rails, Math.max(1, (int) (length / rules.followingMetres())), minutes));
    }

    private void line(JsonValue json) {
        NetworkFields fields = new NetworkFields(json, problems, "id", "stations", "unload_factors");
        String id = fields.read("id", lines::declare, "");
        List<Double> factors = new ArrayList<>();
        problems.each(
                fields.read("unload_factors", JsonValue::items, List.<JsonValue>of()),
                factor -> factors.add(NetworkFields.number(factor, 0, 1)));
        JsonValue list = json.get("stations");
        List<Integer> route = stationIds.resolveAll(list, "the line");
        if (route.size() < 2) {
            throw list.error("the line has only one station", "Name at least two.");
        }
        List<Integer> way = new ArrayList<>();
        problems.each(
                IntStream.range(1, route.size()).boxed().toList(),
                next -> way.add(
                        join(route.get(next - 1), route.get(next), list.items().get(next))));
        JsonValue unload = json.find("unload_factors");
        if (unload != null && unload.isArray() && unload.items().size() != route.size()) {
            throw unload.error(
                    "there are " + unload.items().size() + " factors for " + route.size() + " stations",
                    "Give one for each station.");
        }
        lines.put(id, new Network.Line(id, route, List.copyOf(way), List.copyOf(factors)));
    }

    private int join(int from, int to, JsonValue blamed) {
        Integer track = trackBetween.get(Set.of(from, to));
        if (track == null) {
            throw blamed.error(
                    "no track joins \"" + stations.get(from).id() + "\" and \""
                            + stations.get(to).id() + "\"",
                    "Add the track, or list the stations in between.");
        }
        return track;
    }

    private void warnOfLongLines(Network network, List<JsonValue> places) {
        for (int index = 0; index < places.size(); index++) {
            Network.Line line = network.lines().get(index);
            int trip = IntStream.range(0, line.stops() - 1)
                    .map(stop -> network.shortestGap(line, stop))
                    .sum();
            if (trip > network.rules().latestArrival()) {
                warnings.warn(places.get(index)
                        .diagnostic(
                                "a round trip takes " + trip + " minutes, but a timetable ends at minute "
                                        + network.rules().latestArrival() + ", so its trains will be late",
                                "Raise \"latest_arrival_min\" under \"simulation\"."));
            }
        }
    }
}
