package org.pointsman.station.files;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Spelling;
import org.pointsman.common.json.InputErrors;
import org.pointsman.common.json.JsonCells;
import org.pointsman.common.json.JsonValue;
import org.pointsman.common.sheets.Row;
import org.pointsman.common.sheets.Sheet;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Station;

/**
 * Fills in what a planner's own sheet leaves unsaid: a train's type, and the portals that its "From" and "To" mean. A
 * sheet with our own headers and a type is taken word for word.
 */
final class TrainTypeInference {
    private static final Pattern DIRECTION = Pattern.compile("(?i)[-_ ]?(\\b(in|out)|[-+])$");

    private final Station station;
    private final InputErrors problems;
    private final QuickestRuns runs;

    TrainTypeInference(Station station, InputErrors problems) {
        this.station = station;
        this.problems = problems;
        runs = new QuickestRuns(station);
    }

    void complete(Map<String, JsonValue> values, Sheet sheet, Row row) {
        Set<String> ownWords = sheet.header().ownWords();
        JsonValue given = values.get("type");
        if (given != null
                && !ownWords.isEmpty()
                && Spelling.nearMiss(given.text(), TrainBuilder.TYPES).isEmpty()) {
            problems.warnOnce(
                    given,
                    "a type that is none of " + String.join(", ", TrainBuilder.TYPES) + " is ignored",
                    "If it is the kind of train, give --columns category=type.");
            values.remove("type");
        }
        boolean typed = values.containsKey("type");
        if (typed && ownWords.isEmpty()) {
            return;
        }
        JsonCells cells = new JsonCells(sheet.source(), row.line(), "row " + row.number());
        boolean passes = values.containsKey("entryTime");
        settle(values, "entry", passes || values.containsKey("arrival"), sheet, cells);
        settle(
                values,
                "exit",
                values.containsKey("departure") || (passes && !values.containsKey("arrival")),
                sheet,
                cells);
        if (!typed) {
            values.put("type", cells.text(type(values)));
            if (!values.containsKey("entry")
                    && Stream.of("formedBy", "fromYard", "platforms").noneMatch(values::containsKey)) {
                values.put("fromYard", cells.bool(true));
                problems.warnOnce(
                        cells.text(""),
                        "a train that starts here, and names no stock, is taken to come from the yard",
                        "To turn a train round, name the arrival in a column formedBy.");
            }
        }
    }

    private static String type(Map<String, JsonValue> values) {
        if (values.containsKey("entry") && values.containsKey("exit")) {
            return Stream.of("arrival", "departure", "minDwell").anyMatch(values::containsKey) ? "stop" : "transit";
        } else if (values.containsKey("arrival") && values.containsKey("departure")) {
            // The reader then asks for the portal that is missing.
            return "stop";
        }
        return values.containsKey("entry") || values.containsKey("arrival") ? "destination" : "origin";
    }

    /** @param timed whether the row has a time that shows that the train passes a portal of this kind */
    private void settle(Map<String, JsonValue> values, String side, boolean timed, Sheet sheet, JsonCells cells) {
        List<Portal> portals = station.portals().stream()
                .filter(portal -> portal.entry() == side.equals("entry"))
                .toList();
        JsonValue place = values.get(side);
        if (place == null) {
            if (timed && portals.size() == 1 && sheet.column(side) < 0) {
                values.put(side, cells.text(portals.get(0).id()));
            }
            return;
        }
        String text = place.text();
        if (!sheet.header().ownWords().contains(side)
                || portals.stream().anyMatch(portal -> portal.id().equals(text))) {
            return;
        }
        List<Portal> named = portals.stream()
                .filter(portal -> same(text, portal.id())
                        || same(text, line(portal))
                        || portal.stops().stream().anyMatch(stop -> same(text, stop)))
                .toList();
        if (named.isEmpty() && !timed) {
            // A train that starts or ends here has this station in the cell, under whatever name.
            if (!same(text, String.valueOf(station.name()))) {
                problems.warnOnce(
                        place,
                        place.describe() + " is taken to be this station, since the train has no time on that side",
                        "");
            }
            values.remove(side);
            return;
        }
        List<Portal> likely = !named.isEmpty()
                ? named
                : portals.size() == 1
                        ? portals
                        : portals.stream()
                                .filter(portal ->
                                        line(portal).length() > 2 && fold(text).startsWith(fold(line(portal))))
                                .toList();
        Portal portal = nearest(likely, values.get("plannedPlatform"));
        if (portal != null) {
            if (named.size() != 1) {
                problems.warnOnce(
                        place,
                        place.describe() + " is taken to mean the portal \"" + portal.id() + "\"",
                        "If that is wrong, write the portal's id.");
            }
            values.put(side, cells.text(portal.id()));
        }
    }

    /** Of several tracks to one place, the first in its usual direction, and for an entry one that reaches the platform. */
    private @Nullable Portal nearest(List<Portal> portals, @Nullable JsonValue planned) {
        List<Platform> platform = station.platforms().stream()
                .filter(each -> planned != null && each.id().equals(planned.text()))
                .toList();
        return portals.stream()
                .min(Comparator.comparing((Portal portal) -> portals.size() > 1
                                && portal.entry()
                                && runs.to(platform, portal, null).isEmpty())
                        .thenComparing(portal -> !portal.usual()))
                .orElse(null);
    }

    /** A portal's id without its direction: {@code West} for {@code West-in}. */
    private static String line(Portal portal) {
        return DIRECTION.matcher(portal.id()).replaceFirst("");
    }

    private static boolean same(String one, String other) {
        return fold(one).equals(fold(other));
    }

    private static String fold(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
