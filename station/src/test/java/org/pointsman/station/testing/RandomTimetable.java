package org.pointsman.station.testing;

import java.util.ArrayList;
import java.util.List;

/** Trains of every kind, a few seconds apart. */
final class RandomTimetable {
    private final Dice dice;
    private final RandomStation station;
    private final List<String> trains = new ArrayList<>();
    private final List<String> emptyPlatforms;
    private final int penalty;
    private int clock;

    RandomTimetable(Dice dice, RandomStation station, int count) {
        this.dice = dice;
        this.station = station;
        emptyPlatforms = new ArrayList<>(station.platforms);
        penalty = dice.pick(List.of(0, 2, 5, 60));
        clock = dice.between(0, 5);
        while (trains.size() < count) {
            addNext(count - trains.size());
            clock += dice.oneIn(4) ? 0 : dice.between(1, 7);
        }
    }

    private void addNext(int left) {
        int kind = dice.between(0, 9);
        if (left == 1 && dice.oneIn(5)) {
            // Strictly the last to enter, so that it shuts nobody out.
            clock++;
            add("destination", entering() + dwell() + anyPlatforms() + ", 'stays': true");
        } else if (kind < 2 && station.through) {
            boolean eastward = dice.oneIn(2);
            add(
                    "transit",
                    ", 'entry': '" + (eastward ? "W" : "E") + "+', 'entryTime': " + clock + ", 'exit': '"
                            + (eastward ? "E" : "W") + "-'");
        } else if (kind == 2) {
            add("destination", entering() + dwell() + anyPlatforms());
        } else if (kind == 3 && !emptyPlatforms.isEmpty()) {
            String platform = emptyPlatforms.remove(dice.between(0, emptyPlatforms.size() - 1));
            add("origin", leaving() + departure(4) + ", 'platforms': ['" + platform + "']");
        } else if (kind == 4) {
            add("origin", leaving() + departure(6) + ", 'fromYard': true" + dwell() + anyPlatforms());
        } else if ((kind == 5 || kind == 6) && left > 1) {
            List<String> allowed = somePlatforms();
            String stock = add("destination", entering() + dwell() + platforms(allowed));
            String own = dice.oneIn(3) ? platforms(List.of(dice.pick(allowed))) : "";
            add("origin", leaving() + departure(18) + ", 'formedBy': '" + stock + "'" + own);
        } else {
            add("stop", entering() + leaving() + dwell() + (dice.oneIn(2) ? departure(15) : "") + anyPlatforms());
        }
    }

    private String add(String type, String fields) {
        String id = "T" + (trains.size() + 1);
        String weight = dice.oneIn(4) ? ", 'weight': " + dice.between(2, 4) : "";
        String category = station.hasFreight && dice.oneIn(3) ? ", 'category': 'freight'" : "";
        // File order need not be the order of time.
        int place = dice.oneIn(4) ? dice.between(0, trains.size()) : trains.size();
        trains.add(place, "{'id': '" + id + "', 'type': '" + type + "'" + fields + weight + category + "}");
        return id;
    }

    private String entering() {
        return ", 'entry': '" + dice.pick(station.lines) + "+', 'entryTime': " + clock;
    }

    private String leaving() {
        return ", 'exit': '" + dice.pick(station.lines) + "-'";
    }

    private String departure(int latest) {
        return ", 'departure': " + (clock + dice.between(0, latest));
    }

    private String dwell() {
        return dice.oneIn(3) ? "" : ", 'minDwell': " + dice.between(1, 5);
    }

    private String anyPlatforms() {
        return platforms(somePlatforms());
    }

    private List<String> somePlatforms() {
        List<String> allowed = new ArrayList<>(station.platforms);
        while (allowed.size() > 1 && dice.oneIn(3)) {
            allowed.remove(dice.between(0, allowed.size() - 1));
        }
        return allowed;
    }

    private String platforms(List<String> allowed) {
        return (allowed.equals(station.platforms) ? "" : ", 'platforms': " + Dice.quoted(allowed))
                + (dice.oneIn(3) ? ", 'plannedPlatform': '" + dice.pick(allowed) + "'" : "");
    }

    String text() {
        return ("{'format': 'pointsman-timetable/1', 'platformChangePenalty': " + penalty + ", 'trains': [\n"
                        + String.join(",\n", trains) + "]}\n")
                .replace('\'', '"');
    }
}
