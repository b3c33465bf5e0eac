package org.pointsman.station.testing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A station with lines W and E: at opposite ends of its platforms, or in a terminus at the same end. */
final class RandomStation {
    final boolean through;
    final List<String> lines;
    final List<String> platforms;
    final boolean hasFreight;

    private final Dice dice;
    private final Set<String> segments = new LinkedHashSet<>();
    private final Set<String> flags = new LinkedHashSet<>();
    private final Map<String, List<String>> tracks = new LinkedHashMap<>();
    private final List<String> itineraries = new ArrayList<>();
    private final int overlapTime;

    RandomStation(Dice dice) {
        this.dice = dice;
        through = !dice.oneIn(3);
        lines = through || dice.oneIn(2) ? List.of("W", "E") : List.of("W");
        platforms = List.of("1", "2", "3").subList(0, dice.between(1, 3));
        hasFreight = dice.oneIn(2);
        overlapTime = dice.pick(List.of(0, 0, 1, 2, dice.between(4, 8)));
        for (String platform : platforms) {
            tracks.put(
                    platform,
                    List.of("p" + platform + "a", "p" + platform + "b").subList(0, dice.between(1, 2)));
        }
        lines.forEach(this::addLine);
        if (through && dice.oneIn(3)) {
            add("W+", "E-", List.of("Wt1", "bypass", "Et1"), 1);
        }
    }

    private void addLine(String line) {
        boolean east = through && line.equals("E");
        String end = east ? "E" : "W";
        boolean singleTrack = dice.oneIn(3);
        String in = line + (singleTrack ? "single" : "in");
        String out = line + (singleTrack ? "single" : "out");
        boolean home = dice.oneIn(2);
        boolean advance = dice.oneIn(3);
        boolean loop = dice.oneIn(5);
        if (home) {
            add(line + "+", line + "home", dice.oneIn(2) ? List.of(in) : List.of(line + "far", in), 1);
        }
        if (advance) {
            add(line + "advance", line + "-", List.of(line + "beyond"), 1);
        }
        if (loop) {
            add(line + "+", line + "loop", List.of(in, line + "siding"), 1);
        }
        for (String platform : platforms) {
            List<String> track = new ArrayList<>(tracks.get(platform));
            if (east) {
                Collections.reverse(track);
            }
            String far = platform + (east ? "L" : "R");
            List<String> throats = List.of(end + "t1", end + "t2");
            for (String throat : dice.oneIn(5) ? throats : List.of(dice.pick(throats))) {
                add(
                        home ? line + "home" : line + "+",
                        far,
                        join(home ? List.of(throat) : List.of(in, throat), track),
                        track.size());
            }
            if (loop) {
                add(line + "loop", far, join(List.of(dice.pick(throats)), track), track.size());
            }
            for (String throat : dice.oneIn(6) ? throats : List.of(dice.pick(throats))) {
                add(platform + (east ? "R" : "L"), advance ? line + "advance" : line + "-", List.of(throat, out), 1);
            }
        }
    }

    private static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private void add(String from, String to, List<String> path, int usualStanding) {
        flags.addAll(List.of(from, to));
        segments.addAll(path);
        String categories = hasFreight && (itineraries.isEmpty() || !dice.oneIn(3))
                ? ", \"categories\": {\"freight\": {" + timing(dice.between(3, 9), path.size(), usualStanding) + "}}"
                : "";
        itineraries.add("{\"id\": \"i" + (itineraries.size() + 1) + "\", \"from\": \"" + from + "\", \"to\": \"" + to
                + "\", \"segments\": " + Dice.quoted(path) + ", "
                + timing(dice.between(1, 6), path.size(), usualStanding)
                + categories + "}");
    }

    private String timing(int runTime, int length, int usualStanding) {
        int standing = dice.between(1, dice.oneIn(6) ? length : usualStanding);
        List<Integer> releases = new ArrayList<>();
        while (releases.size() < length - standing) {
            releases.add(dice.between(0, runTime));
        }
        Collections.sort(releases);
        return "\"runTime\": " + runTime + ", \"releases\": " + releases;
    }

    String text() {
        return """
                {"format": "pointsman-station/1", "name": "Random", "overlapTime": %s,
                "segments": [%s],
                "flags": [%s],
                "portals": [%s],
                "platforms": [%s],
                "itineraries": [
                %s]}
                """
                .formatted(
                        overlapTime,
                        each(segments, "{'id': '#'}"),
                        each(flags, "{'id': '#'}"),
                        each(
                                lines,
                                "{'id': '#+', 'kind': 'entry', 'flag': '#+'}, {'id': '#-', 'kind': 'exit', 'flag': '#-'}"),
                        platforms.stream()
                                .map(id -> each(
                                        List.of(id),
                                        "{'id': '#', 'segments': " + Dice.quoted(tracks.get(id))
                                                + ", 'flags': ['#L', '#R']}"))
                                .collect(Collectors.joining(", ")),
                        String.join(",\n", itineraries));
    }

    private static String each(Collection<String> ids, String template) {
        return ids.stream()
                .map(id -> template.replace('\'', '"').replace("#", id))
                .collect(Collectors.joining(", "));
    }
}
