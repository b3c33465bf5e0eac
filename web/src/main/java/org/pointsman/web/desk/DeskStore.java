package org.pointsman.web.desk;

import com.fasterxml.jackson.annotation.JsonRawValue;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.station.files.PlanFile;
import org.pointsman.station.files.PlanReader;
import org.pointsman.station.files.StationReader;
import org.pointsman.station.files.StationWriter;
import org.pointsman.station.files.TimetableReader;
import org.pointsman.station.files.TimetableWriter;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Solution;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;
import org.pointsman.web.picture.Picture;
import org.pointsman.web.picture.RecordJson;

/** Keeps every state of a desk, each with the event that led to it, and the desk's clock. */
public final class DeskStore implements AutoCloseable {
    /** The most events that one call lists. */
    private static final int PAGE = 1000;

    /**
     * An entry of the desk's journal.
     *
     * @param stored the real time, in ISO 8601
     * @param kind such as {@code disruption}, {@code lift}, {@code undo} or {@code improvement}
     * @param detail the incidents that it put in force and those that it ended, as JSON
     */
    public record JournalEntry(long version, String stored, String kind, @JsonRawValue String detail) {}

    /** All of a state that its plan file does not hold. */
    private record StateDetails(
            long lastEvent,
            List<Incident> incidents,
            int lastIncident,
            UndoHistory history,
            boolean optimal,
            long cost,
            long ideal,
            long lowerBound,
            int makespan,
            List<Picture.ChangedTrain> changes,
            List<String> warnings,
            long millis) {}

    private final DeskDatabase database;
    private final boolean lasting;

    /** Without a folder, nothing outlives the process. */
    public DeskStore(@Nullable Path folder) {
        database = DeskDatabase.open(folder);
        lasting = folder != null;
    }

    boolean isLasting() {
        return lasting;
    }

    /** 0 if nothing has been stored. */
    public long lastVersion() {
        return database.query("SELECT ifnull(max(version), 0) FROM event", row -> row.getLong(1))
                .get(0);
    }

    public List<JournalEntry> journal(long after) {
        return database.query(
                "SELECT version, stored, kind, detail FROM event WHERE version > ? ORDER BY version LIMIT " + PAGE,
                row -> new JournalEntry(row.getLong(1), row.getString(2), row.getString(3), row.getString(4)),
                after);
    }

    DeskClock clock() {
        return database
                .query(
                        "SELECT value FROM setting WHERE name = 'clock'",
                        row -> RecordJson.read(row.getString(1), DeskClock.class))
                .stream()
                .findFirst()
                .orElse(DeskClock.UNSET);
    }

    void save(DeskClock clock) {
        database.write(List.of(writing(clock)));
    }

    private static DeskDatabase.Write writing(DeskClock clock) {
        return new DeskDatabase.Write(
                "INSERT OR REPLACE INTO setting VALUES ('clock', ?)", List.of(RecordJson.of(clock)));
    }

    /** Stores a state and the clock in one transaction. A day has the version at which it was opened as its id. */
    void save(DeskState state, String kind, Object detail, DeskClock clock, Instant stored) {
        Outcome outcome = state.outcome;
        Solution solution = outcome.solution();
        WorkingDay day = outcome.day();
        StateDetails details = new StateDetails(
                state.lastEvent,
                outcome.incidents().all(),
                outcome.incidents().lastId(),
                state.history,
                solution.optimal(),
                solution.cost(),
                solution.ideal(),
                solution.lowerBound(),
                solution.makespan(),
                outcome.changes(),
                outcome.warnings(),
                outcome.millis());
        List<DeskDatabase.Write> writes = new ArrayList<>(List.of(writing(clock)));
        if (day.id() == state.version) {
            writes.add(new DeskDatabase.Write(
                    "INSERT INTO day VALUES (?, ?, ?, ?)",
                    List.of(
                            day.id(),
                            day.name(),
                            StationWriter.write(day.scenario().station()),
                            TimetableWriter.write(day.scenario().timetable()))));
        }
        writes.add(new DeskDatabase.Write(
                "INSERT INTO event VALUES (?, ?, ?, ?, ?, ?, ?)",
                List.of(
                        state.version,
                        stored.toString(),
                        kind,
                        RecordJson.of(detail),
                        day.id(),
                        Gzip.pack(RecordJson.of(details)),
                        Gzip.pack(state.planFile))));
        database.write(writes);
    }

    WorkingDay day(long id) {
        return database.query(
                        "SELECT name, station, timetable FROM day WHERE id = ?",
                        row -> {
                            Station station = StationReader.read(
                                    new Source("stored station", row.getString(2)), Warnings.ignored());
                            Timetable timetable = TimetableReader.read(
                                    new Source("stored timetable", row.getString(3)), station, Warnings.ignored());
                            return WorkingDay.of(id, row.getString(1), new Scenario(station, timetable));
                        },
                        id)
                .get(0);
    }

    /** Reads a stored state. Its day is read too, unless it is the one that is given. */
    DeskState load(long version, @Nullable WorkingDay known) {
        record Row(long day, StateDetails details, String plan) {}
        Row row = database.query(
                        "SELECT day, state, plan FROM event WHERE version = ?",
                        found -> new Row(
                                found.getLong(1),
                                RecordJson.read(Gzip.unpack(found.getBytes(2)), StateDetails.class),
                                Gzip.unpack(found.getBytes(3))),
                        version)
                .get(0);
        WorkingDay day = known != null && known.id() == row.day ? known : day(row.day);
        PlanFile file = PlanReader.read(new Source("stored plan", row.plan), day.scenario(), Warnings.ignored());
        StateDetails details = row.details;
        Outcome outcome = new Outcome(
                day,
                IncidentList.of(day.scenario().station(), details.incidents, details.lastIncident),
                file.situation(),
                new Solution(
                        file.plan(),
                        Objective.COST,
                        details.optimal,
                        details.cost,
                        details.ideal,
                        details.lowerBound,
                        details.makespan),
                details.changes,
                details.warnings,
                details.millis);
        return new DeskState(version, details.lastEvent, outcome, details.history, row.plan);
    }

    @Override
    public void close() {
        database.close();
    }
}
