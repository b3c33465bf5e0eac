package org.pointsman.infrastructure.railml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.pointsman.infrastructure.layout.Vertex;
import org.pointsman.infrastructure.xml.XmlElement;

/** A track of railML 2 or a net element of railML 3. Switches along it cut it into several tracks of the layout. */
final class SourceTrack {
    final String id;
    final String name;
    final double length;
    final NavigableSet<Double> cuts = new TreeSet<>();

    /** Each value holds from its position up to the next; NaN is an unknown speed. */
    final NavigableMap<Double, Double> upSpeeds = new TreeMap<>(Map.of(0.0, Double.NaN));

    final NavigableMap<Double, Double> downSpeeds = new TreeMap<>(Map.of(0.0, Double.NaN));
    final NavigableMap<Double, Double> gradients = new TreeMap<>(Map.of(0.0, 0.0));
    final NavigableMap<Double, Vertex> course = new TreeMap<>();
    int usual;
    boolean guessedLength;

    /** One end of the piece that begins at a cut. */
    record Port(SourceTrack track, double pieceStart, boolean atEnd) {}

    SourceTrack(XmlElement element, String name, double length) {
        if (!(length >= 0.5 && length <= 100_000)) {
            throw element.error(
                    "\"" + element.id() + "\" is " + Math.round(length) + " m long",
                    "A track must be 0.5 m to 100 km long.");
        }
        id = element.id();
        this.name = name;
        this.length = tenths(length);
        cuts.add(0.0);
    }

    /** Cuts the track near a position, 0.2 m or more from its end and 0.5 m from other cuts. Returns where, or NaN. */
    double cut(double position) {
        for (int step = 0; step < 200; step++) {
            double at = tenths(position + (step % 2 == 0 ? step : -step) / 10.0);
            if (at >= 0.2
                    && at <= length - 0.2
                    && cuts.subSet(at - 0.45, at + 0.45).isEmpty()) {
                cuts.add(at);
                return at;
            }
        }
        return Double.NaN;
    }

    Port before(double cut) {
        return new Port(this, requireNonNull(cuts.lower(cut)), true);
    }

    Port after(double cut) {
        return new Port(this, cut, false);
    }

    Port end(boolean last) {
        return last ? before(length) : after(0);
    }

    double pieceEnd(double start) {
        return Objects.requireNonNullElse(cuts.higher(start), length);
    }

    double clamp(double position) {
        return Math.max(0, Math.min(length, tenths(position)));
    }

    /** Sets a value between two positions, and keeps what holds after them. */
    static void set(NavigableMap<Double, Double> values, double from, double to, double value) {
        if (from < to) {
            values.put(to, at(values, to));
            values.subMap(from, to).clear();
            values.put(from, value);
        }
    }

    static double at(NavigableMap<Double, Double> values, double position) {
        return requireNonNull(values.floorEntry(position)).getValue();
    }

    static double tenths(double metres) {
        return Math.round(10 * metres) / 10.0;
    }

    /** The course of a piece, or none if the track's ends have no place. */
    List<Vertex> points(double from, double to) {
        if (!course.containsKey(0.0) || !course.containsKey(length)) {
            return List.of();
        }
        List<Vertex> points = new ArrayList<>(List.of(point(from)));
        points.addAll(course.subMap(from, false, to, false).values());
        points.add(point(to));
        return points;
    }

    private Vertex point(double position) {
        Map.Entry<Double, Vertex> below = requireNonNull(course.floorEntry(position));
        Map.Entry<Double, Vertex> above = requireNonNull(course.ceilingEntry(position));
        double span = above.getKey() - below.getKey();
        return below.getValue().towards(above.getValue(), span == 0 ? 0 : (position - below.getKey()) / span);
    }
}
