package org.pointsman.web.desk;

import java.time.Duration;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.pointsman.station.model.Solution;

/**
 * The search behind the desk's present plan. Its early plan answers the event, and its later ones become further
 * versions. {@link Desk} calls it under its lock.
 */
final class Improver {
    private record Running(PlanSearch search, BiFunction<Solution, Long, Outcome> describe) {}

    private final DeskJournal journal;
    private final DeskSettings settings;
    private volatile @Nullable Running running;

    Improver(DeskJournal journal, DeskSettings settings) {
        this.journal = journal;
        this.settings = settings;
    }

    /**
     * Starts a search in place of the last, and records its best plan after {@code patience} as an event.
     *
     * @param describe takes a plan, and the milliseconds that finding it took
     */
    DeskState answer(
            String kind,
            PlanSearch.Task task,
            Duration patience,
            BiFunction<Solution, Long, Outcome> describe,
            UndoHistory history) {
        stop();
        PlanSearch search = PlanSearch.start(task, settings.limit());
        try {
            Solution solution = search.await(patience);
            DeskState state =
                    journal.record(kind, describe.apply(solution, search.age().toMillis()), history);
            boolean finished = search.hasEnded() && search.await(Duration.ZERO).equals(solution);
            running = finished ? null : new Running(search, describe);
            return state;
        } catch (RuntimeException failure) {
            search.cancel();
            throw failure;
        }
    }

    /** Stores the best plan so far if it is new, unless it differs from the present plan in moves that are past by now. */
    void adoptBetter() {
        Running current = running;
        DeskState present = journal.latest();
        if (current == null || present == null) {
            return;
        }
        PlanSearch search = current.search;
        if (search.hasEnded() || search.age().compareTo(settings.improvement()) > 0) {
            stop();
        }
        Solution best = search.await(Duration.ZERO);
        Solution shown = present.outcome.solution();
        // A better bound alone is not worth a new picture for every client, unless it is a proof.
        boolean better = !best.plan().equals(shown.plan()) || (best.optimal() && !shown.optimal());
        if (better && present.outcome.agreesWith(best.plan(), present.outcome.now(), journal.endOfPast())) {
            journal.improve(present, current.describe.apply(best, search.age().toMillis()));
        }
    }

    boolean isRunning() {
        return running != null;
    }

    void stop() {
        Running current = running;
        running = null;
        if (current != null) {
            current.search.cancel();
        }
    }
}
