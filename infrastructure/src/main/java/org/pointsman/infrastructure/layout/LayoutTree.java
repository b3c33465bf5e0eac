package org.pointsman.infrastructure.layout;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.infrastructure.dynamics.TrainClass;
import org.pointsman.station.model.Station.Location;

/**
 * A layout as the maps and lists of its file. Corrections are merged in this form, field by field.
 *
 * @param head the fields of the file that are no lists of elements
 * @param elements by the name of their list, and then by id
 */
record LayoutTree(Map<String, Object> head, Map<String, Map<String, Map<String, Object>>> elements) {
    static LayoutTree of(Layout layout) {
        LayoutTree tree = new LayoutTree(new LinkedHashMap<>(), new LinkedHashMap<>());
        tree.head.put("name", layout.name());
        put(tree.head, "attribution", layout.attribution(), true);
        Location place = layout.location();
        if (place != null) {
            tree.head.put("location", new TreeMap<>(Map.of("lat", place.lat(), "lon", place.lon())));
        }
        Interlocking times = layout.interlocking();
        tree.head.put(
                "interlocking",
                new TreeMap<>(Map.of(
                        "routeSetting",
                        times.routeSetting(),
                        "sighting",
                        times.sighting(),
                        "release",
                        times.release(),
                        "alternatives",
                        times.alternatives())));
        tree.add("classes", layout.classes(), TrainClass::id, train -> List.of(), ClassFields::write);
        tree.add("platforms", layout.platforms(), PlatformEdge::id, PlatformEdge::guessed, LayoutTree::platform);
        tree.add("portals", layout.portals(), LineEnd::id, LineEnd::guessed, LayoutTree::portal);
        tree.add("signals", layout.signals(), Signal::id, Signal::guessed, LayoutTree::signal);
        tree.add("switches", layout.switches(), Switch::id, Switch::guessed, LayoutTree::points);
        tree.add("detectors", layout.detectors(), Detector::id, detector -> List.of(), LayoutTree::detector);
        tree.add("bufferStops", layout.bufferStops(), BufferStop::node, BufferStop::guessed, (stop, fields) -> {});
        tree.add("tracks", layout.tracks(), Track::id, Track::guessed, LayoutTree::track);
        return tree;
    }

    Map<String, Map<String, Object>> list(String name) {
        return requireNonNull(elements.get(name));
    }

    private <T> void add(
            String name,
            List<T> things,
            Function<T, String> id,
            Function<T, List<String>> guessed,
            BiConsumer<T, Map<String, Object>> writer) {
        Map<String, Map<String, Object>> list = new LinkedHashMap<>();
        for (T thing : things) {
            Map<String, Object> fields = new LinkedHashMap<>();
            put(fields, "guessed", guessed.apply(thing), !guessed.apply(thing).isEmpty());
            writer.accept(thing, fields);
            list.put(id.apply(thing), fields);
        }
        elements.put(name, list);
    }

    static void platform(PlatformEdge platform, Map<String, Object> fields) {
        boolean one = platform.tracks().size() == 1;
        fields.put(one ? "track" : "tracks", one ? platform.tracks().get(0) : platform.tracks());
        fields.put("from", platform.from());
        fields.put("to", platform.to());
        put(fields, "divideAt", platform.divideAt(), true);
    }

    private static void portal(LineEnd portal, Map<String, Object> fields) {
        put(fields, "node", portal.node(), !portal.node().equals(portal.id()));
        fields.put("usual", portal.usual().name().toLowerCase(Locale.ROOT));
        put(fields, "oneWay", true, portal.oneWay());
        put(fields, "bearing", portal.bearing(), true);
        put(fields, "stops", portal.stops(), !portal.stops().isEmpty());
    }

    static void signal(Signal signal, Map<String, Object> fields) {
        fields.put("track", signal.track());
        fields.put("at", signal.at());
        fields.put("direction", signal.forward() ? "forward" : "backward");
    }

    static void detector(Detector detector, Map<String, Object> fields) {
        fields.put("track", detector.track());
        fields.put("at", detector.at());
    }

    static void points(Switch points, Map<String, Object> fields) {
        fields.put(
                "turns",
                points.turns().stream()
                        .map(turn -> Double.isFinite(turn.speed())
                                ? List.<Object>of(turn.one(), turn.other(), turn.speed())
                                : List.<Object>of(turn.one(), turn.other()))
                        .toList());
        put(fields, "oneWay", true, points.oneWay());
        put(fields, "clearance", points.clearance(), points.clearance() != Switch.DEFAULT_CLEARANCE);
    }

    private static void track(Track track, Map<String, Object> fields) {
        fields.put("from", track.from());
        fields.put("to", track.to());
        fields.put("length", track.length());
        List<Map<String, Object>> changes = new ArrayList<>();
        double gradient = 0;
        for (int k = 0; k < track.stretches().size(); k++) {
            Track.Stretch stretch = track.stretches().get(k);
            Map<String, Object> into = k == 0 ? fields : new LinkedHashMap<>(Map.of("at", stretch.at()));
            into.put("speed", stretch.speed());
            put(into, "backwardSpeed", stretch.backwardSpeed(), stretch.backwardSpeed() != stretch.speed());
            put(into, "gradient", stretch.gradient(), stretch.gradient() != gradient);
            gradient = stretch.gradient();
            if (k > 0) {
                changes.add(into);
            }
        }
        put(fields, "changes", changes, !changes.isEmpty());
        put(fields, "usual", track.usual() > 0 ? "forward" : "backward", track.usual() != 0);
        put(
                fields,
                "points",
                track.points().stream()
                        .map(at -> at.mapNode() == 0
                                ? List.<Object>of(at.x(), at.y())
                                : List.<Object>of(at.x(), at.y(), at.mapNode()))
                        .toList(),
                !track.points().isEmpty());
    }

    private static void put(Map<String, Object> fields, String name, @Nullable Object value, boolean wanted) {
        if (wanted && value != null) {
            fields.put(name, value);
        }
    }

    /** A value as text that does not depend on the Java version, for fingerprints. */
    static String canonical(Object value) {
        if (value instanceof Map<?, ?> fields) {
            return fields.entrySet().stream()
                    .map(field -> field.getKey() + "=" + canonical(field.getValue()))
                    .collect(Collectors.joining(",", "{", "}"));
        }
        if (value instanceof List<?> items) {
            return items.stream().map(LayoutTree::canonical).collect(Collectors.joining(",", "[", "]"));
        }
        return value instanceof Double number ? plain(number) : value.toString();
    }

    /** A number without an exponent or needless zeros. Seven decimals of a degree are a centimetre. */
    static String plain(double number) {
        return BigDecimal.valueOf(number)
                .setScale(7, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
