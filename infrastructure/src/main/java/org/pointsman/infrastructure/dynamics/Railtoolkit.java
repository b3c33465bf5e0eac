package org.pointsman.infrastructure.dynamics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Spelling;
import org.pointsman.common.input.Warnings;

/**
 * Reads the rolling stock and running path files of railtoolkit. The meaning of the resistance coefficients and the
 * defaults are those of TrainRuns.jl, which takes them from Wende's "Fahrdynamik des Schienenverkehrs".
 */
public final class Railtoolkit {
    /** The weight of a tonne in newtons, times one per mille. */
    private static final double PER_MILLE = 9.80665;

    /** Air resistance is given for 100 km/h, and all but freight wagons are assumed to run into this wind. */
    private static final double HEAD_WIND = 15;

    private static final List<String> TYPES = List.of("traction unit", "multiple unit", "passenger", "freight");

    private Railtoolkit() {}

    /** Every train of a rolling stock file, fully loaded. */
    public static List<TrainClass> trains(Source source) {
        YamlValue root = YamlValue.parse(source);
        if (root.find("paths") != null && root.find("trains") == null) {
            throw root.error(
                    "this is a running path, where a train is expected", "Give the train first, then the path.");
        }
        Map<String, YamlValue> vehicles = new HashMap<>();
        root.get("vehicles")
                .items(1)
                .forEach(vehicle -> vehicles.put(vehicle.get("id").text(), vehicle));
        return root.get("trains").items(1).stream()
                .map(train -> train(train, vehicles))
                .toList();
    }

    private static TrainClass train(YamlValue train, Map<String, YamlValue> vehicles) {
        double length = 0;
        double mass = 0;
        double empty = 0;
        double rotating = 0;
        double maxSpeed = 600;
        double braking = Double.POSITIVE_INFINITY;
        boolean passengers = false;
        double[] resistance = new double[3];
        List<NavigableMap<Double, Double>> efforts = new ArrayList<>();
        for (YamlValue id : train.get("formation").items(1)) {
            YamlValue vehicle = vehicles.get(id.text());
            if (vehicle == null) {
                throw id.error(
                        "there is no vehicle \"" + id.text() + "\"", Spelling.suggest(id.text(), vehicles.keySet()));
            }
            String type = vehicle.get("vehicle_type").text();
            if (!TYPES.contains(type)) {
                throw vehicle.get("vehicle_type")
                        .error("unknown vehicle type \"" + type + "\"", Spelling.suggest(type, TYPES));
            }
            boolean powered = type.endsWith("unit");
            double own = vehicle.get("mass").number(0.1, 10_000);
            double loaded = own + vehicle.number("load_limit", 0, 10_000, 0);
            length += vehicle.get("length").number(0.1, 1_000);
            mass += loaded;
            empty += own;
            rotating += own * vehicle.number("rotation_mass", 1, 2, powered ? 1.09 : 1.06);
            maxSpeed = Math.min(maxSpeed, vehicle.number("speed_limit", 5, 600, maxSpeed));
            braking = Math.min(braking, Math.abs(vehicle.number("a_braking", -5, 5, braking)));
            passengers |= type.equals("passenger") || type.equals("multiple unit");
            addResistance(vehicle, type, powered ? own : loaded, resistance);
            if (powered) {
                efforts.add(effort(vehicle, own));
            }
        }
        if (efforts.isEmpty() || length < 5 || length > 5_000 || braking < 0.05) {
            throw train.error(
                    "the train needs a traction unit or multiple unit, brakes, and a length of 5 to 5,000 m",
                    "Check its formation.");
        }
        List<TrainClass.Effort> total = efforts.stream()
                .flatMap(curve -> curve.keySet().stream())
                .distinct()
                .sorted()
                .map(speed -> new TrainClass.Effort(
                        speed,
                        efforts.stream()
                                .mapToDouble(curve -> force(curve, speed))
                                .sum()))
                .toList();
        return new TrainClass(
                train.get("id").text(),
                length,
                mass,
                rotating / empty,
                maxSpeed,
                Double.isFinite(braking) ? braking : passengers ? 0.375 : 0.225,
                total,
                new TrainClass.Resistance(resistance[0], resistance[1], resistance[2]),
                passengers);
    }

    private static void addResistance(YamlValue vehicle, String type, double mass, double[] terms) {
        double base = vehicle.number("base_resistance", 0, 1_000, 0);
        double rolling = vehicle.number("rolling_resistance", 0, 1_000, 0);
        double air = PER_MILLE * mass * vehicle.number("air_resistance", 0, 1_000, 0) / (100 * 100);
        double wind = type.equals("freight") ? 0 : HEAD_WIND;
        if (type.endsWith("unit")) {
            // Here the two coefficients are for the driven and for the carrying axles.
            double driven = Math.min(mass, vehicle.number("mass_traction", 0, 10_000, mass));
            terms[0] += PER_MILLE * (base * driven + rolling * (mass - driven));
        } else {
            terms[0] += PER_MILLE * mass * base;
            terms[1] += type.equals("freight") ? 0 : PER_MILLE * mass * rolling / 100;
        }
        terms[0] += air * wind * wind;
        terms[1] += 2 * air * wind;
        terms[2] += air;
    }

    /** Without a curve, the force is what the wheels can transmit: a fifth of the weight on them. */
    private static NavigableMap<Double, Double> effort(YamlValue vehicle, double mass) {
        NavigableMap<Double, Double> curve = new TreeMap<>();
        YamlValue pairs = vehicle.find("tractive_effort");
        if (pairs == null) {
            curve.put(0.0, 200 * PER_MILLE * vehicle.number("mass_traction", 0, 10_000, mass));
        } else {
            pairs.items(1)
                    .forEach(pair -> curve.put(
                            pair.items(2).get(0).number(0, 1_000),
                            pair.items(2).get(1).number(0, 1e7)));
        }
        return curve;
    }

    private static double force(NavigableMap<Double, Double> curve, double speed) {
        Map.Entry<Double, Double> below = Objects.requireNonNullElse(curve.floorEntry(speed), curve.firstEntry());
        Map.Entry<Double, Double> above = Objects.requireNonNullElse(curve.ceilingEntry(speed), curve.lastEntry());
        double span = above.getKey() - below.getKey();
        return below.getValue()
                + (span == 0 ? 0 : (speed - below.getKey()) / span * (above.getValue() - below.getValue()));
    }

    /** The first path of a file. Its last section only marks its end. */
    public static RunningPath path(Source source, Warnings warnings) {
        YamlValue root = YamlValue.parse(source);
        List<YamlValue> paths = root.get("paths").items(1);
        if (paths.size() > 1) {
            warnings.warn(Diagnostic.of(
                    source.name(),
                    "only the first of " + paths.size() + " paths is used",
                    "Give each a file of its own."));
        }
        List<RunningPath.Section> sections = new ArrayList<>();
        double speed = Double.NaN;
        double gradient = 0;
        double position = Double.NEGATIVE_INFINITY;
        double start = 0;
        for (YamlValue row : paths.get(0).get("characteristic_sections").items(2)) {
            // Since version 2024.07 a section names its fields, and may leave out those that do not change.
            YamlValue at = row.isList() ? row.items(3).get(0) : row.get("position");
            if (at.number(-1e7, 1e7) < position + 0.001) {
                throw at.error("the positions of the sections do not ascend", "List them in running order.");
            }
            position = at.number(-1e7, 1e7);
            start = sections.isEmpty() ? position : start;
            speed = row.isList()
                    ? row.items(3).get(1).number(1, 1_000)
                    : sections.isEmpty() ? row.get("speed").number(1, 1_000) : row.number("speed", 1, 1_000, speed);
            gradient = row.isList()
                    ? row.items(3).get(2).number(-500, 500)
                    : row.number("resistance", -500, 500, gradient);
            sections.add(new RunningPath.Section(position - start, speed, gradient));
        }
        return new RunningPath(List.copyOf(sections.subList(0, sections.size() - 1)), position - start);
    }
}
