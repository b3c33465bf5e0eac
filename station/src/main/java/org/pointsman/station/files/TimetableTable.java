package org.pointsman.station.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.text.Table;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Connection;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;

/** A timetable as a table that {@link TimetableFiles} reads back. */
public final class TimetableTable {
    /** @param always whether it is written even if no train fills it */
    private record Column(String name, boolean always, Function<Train, @Nullable Object> cell) {}

    private TimetableTable() {}

    public static Table of(Timetable timetable) {
        List<Column> columns = new ArrayList<>(trainColumns(timetable));
        columns.addAll(connectionColumns(timetable));
        columns.addAll(settingColumns(timetable));
        columns.removeIf(column -> !column.always()
                && timetable.trains().stream().allMatch(train -> column.cell().apply(train) == null));
        Table table = new Table(columns.stream().map(Column::name).toArray(String[]::new));
        for (Train train : timetable.trains()) {
            table.add(columns.stream().map(column -> column.cell().apply(train)).toArray());
        }
        return table;
    }

    private static List<Column> trainColumns(Timetable timetable) {
        return List.of(
                new Column("id", true, Train::id),
                new Column("type", true, train -> TrainBuilder.typeName(train.type())),
                new Column(
                        "entry",
                        true,
                        train -> train.entry() == null ? null : train.entry().id()),
                new Column(
                        "exit",
                        true,
                        train -> train.exit() == null ? null : train.exit().id()),
                new Column("entryTime", true, train -> train.entry() == null ? null : clock(train.earliest())),
                new Column("arrival", true, train -> clock(train.arrival())),
                new Column("departure", true, train -> clock(train.departure())),
                new Column("minDwell", true, train -> train.minDwell() == 0 ? null : train.minDwell()),
                new Column(
                        "plannedPlatform",
                        true,
                        train -> train.plannedPlatform() == null
                                ? null
                                : train.plannedPlatform().id()),
                new Column("fromYard", true, train -> flag(train.fromYard())),
                new Column("formedBy", true, train -> list(train.stock().stream())),
                new Column("guessed", false, train -> flag(train.guessed())),
                new Column("name", false, Train::name),
                new Column("line", false, Train::line),
                new Column(
                        "platforms",
                        false,
                        train -> list(train.namedPlatforms().stream().map(Platform::id))),
                new Column("stays", false, train -> flag(train.stays())),
                new Column("weight", false, train -> train.weight() == 1 ? null : train.weight()),
                new Column("category", false, Train::category),
                new Column("length", false, Train::length),
                new Column(
                        "cancelPenalty",
                        false,
                        train -> train.cancelPenalty() == null ? timetable.cancelPenalty() : train.cancelPenalty()));
    }

    private static List<Column> connectionColumns(Timetable timetable) {
        Map<String, List<Connection>> byTrain =
                timetable.connections().stream().collect(Collectors.groupingBy(Connection::to));
        Function<Train, Stream<Connection>> feeders = train -> byTrain.getOrDefault(train.id(), List.of()).stream();
        return List.of(
                new Column("waitsFor", false, train -> list(feeders.apply(train).map(Connection::from))),
                new Column(
                        "connectionTime",
                        false,
                        train -> list(feeders.apply(train).map(Connection::minTime))),
                new Column(
                        "connectionPenalty",
                        false,
                        train -> list(
                                feeders.apply(train).map(Connection::penalty).filter(Objects::nonNull))));
    }

    /** Every row has them, so that they outlast sorting and deleting rows. */
    private static List<Column> settingColumns(Timetable timetable) {
        int penalty = timetable.platformChangePenalty();
        return List.of(
                new Column(
                        "platformChangePenalty",
                        false,
                        train -> penalty == TimetableBuilder.DEFAULT_PENALTY ? null : penalty),
                new Column(
                        "lateArrivalWeight",
                        false,
                        train -> timetable.lateArrivalWeight() == 0 ? null : timetable.lateArrivalWeight()),
                new Column("serviceDate", false, train -> timetable.date()),
                new Column("timeZone", false, train -> timetable.timeZone()));
    }

    private static @Nullable String clock(@Nullable Integer time) {
        return time == null ? null : Times.clock(time);
    }

    private static @Nullable String flag(boolean set) {
        return set ? "true" : null;
    }

    private static @Nullable String list(Stream<?> items) {
        String text = items.map(String::valueOf).collect(Collectors.joining("|"));
        return text.isEmpty() ? null : text;
    }
}
