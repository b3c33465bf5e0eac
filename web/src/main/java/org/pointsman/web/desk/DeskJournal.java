package org.pointsman.web.desk;

import java.time.Instant;
import java.time.InstantSource;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;

/** The desk's present state and clock. Each change is stored before it can be seen. {@link Desk} serialises changes. */
final class DeskJournal {
    /** What an event did to the incidents. */
    private record Difference(List<Incident> added, List<Integer> removed) {}

    private final DeskStore store;
    private final InstantSource realTime;
    private volatile @Nullable DeskState state;
    private volatile DeskClock clock;
    private volatile int ceiling = Times.NEVER;

    DeskJournal(DeskStore store, InstantSource realTime) {
        this.store = store;
        this.realTime = realTime;
        clock = store.clock();
        long last = store.lastVersion();
        state = last == 0 ? null : store.load(last, null);
    }

    /** Null until a day has been opened. */
    @Nullable
    DeskState latest() {
        return state;
    }

    /** Null until the clock is first set. Never before the latest event. */
    @Nullable
    Integer now() {
        Integer shown = clock.at(realTime.millis());
        return shown == null ? null : Math.max(earliestNow(), Math.min(ceiling, shown));
    }

    /** Now, or the beginning of time while the clock is not set. */
    int endOfPast() {
        return Objects.requireNonNullElse(now(), Times.BEGINNING);
    }

    private int earliestNow() {
        DeskState present = state;
        return present == null ? Times.BEGINNING : present.outcome.now();
    }

    double speed() {
        return clock.speed();
    }

    /** Keeps the clock from passing this time. */
    void limitClock(int time) {
        ceiling = time;
    }

    /** A mistyped time can be corrected, as long as no plan has been made at it. Null unsets the clock. */
    void setClock(@Nullable Integer time, double speed) {
        if (Objects.requireNonNullElse(time, Times.BEGINNING) < earliestNow()) {
            throw new DeskRefusal(
                    DeskRefusal.Reason.PAST,
                    "the plan was last changed at " + Times.clock(earliestNow())
                            + ", so the clock cannot go back before that. Undo that change first, or report what really happened.");
        }
        DeskClock set = new DeskClock(time, time == null ? 0 : speed, realTime.millis());
        store.save(set);
        clock = set;
    }

    long nextVersion() {
        DeskState present = state;
        return present == null ? 1 : present.version + 1;
    }

    /** Records an event. The clock moves on to the event's time if it is behind. */
    DeskState record(String kind, Outcome outcome, UndoHistory history) {
        return store(kind, new DeskState(nextVersion(), nextVersion(), outcome, history));
    }

    /** Records a better plan for the same incidents. */
    void improve(DeskState present, Outcome outcome) {
        store("improvement", new DeskState(nextVersion(), present.lastEvent, outcome, present.history));
    }

    private DeskState store(String kind, DeskState next) {
        DeskState present = state;
        Instant stored = realTime.instant();
        int now = next.outcome.now();
        DeskClock after = clock;
        if (present != null && present.day().id() != next.day().id()) {
            after = now == Times.BEGINNING ? DeskClock.UNSET : new DeskClock(now, 0, stored.toEpochMilli());
        } else if (now > Objects.requireNonNullElse(clock.at(stored.toEpochMilli()), Times.BEGINNING)) {
            after = new DeskClock(now, clock.speed(), stored.toEpochMilli());
        }
        List<Incident> before =
                present == null ? List.of() : present.outcome.incidents().all();
        List<Incident> incidents = next.outcome.incidents().all();
        Difference difference = new Difference(
                without(incidents, before),
                without(before, incidents).stream().map(Incident::id).toList());
        store.save(next, kind, difference, after, stored);
        clock = after;
        state = next;
        return next;
    }

    static List<Incident> without(List<Incident> incidents, List<Incident> others) {
        Set<Incident> known = new HashSet<>(others);
        return incidents.stream().filter(incident -> !known.contains(incident)).toList();
    }
}
