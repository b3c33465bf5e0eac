package org.pointsman.api;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointsman.infrastructure.build.BuiltStation;
import org.pointsman.infrastructure.layout.TrackGraph;
import org.pointsman.infrastructure.testing.Oakmere;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;

/** A train of a plan as a body on the layout's tracks. It knows nothing of segments or of their release times. */
final class MovingTrain {
    final String id;

    private final double length;
    private final TrackGraph graph;
    private final List<Leg> legs = new ArrayList<>();

    /** A stretch of an arc. */
    record Stretch(int arc, double from, double to) {}

    /** One move: when the head passes its first flag, how it goes on, and the track behind and ahead of that flag. */
    private record Leg(double begins, BuiltStation.Motion motion, List<Stretch> behind, List<Stretch> ahead) {}

    /** Takes the moves of a train, followed by those of the train that it forms. */
    MovingTrain(String id, double length, String category, List<Move> moves, BuiltStation built) {
        this.id = id;
        this.length = length;
        graph = new TrackGraph(built.layout());
        List<Stretch> trail = new ArrayList<>();
        Flag reached = null;
        for (Move move : moves) {
            Itinerary way = Oakmere.itinerary(built.station(), move.itinerary());
            List<Stretch> ahead = built.extents(way).stream().map(this::stretch).toList();
            Stretch first = ahead.get(0);
            if (reached != null && !reached.equals(way.from())) {
                // It reverses, and so has stopped with its other end at this flag.
                trail = new ArrayList<>(List.of(new Stretch(first.arc, 0, first.from)));
            }
            BuiltStation.Motion motion = built.motion(way, category);
            legs.add(new Leg(move.start() + motion.offset(), motion, List.copyOf(trail), ahead));
            trail.addAll(ahead);
            reached = way.to();
        }
    }

    private Stretch stretch(BuiltStation.Extent extent) {
        int arc = graph.forward(extent.track().id()) + (extent.to() > extent.from() ? 0 : 1);
        return new Stretch(arc, graph.along(arc, extent.from()), graph.along(arc, extent.to()));
    }

    double enters() {
        return legs.get(0).begins;
    }

    double leaves() {
        Leg last = legs.get(legs.size() - 1);
        return last.begins + last.motion.profile().seconds();
    }

    /** No move begins before the train has come to its flag. */
    boolean isContinuous() {
        return IntStream.range(1, legs.size())
                .allMatch(k -> legs.get(k).begins
                        >= legs.get(k - 1).begins
                                + legs.get(k - 1).motion.profile().seconds()
                                - 1e-6);
    }

    /** The track under it. */
    List<Stretch> body(double time) {
        if (time < enters() || time > leaves()) {
            return List.of();
        }
        Leg leg = legs.stream()
                .filter(each -> each.begins <= time)
                .reduce((earlier, later) -> later)
                .orElseThrow();
        double low = 0;
        double high = leg.motion.path().length() + (leg.equals(legs.get(legs.size() - 1)) ? length : 0);
        while (high - low > 0.01) {
            double middle = (low + high) / 2;
            if (leg.motion.profile().secondsTo(middle) <= time - leg.begins) {
                low = middle;
            } else {
                high = middle;
            }
        }
        List<Stretch> body = new ArrayList<>();
        double start = -leg.behind.stream()
                .mapToDouble(stretch -> stretch.to - stretch.from)
                .sum();
        for (Stretch stretch :
                Stream.concat(leg.behind.stream(), leg.ahead.stream()).toList()) {
            double from = stretch.from + Math.max(0, low - length - start);
            double to = Math.min(stretch.to, stretch.from + low - start);
            if (to > from + 0.02) {
                body.add(new Stretch(stretch.arc, from, to));
            }
            start += stretch.to - stretch.from;
        }
        return body;
    }
}
