package org.pointsman.station.files;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Spelling;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.sheets.CellTime;
import org.pointsman.common.sheets.Columns;
import org.pointsman.common.sheets.Row;
import org.pointsman.common.sheets.Sheet;
import org.pointsman.common.sheets.SheetOptions;
import org.pointsman.common.sheets.SheetTimes;
import org.pointsman.common.sheets.Sheets;
import org.pointsman.common.sheets.Vocabulary;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;

/** Reads what really happened on a day: a table of {@code train, arrival, departure, platform, cancelled}. */
public final class ActualTimes {
    private static final Columns COLUMNS = Columns.of("train", "arrival", "departure", "platform", "cancelled")
            .alias("train", Vocabulary.TRAIN)
            .alias("arrival", Vocabulary.ARRIVAL)
            .alias("departure", Vocabulary.DEPARTURE)
            .alias("platform", Vocabulary.PLATFORM)
            .alias("cancelled", List.of("canceled", "Ausfall", "supprimé", "soppresso"));

    private static final Set<String> WHOLLY = Set.of("both", "yes", "true", "x", "1");
    private static final Set<String> NOT = Set.of("", "no", "false", "0");

    /** A train that was earlier than this is taken for a mistake, or for another train of the same name. */
    private static final int MOST_EARLY = 1800;

    /** Matches the part of a platform that a board adds, as in {@code 5 A-C}. */
    private static final Pattern SECTOR = Pattern.compile("\\s+\\p{L}(\\s?-\\s?\\p{L})?$");

    private final Scenario scenario;
    private final Warnings warnings;
    private final Map<String, List<Train>> byName = new HashMap<>();
    private final Map<String, Actual> byTrain = new LinkedHashMap<>();

    /**
     * What happened to one train of the timetable.
     *
     * @param platform null if the table names none
     */
    public record Actual(
            Train train,
            @Nullable Integer arrival,
            @Nullable Integer departure,
            @Nullable Platform platform,
            boolean cancelled) {
        /** By how much it missed the first of its booked times that both the timetable and the table have. */
        public int delay() {
            Integer late = lateness(arrival, train.arrival());
            return late != null ? late : requireNonNullElse(lateness(departure, train.departure()), 0);
        }

        /** The greater of its arrival and its departure lateness. */
        public int lateness() {
            return Math.max(delay(), requireNonNullElse(lateness(departure, train.departure()), 0));
        }

        private static @Nullable Integer lateness(@Nullable Integer actual, @Nullable Integer booked) {
            return actual == null || booked == null ? null : Math.max(0, actual - booked);
        }
    }

    private ActualTimes(Scenario scenario, Warnings warnings) {
        this.scenario = scenario;
        this.warnings = warnings;
        for (Train train : scenario.trains()) {
            // An import names coupled trains "A+B", and the second train of a name "A#2".
            Set<String> names = new HashSet<>(List.of(train.id()));
            for (String joined : List.of(train.id(), requireNonNullElse(train.name(), ""))) {
                Pattern.compile("\\+")
                        .splitAsStream(joined)
                        .forEach(part ->
                                names.add(part.replaceFirst("#\\d+$", "").strip()));
            }
            names.forEach(name ->
                    byName.computeIfAbsent(name, key -> new ArrayList<>(1)).add(train));
        }
    }

    /** One entry for each train that the table tells of. Of coupled trains, the earlier row counts. */
    public static List<Actual> read(
            String name, byte[] bytes, SheetOptions options, Scenario scenario, Warnings warnings) {
        ActualTimes reader = new ActualTimes(scenario, warnings);
        List<Sheet> sheets = Sheets.read(name, bytes, COLUMNS, options, warnings);
        SheetTimes times = new SheetTimes(sheets, List.of("arrival", "departure"), warnings);
        for (Sheet sheet : sheets) {
            sheet.require("train");
            sheet.rows().forEach(row -> reader.add(sheet, row, times));
        }
        if (reader.byTrain.isEmpty()) {
            throw new InputException(
                    name,
                    "no row tells of a train of the timetable",
                    "Give the trains' ids or names in the column \"train\", with their actual times.");
        }
        return List.copyOf(reader.byTrain.values());
    }

    private void add(Sheet sheet, Row row, SheetTimes times) {
        sheet.checkWidth(row);
        String name = row.cell(sheet.column("train"));
        Integer arrival = time(sheet, row, "arrival", times);
        Integer departure = time(sheet, row, "departure", times);
        String cancelled = row.cell(sheet.column("cancelled")).toLowerCase(Locale.ROOT);
        boolean noArrival = WHOLLY.contains(cancelled) || cancelled.equals("arrival");
        boolean noDeparture = WHOLLY.contains(cancelled) || cancelled.equals("departure");
        if (!noArrival && !noDeparture && !NOT.contains(cancelled)) {
            throw new InputException(sheet.at(
                    row,
                    sheet.column("cancelled"),
                    "\"" + cancelled + "\" is no kind of cancellation",
                    "Write both, arrival or departure, or leave the cell empty."));
        }
        List<Train> named = name.isEmpty() ? List.of() : byName.getOrDefault(name, List.of());
        Train in = arrival != null || noArrival
                ? nearest(named, train -> train.entry() != null, arrival, Train::arrival)
                : null;
        Train out = departure != null || noDeparture
                ? nearest(named, train -> train.exit() != null, departure, Train::departure)
                : null;
        if (in == null && out == null) {
            warnings.warn(sheet.at(
                    row,
                    sheet.column("train"),
                    "the row is ignored: "
                            + (named.isEmpty()
                                    ? "the timetable has no train \"" + name + "\""
                                    : "it has no time or cancellation that fits train \"" + name + "\""),
                    named.isEmpty()
                            ? Spelling.suggest(name, byName.keySet())
                            : "Check its times against the timetable."));
        }
        for (Train train :
                Stream.of(in, out).filter(Objects::nonNull).distinct().toList()) {
            boolean off = (train.entry() == null || noArrival) && (train.exit() == null || noDeparture);
            if (!off && train.entry() != null && train.exit() != null && noArrival != noDeparture) {
                warnings.warn(sheet.at(
                        row,
                        sheet.column("cancelled"),
                        "train \"" + name + "\" is cancelled on one side only, and is taken as running through",
                        "In the timetable, make it a train that starts or ends here."));
            }
            byTrain.merge(
                    train.id(),
                    new Actual(
                            train,
                            train.equals(in) && !noArrival ? onItsDay(arrival, train) : null,
                            train.equals(out) && !noDeparture ? onItsDay(departure, train) : null,
                            platform(sheet, row),
                            off),
                    (first, later) -> first.cancelled ? later : first);
        }
    }

    private static @Nullable Integer time(Sheet sheet, Row row, String field, SheetTimes times) {
        int column = sheet.column(field);
        if (row.cell(column).isEmpty()) {
            return null;
        }
        long time = times.at(sheet, row, column);
        if (time > Times.MAX) {
            throw new InputException(
                    sheet.at(row, column, "the time is too late", "Give at most " + Times.MAX + " seconds."));
        }
        return (int) time;
    }

    /** A time of day just after midnight belongs to the next day if its train was due just before. */
    private static @Nullable Integer onItsDay(@Nullable Integer time, Train train) {
        return time == null ? null : time + (train.earliest() - time > CellTime.DAY / 2 ? CellTime.DAY : 0);
    }

    /** Of the trains of one name, the one that was due closest to a time; without a time, the first that has no row yet. */
    private @Nullable Train nearest(
            List<Train> named,
            Predicate<Train> fits,
            @Nullable Integer time,
            Function<Train, @Nullable Integer> booked) {
        ToIntFunction<Train> late = train ->
                requireNonNull(onItsDay(time, train)) - requireNonNullElse(booked.apply(train), train.earliest());
        return named.stream()
                .filter(fits.and(train -> time == null || late.applyAsInt(train) >= -MOST_EARLY))
                .min(Comparator.comparingInt(train ->
                        time != null ? Math.abs(late.applyAsInt(train)) : byTrain.containsKey(train.id()) ? 1 : 0))
                .orElse(null);
    }

    private @Nullable Platform platform(Sheet sheet, Row row) {
        String label = row.cell(sheet.column("platform"));
        for (String id : List.of(label, SECTOR.matcher(label).replaceFirst(""))) {
            for (Platform platform : scenario.station().platforms()) {
                if (platform.id().equals(id)) {
                    return platform;
                }
            }
        }
        if (!label.isEmpty()) {
            warnings.warn(sheet.at(
                    row,
                    sheet.column("platform"),
                    "the station has no platform \"" + label + "\", so the cell is ignored",
                    "Use the ids of the station's platforms."));
        }
        return null;
    }
}
