package org.pointsman.web.desk;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.model.Plan;
import org.pointsman.web.picture.Picture;
import org.pointsman.web.picture.RecordJson;

/** The desk after one event or improvement. It is immutable, and builds its document once for all clients. */
public final class DeskState {
    /** What {@code GET /api/desk} answers. {@code openapi.json} describes the fields. */
    record DeskPicture(
            long version,
            long day,
            String name,
            List<Incident> incidents,
            boolean canUndo,
            boolean canRedo,
            @JsonUnwrapped Picture picture) {}

    final long version;
    /** The version of the latest event. Later versions, if any, are better plans for the same incidents. */
    final long lastEvent;

    final Outcome outcome;
    final UndoHistory history;
    /** Written once, so that the store and every picture have the very same text. */
    final String planFile;

    private byte @Nullable [] document;

    DeskState(long version, long lastEvent, Outcome outcome, UndoHistory history) {
        this(version, lastEvent, outcome, history, outcome.planFile());
    }

    DeskState(long version, long lastEvent, Outcome outcome, UndoHistory history, String planFile) {
        this.planFile = planFile;
        this.version = version;
        this.lastEvent = lastEvent;
        this.outcome = outcome;
        this.history = history;
    }

    public long version() {
        return version;
    }

    public WorkingDay day() {
        return outcome.day();
    }

    public DisruptedScenario situation() {
        return outcome.situation();
    }

    public Plan plan() {
        return outcome.plan();
    }

    /** The picture with the incidents, as gzipped JSON. Do not change the array. */
    public synchronized byte[] document() {
        if (document == null) {
            document = Gzip.pack(RecordJson.of(new DeskPicture(
                    version,
                    day().id(),
                    day().name(),
                    outcome.incidents().all(),
                    !history.undo().isEmpty(),
                    !history.redo().isEmpty(),
                    outcome.picture(planFile))));
        }
        return document;
    }

    /** Refuses an edit that was made before the latest event. A client that names no version is not checked. */
    void requireSeen(@Nullable Long seen) {
        if (seen != null && (seen < lastEvent || seen > version)) {
            throw new DeskRefusal(
                    DeskRefusal.Reason.STALE,
                    "the plan has changed since you saw it (version " + seen + ", now " + version
                            + "), so nothing was done. Look at the present plan, and try again.");
        }
    }
}
