package org.pointsman.station.route;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;

/** Finds the parts of a station that no train can use in full, which most often means a missing itinerary. */
public final class DeadEnds {
    private DeadEnds() {}

    /** The file is the station's, for the messages. */
    public static List<Diagnostic> of(Station station, String file) {
        Set<Flag> entered = reach(station, true);
        Set<Flag> leaving = reach(station, false);
        List<Diagnostic> found = new ArrayList<>();
        for (Platform platform : station.platforms()) {
            String subject = "platform \"" + platform.id() + "\"";
            if (Collections.disjoint(platform.flags(), entered)) {
                found.add(Diagnostic.of(
                        file,
                        subject + " is unreachable: no route leads to it from an entry portal",
                        "Add an itinerary that ends at one of its flags."));
            }
            if (Collections.disjoint(platform.flags(), leaving)) {
                found.add(Diagnostic.of(
                        file,
                        subject + " has no way out: no route leads from it to an exit portal",
                        "Add an itinerary that starts at one of its flags."));
            }
        }
        Set<Flag> starts = station.itineraries().stream().map(Itinerary::from).collect(Collectors.toSet());
        Set<Flag> ends = station.itineraries().stream().map(Itinerary::to).collect(Collectors.toSet());
        for (Portal portal : station.portals()) {
            if (!(portal.entry() ? starts : ends).contains(portal.flag())) {
                found.add(Diagnostic.of(
                        file,
                        "no itinerary " + (portal.entry() ? "starts" : "ends") + " at portal \"" + portal.id() + "\"",
                        "Add one with its flag \"" + portal.flag().id() + "\"."));
            }
        }
        Set<Segment> used = new HashSet<>();
        station.platforms().forEach(platform -> used.addAll(platform.segments()));
        for (Itinerary itinerary : station.itineraries()) {
            used.addAll(itinerary.segments());
            if (!entered.contains(itinerary.from()) && !isAtPlatform(station, itinerary.from())) {
                found.add(unusable(
                        file,
                        itinerary,
                        "no route leads to its flag \"" + itinerary.from().id() + "\""));
            } else if (!leaving.contains(itinerary.to()) && !isAtPlatform(station, itinerary.to())) {
                found.add(unusable(
                        file,
                        itinerary,
                        "no route leads on from its flag \"" + itinerary.to().id() + "\""));
            }
        }
        for (Segment segment : station.segments()) {
            if (!used.contains(segment)) {
                found.add(Diagnostic.of(
                        file, "no itinerary runs over segment \"" + segment.id() + "\"", "Use it or remove it."));
            }
        }
        return found;
    }

    private static Diagnostic unusable(String file, Itinerary itinerary, String cause) {
        return Diagnostic.of(
                file, "itinerary \"" + itinerary.id() + "\" is of no use: " + cause, "Check its \"from\" and \"to\".");
    }

    private static boolean isAtPlatform(Station station, Flag flag) {
        return station.platforms().stream()
                .anyMatch(platform -> platform.flags().contains(flag));
    }

    /** The flags that follow an entry portal, or that lead to an exit portal, with reversals at platforms. */
    private static Set<Flag> reach(Station station, boolean forward) {
        Map<Flag, List<Flag>> next = new HashMap<>();
        for (Itinerary itinerary : station.itineraries()) {
            next.computeIfAbsent(forward ? itinerary.from() : itinerary.to(), flag -> new ArrayList<>())
                    .add(forward ? itinerary.to() : itinerary.from());
        }
        for (Platform platform : station.platforms()) {
            platform.flags().forEach(end -> next.computeIfAbsent(end, flag -> new ArrayList<>())
                    .addAll(platform.flags()));
        }
        Set<Flag> reached = new HashSet<>();
        Deque<Flag> open = new ArrayDeque<>();
        station.portals().stream()
                .filter(portal -> portal.entry() == forward)
                .forEach(portal -> open.add(portal.flag()));
        while (!open.isEmpty()) {
            Flag flag = open.remove();
            if (reached.add(flag)) {
                open.addAll(next.getOrDefault(flag, List.of()));
            }
        }
        return reached;
    }
}
