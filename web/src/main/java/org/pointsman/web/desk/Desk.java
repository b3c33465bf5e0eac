package org.pointsman.web.desk;

import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.common.progress.Ticker;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.api.RepairOptions;
import org.pointsman.dispatcher.optimise.Strategy;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Scenario;

/**
 * Takes events, repairs the plan for each, and keeps improving it afterwards. Any thread may call it: events are taken
 * one at a time, and reading never waits for them.
 *
 * <p>A parameter {@code seen} is the version on which a person made the edit, or null to make it on any version.
 */
public final class Desk implements AutoCloseable {
    /** A better plan is shown at most this often, so that the picture does not keep moving under a dispatcher's eyes. */
    private static final Duration IMPROVEMENT_INTERVAL = Duration.ofSeconds(2);

    private final DeskStore store;
    private final DeskJournal journal;
    private final DeskSettings settings;
    private final Supplier<Map.Entry<String, Scenario>> firstDay;
    private final ReentrantLock lock = new ReentrantLock(true);
    private final Ticker ticker = new Ticker();
    private final Improver improver;
    /** Why the first day has no plan, so that it is not searched again for every poll. */
    private @Nullable RuntimeException firstDayFailure;

    /**
     * Carries on with the stored day. An empty desk opens {@code firstDay}, a name with its scenario, when it is first
     * used. A failure of the background work goes to {@code faults}.
     */
    public Desk(
            DeskStore store,
            DeskSettings settings,
            InstantSource realTime,
            Supplier<Map.Entry<String, Scenario>> firstDay,
            Consumer<String> faults) {
        this.store = store;
        this.settings = settings;
        this.firstDay = firstDay;
        journal = new DeskJournal(store, realTime);
        improver = new Improver(journal, settings);
        ticker.start(IMPROVEMENT_INTERVAL, IMPROVEMENT_INTERVAL, () -> {
            try {
                adoptImprovement();
            } catch (RuntimeException failure) {
                faults.accept("a better plan could not be adopted: " + failure.getMessage());
            }
        });
    }

    public DeskState state() {
        DeskState state = journal.latest();
        return state != null ? state : locked(this::openFirstDay);
    }

    private DeskState openFirstDay() {
        DeskState opened = journal.latest();
        if (opened != null) {
            return opened;
        } else if (firstDayFailure != null) {
            throw firstDayFailure;
        }
        Map.Entry<String, Scenario> day = firstDay.get();
        try {
            return plan(day.getKey(), day.getValue(), List.of(), UndoHistory.EMPTY);
        } catch (NoPlanException | InputException failure) {
            firstDayFailure = failure;
            throw failure;
        }
    }

    /** Whether this scenario is the desk's present day, or the one that it began with. */
    public boolean belongsTo(Scenario scenario) {
        return state().day().isSameAs(scenario) || store.day(1).isSameAs(scenario);
    }

    /** Null until the clock is first set. */
    public @Nullable Integer now() {
        return journal.now();
    }

    /** The clock's seconds for each real second; 0 if it is stopped. */
    public double speed() {
        return journal.speed();
    }

    public boolean isImproving() {
        return improver.isRunning();
    }

    /** Whether the day outlives the process. */
    public boolean isStored() {
        return store.isLasting();
    }

    public List<DeskStore.JournalEntry> journal(long after) {
        return store.journal(after);
    }

    public void setClock(@Nullable Integer time, double speed) {
        change(null, present -> {
            journal.setClock(time, speed);
            return present;
        });
    }

    /** Keeps the clock from passing this time, until this is called again. */
    public void limitClock(int time) {
        journal.limitClock(time);
    }

    /** Begins another day. The one before stays in the store, and undo returns to it. */
    public DeskState open(String name, Scenario scenario, List<String> warnings, @Nullable Long seen) {
        return change(seen, present -> plan(name, scenario, warnings, done(present)));
    }

    /** Adds the news, in place of the incident {@code replacing} if that is given, and repairs. */
    public DeskState apply(News news, @Nullable Integer replacing, @Nullable Long seen) {
        return change(seen, present -> repair("disruption", amend(present, news, replacing), done(present)));
    }

    public DeskState lift(int id, @Nullable Long seen) {
        return change(seen, present -> {
            IncidentList incidents = present.outcome.incidents();
            Incident incident = incidents.get(id);
            if (incident.lifted()) {
                return present;
            }
            IncidentList left = incidents.exchange(List.of(), List.of(incident.lift(now())));
            return repair("lift", Amendment.of(present.outcome, left, now(), List.of()), done(present));
        });
    }

    public DeskState undo(@Nullable Long seen) {
        return change(seen, present -> revert("undo", present, present.history.undo(), present.history::undone));
    }

    public DeskState redo(@Nullable Long seen) {
        return change(seen, present -> revert("redo", present, present.history.redo(), present.history::redone));
    }

    DeskSettings settings() {
        return settings;
    }

    Amendment amend(DeskState present, News news, @Nullable Integer replacing) {
        return Amendment.of(
                present.outcome,
                news,
                replacing == null ? null : present.outcome.incidents().get(replacing),
                now());
    }

    /** Takes what a feed says. It is no step of undo. The function returns null if there is nothing to do. */
    void follow(String source, Function<Outcome, @Nullable Amendment> news) {
        change(null, present -> {
            Amendment amendment = news.apply(present.outcome);
            return amendment == null ? present : repair(source, amendment, present.history);
        });
    }

    /** Adopts a finished plan as it is, if it has the desk's moves from {@code since} up to now. */
    DeskState adopt(Outcome outcome, int since, long seen, DeskRefusal otherwise) {
        return change(seen, present -> {
            if (!outcome.agreesWith(present.plan(), since, journal.endOfPast())) {
                throw otherwise;
            }
            return record("acceptance", outcome, done(present));
        });
    }

    private DeskState plan(String name, Scenario scenario, List<String> warnings, UndoHistory history) {
        WorkingDay day = WorkingDay.of(journal.nextVersion(), name, scenario);
        IncidentList none = IncidentList.of(scenario.station(), List.of(), 0);
        return improver.answer(
                "opening",
                (limits, listener) -> day.dispatcher(scenario, settings.domain())
                        .optimise(Strategy.EXACT, Objective.COST, 0, limits, listener),
                settings.deliberation(),
                (solution, millis) ->
                        new Outcome(day, none, new DisruptedScenario(scenario), solution, List.of(), warnings, millis),
                history);
    }

    /** If other events are waiting, the first plan is taken: the last of them improves on it for all. */
    private DeskState repair(String kind, Amendment amendment, UndoHistory history) {
        return improver.answer(
                kind,
                amendment.repair(RepairOptions.DEFAULT.changePenalty(), settings.domain()),
                lock.hasQueuedThreads() ? Duration.ZERO : settings.answer(),
                amendment::outcome,
                history);
    }

    private void adoptImprovement() {
        // A waiting event goes first: it will replace this plan anyway.
        if (improver.isRunning() && !lock.hasQueuedThreads() && lock.tryLock()) {
            try {
                improver.adoptBetter();
            } finally {
                lock.unlock();
            }
        }
    }

    /** Takes the last of these steps back. The plan from before that step returns as it was, if nothing since then contradicts it. */
    private DeskState revert(
            String kind,
            DeskState present,
            List<UndoHistory.Step> steps,
            Function<UndoHistory.Step, UndoHistory> history) {
        if (steps.isEmpty()) {
            throw new DeskRefusal(DeskRefusal.Reason.NOT_FOUND, "there is nothing to " + kind + ".");
        }
        UndoHistory.Step step = steps.get(steps.size() - 1);
        UndoHistory next = history.apply(new UndoHistory.Step(present.version, journal.nextVersion()));
        Outcome before = store.load(step.before(), present.day()).outcome;
        Outcome after = store.load(step.after(), present.day()).outcome;
        if (before.day().id() != present.day().id()) {
            return record(kind, before, next);
        }
        List<Incident> had = before.incidents().all();
        List<Incident> has = after.incidents().all();
        IncidentList incidents =
                present.outcome.incidents().exchange(DeskJournal.without(has, had), DeskJournal.without(had, has));
        // Before the step's own time, the two plans differ only by what the step reported.
        if (incidents.all().equals(had) && before.agreesWith(present.plan(), after.now(), journal.endOfPast())) {
            return record(kind, before.restored(incidents), next);
        }
        boolean samePast = before.agreesWith(present.plan(), Times.BEGINNING, journal.endOfPast());
        return repair(kind, Amendment.of(samePast ? before : present.outcome, incidents, now(), List.of()), next);
    }

    private UndoHistory done(DeskState present) {
        return present.history.done(new UndoHistory.Step(present.version, journal.nextVersion()));
    }

    private DeskState record(String kind, Outcome outcome, UndoHistory history) {
        improver.stop();
        return journal.record(kind, outcome, history);
    }

    private DeskState change(@Nullable Long seen, UnaryOperator<DeskState> event) {
        return locked(() -> {
            DeskState present = state();
            present.requireSeen(seen);
            return event.apply(present);
        });
    }

    private DeskState locked(Supplier<DeskState> work) {
        try {
            if (!lock.tryLock(settings.limit().toMillis(), TimeUnit.MILLISECONDS)) {
                throw new DeskRefusal(
                        DeskRefusal.Reason.BUSY, "the desk is still at work on earlier events. Try again shortly.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new LimitException(Limits.Reason.CANCELLED);
        }
        try {
            return work.get();
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void close() {
        ticker.close();
        lock.lock();
        try {
            improver.stop();
            store.close();
        } finally {
            lock.unlock();
        }
    }
}
