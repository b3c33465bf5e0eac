package org.pointsman.feeds.board;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.text.Wording;
import org.pointsman.feeds.portals.PortalChooser;
import org.pointsman.feeds.portals.StopDirections;
import org.pointsman.infrastructure.layout.Compass;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;

/** Gives each arrival and departure of a board its portal. The direction of a stop that nothing locates is guessed. */
final class BoardPortals {
    /**
     * The seconds that a guessed direction is charged for a train that has no route, and for one that has to reverse.
     */
    private static final int NO_WAY = 2_000;

    private static final int REVERSAL = 1_000;

    private final String file;
    private final PortalChooser chooser;
    private final StopDirections directions;
    private final Warnings warnings;
    private final Map<String, String> guesses = new TreeMap<>();
    private final Map<String, List<Portal>> cache = new HashMap<>();
    private final Set<String> warned = new HashSet<>();

    BoardPortals(
            String file, PortalChooser chooser, StopDirections directions, List<Portion> portions, Warnings warnings) {
        this.file = file;
        this.chooser = chooser;
        this.directions = directions;
        this.warnings = warnings;
        Map<String, List<Portion>> unknown = portions.stream()
                .filter(portion ->
                        !portion.call().stop().isEmpty() && known(portion).isEmpty())
                .collect(Collectors.groupingBy(this::place, TreeMap::new, Collectors.toList()));
        if (!unknown.isEmpty()) {
            guess(unknown);
        }
    }

    /** Stops with the same via lie the same way, even if the station does not know that via. */
    private String place(Portion portion) {
        return Objects.requireNonNullElse(
                directions.via(portion.call().stop()), portion.call().stop());
    }

    private List<Portal> known(Portion portion) {
        String stop = portion.call().stop();
        return cache.computeIfAbsent(portion.arriving + stop, unused -> {
            String via = directions.via(stop);
            List<Portal> portals = chooser.towards(via == null ? stop : via, portion.arriving);
            if (portals.isEmpty() && via != null && warned.add("via " + via)) {
                warnings.warn(Diagnostic.of(
                        file,
                        "\"" + via
                                + "\" in the table of portals is no stop or portal of the station, nor a compass point near one",
                        "The station's portals are " + names() + "."));
            }
            return portals.isEmpty() && chooser.all(portion.arriving).size() == 1
                    ? chooser.all(portion.arriving)
                    : portals;
        });
    }

    /**
     * Coordinate descent: each stop in turn takes the compass point that gives its trains the best routes, given the
     * other stops' points.
     */
    private void guess(Map<String, List<Portion>> unknown) {
        List<String> points = Stream.concat(chooser.all(true).stream(), chooser.all(false).stream())
                .map(Portal::bearing)
                .filter(Objects::nonNull)
                .map(Compass::point)
                .distinct()
                .toList();
        if (points.isEmpty()) {
            throw new InputException(
                    file,
                    "the station does not know where these stops lie: " + String.join("; ", unknown.keySet()),
                    "Give --portals FILE, a table with the columns stop and via. A via is one of " + names() + ".");
        }
        List<String> busiestFirst = unknown.keySet().stream()
                .sorted(Comparator.comparingInt(
                        stop -> -requireNonNull(unknown.get(stop)).size()))
                .toList();
        for (int round = 0; round < 3; round++) {
            for (String stop : busiestFirst) {
                guesses.put(
                        stop,
                        Collections.min(
                                points, Comparator.comparingLong(point -> requireNonNull(unknown.get(stop)).stream()
                                        .mapToLong(portion -> cost(portion, point))
                                        .sum())));
            }
        }
        warnings.warn(
                Diagnostic.of(
                        file,
                        "the direction of " + Wording.count(guesses.size(), "stop")
                                + " is guessed from the booked platforms: "
                                + guesses.entrySet().stream()
                                        .map(guess -> guess.getKey() + "," + guess.getValue())
                                        .collect(Collectors.joining("; ")),
                        "Check them, and give them in a table of stop,via with --portals. A via is a stop that the station knows, a portal or a compass point."));
    }

    private long cost(Portion portion, String point) {
        Portal portal = chooser.best(
                chooser.towards(point, portion.arriving), portion.call().platform(), portion.length);
        if (portal == null) {
            return NO_WAY;
        }
        long cost = chooser.cost(portal, portion.call().platform(), portion.length);
        for (Portion other : portion.isHalfOfStop() ? portion.linked : Set.<Portion>of()) {
            Integer own = portal.bearing();
            boolean reverses = !place(other).equals(place(portion))
                    && own != null
                    && !candidates(other).isEmpty()
                    && candidates(other).stream()
                            .map(Portal::bearing)
                            .allMatch(bearing -> bearing != null && Compass.between(bearing, own) < 90);
            cost += reverses ? REVERSAL : 0;
        }
        return cost;
    }

    private List<Portal> candidates(Portion portion) {
        String guess = guesses.get(place(portion));
        if (portion.call().stop().isEmpty()) {
            return chooser.all(portion.arriving);
        }
        return guess == null || !known(portion).isEmpty() ? known(portion) : chooser.towards(guess, portion.arriving);
    }

    boolean hasWayToBookedPlatform(Portion portion) {
        Platform platform = portion.call().platform();
        return platform != null
                && platform.fits(portion.length)
                && chooser.best(candidates(portion), platform, portion.length) != null;
    }

    Portal of(Portion portion) {
        BoardRow.Call call = portion.call();
        String way = portion.arriving ? "from" : "to";
        if (call.stop().isEmpty() && chooser.all(portion.arriving).size() > 1 && warned.add(way)) {
            warnings.warn(portion.lead()
                    .fault()
                    .apply(
                            "the column \"" + way + "\" is empty, so such trains take the portal with the best way",
                            "Fill in the " + (portion.arriving ? "previous" : "next") + " stop."));
        }
        Platform platform = call.platform();
        Portal portal = chooser.best(candidates(portion), platform, portion.length);
        if (portal == null && platform != null) {
            portal = chooser.best(candidates(portion), null, portion.length);
            if (warned.add(way + call.stop() + platform.id())) {
                warnings.warn(portion.lead()
                        .fault()
                        .apply(
                                "no route leads " + way + " " + call.stop() + (portion.arriving ? " to" : " from")
                                        + " platform " + platform.id() + ", so such trains will change platform",
                                "Check the stop's direction, and the layout."));
            }
        }
        if (portal == null && candidates(portion).isEmpty()) {
            throw new InputException(portion.lead()
                    .fault()
                    .apply(
                            "the station has no " + (portion.arriving ? "entry " : "exit ") + way + " there",
                            "Check its portals."));
        }
        return portal == null ? candidates(portion).get(0) : portal;
    }

    private String names() {
        return Stream.concat(chooser.all(true).stream(), chooser.all(false).stream())
                .map(Portal::id)
                .collect(Collectors.joining(", "));
    }
}
