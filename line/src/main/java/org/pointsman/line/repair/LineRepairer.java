package org.pointsman.line.repair;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.limits.Limits;
import org.pointsman.line.check.ScheduleChecker;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.Schedule;
import org.pointsman.line.search.LineResult;
import org.pointsman.line.search.SharedIncumbent;

/** Repairs one incident. Every schedule that it returns has passed the checker, on the relaxed problem. */
public final class LineRepairer {
    /** The shortest time for one try at a first schedule. Shorter tries would be spent on setting up. */
    private static final Duration LEAST_SLICE = Duration.ofMillis(50);

    private static final LineResult NO_REPAIR =
            new LineResult(Optional.empty(), SharedIncumbent.NONE, SharedIncumbent.NONE);

    private final LineIncident incident;
    private final long seed;
    private final Limits limits;
    private final Consumer<LineResult> listener;
    private final LineProblem relaxed;
    private final Schedule rightShifted;
    private final ChangeMinimiser minimiser;
    private final long unavoidable;
    private @Nullable Duration stall;

    /** The listener hears of better repairs, with bounds that hold for the full problem. */
    public LineRepairer(LineIncident incident, long seed, Limits limits, Consumer<LineResult> listener) {
        this.incident = incident;
        this.seed = seed;
        this.limits = limits;
        this.listener = listener;
        relaxed = incident.malfunction().relax(incident.problem());
        rightShifted = RightShiftRepair.of(incident);
        minimiser = new ChangeMinimiser(incident);
        unavoidable = incident.unavoidableCost();
    }

    /** Makes a search also end when it stagnates, after at least this long without a better repair. */
    public LineRepairer stoppingAtStagnation(Duration least) {
        stall = least;
        return this;
    }

    /**
     * Searches until the scope holds nothing better.
     *
     * @param budget after this time it returns the best repair so far. If it has none, it goes on until a limit ends.
     */
    public LineRepair repair(Scope scope, Duration budget) {
        long start = System.nanoTime();
        if (!scope.isOffline()) {
            return repair(scope, incident.old(), budget);
        }
        LineRepair full = repair(Scope.FULL, budget.multipliedBy(2).dividedBy(3));
        if (full.result().schedule().isEmpty()) {
            return full;
        }
        LineRepair scoped = repair(scope, full.result().schedule().get(), budget.minusNanos(System.nanoTime() - start));
        // The scope holds the full problem's repair, whether or not its search has come upon it again.
        LineResult best = scoped.result().cost() <= full.result().cost() ? scoped.result() : full.result();
        long bound = Math.min(best.cost(), full.result().lowerBound());
        return new LineRepair(
                new LineResult(best.schedule(), best.cost(), bound),
                scoped.predicted(),
                Stream.concat(full.widenings().stream(), scoped.widenings().stream())
                        .toList(),
                scoped.provenInScope());
    }

    /** The same, with the repair of the full problem already known. Only the offline scopes look at it. */
    public LineRepair repair(Scope scope, Schedule best, Duration budget) {
        long start = System.nanoTime();
        BitSet predicted = ScopeBuilder.predict(incident, scope, best, seed);
        List<Integer> trains = predicted.stream().boxed().toList();
        if (scope.isOffline()) {
            return searchOfflineScope(ScopeBuilder.offline(incident, scope, predicted, best), best, trains, budget);
        }
        List<ReducedScope> sequence = ScopeBuilder.sequence(incident, predicted);
        List<String> widenings = new ArrayList<>();
        for (int step = 0; ; step++) {
            ReducedScope reduced = sequence.get(step);
            boolean last = step == sequence.size() - 1;
            Duration time = budget.minusNanos(System.nanoTime() - start);
            LineResult result = attempt(reduced)
                    .map(attempt -> last ? searchWidestScope(attempt, time) : searchNarrowScope(attempt, time))
                    .orElse(NO_REPAIR);
            if (last || result.schedule().isPresent()) {
                return new LineRepair(finish(ofFullProblem(result, reduced)), trains, widenings, isProven(result));
            }
            widenings.add(failure(result, reduced) + "; trying " + describe(sequence.get(step + 1)));
        }
    }

    /**
     * Searches an offline scope without showing it the repair that it was derived from, but falls back on that repair.
     */
    private LineRepair searchOfflineScope(ReducedScope reduced, Schedule best, List<Integer> trains, Duration budget) {
        Limits budgeted = limits.within(budget);
        Optional<ScopedSearch> attempt = attempt(reduced);
        attempt.ifPresent(search -> search.search(seed, budgeted));
        LineResult result = attempt.map(ScopedSearch::result).orElse(NO_REPAIR);
        if (result.schedule().isPresent()) {
            return new LineRepair(finish(ofFullProblem(result, reduced)), trains, List.of(), isProven(result));
        }
        String note = failure(result, reduced) + "; keeping the repair of the full problem";
        return new LineRepair(
                new LineResult(Optional.of(best), incident.cost(best), unavoidable), trains, List.of(note), false);
    }

    private Optional<ScopedSearch> attempt(ReducedScope reduced) {
        SubsetRelaxation relaxation = new SubsetRelaxation(incident, reduced, minimiser, seed);
        return ResidualProblem.of(incident, reduced, incident.allTrains())
                .map(residual -> new ScopedSearch(residual, relaxation, rightShifted, unavoidable, stall, result -> {
                    if (result.lowerBound() < SharedIncumbent.NONE) {
                        listener.accept(ofFullProblem(result, reduced));
                    }
                }));
    }

    /**
     * Searches a scope that may have no schedule. Proving that can take very long, so it gets a quarter of the time.
     */
    private LineResult searchNarrowScope(ScopedSearch attempt, Duration time) {
        Limits budgeted = limits.within(time);
        if (!attempt.hasSchedule()) {
            attempt.search(seed, budgeted.within(time.dividedBy(4)).within(stall == null ? time : stall));
        }
        if (attempt.hasSchedule()) {
            attempt.search(seed, budgeted);
        }
        return attempt.result();
    }

    /** Searches the widest scope until it has a schedule, a proof that there is none, or a limit ends. */
    private LineResult searchWidestScope(ScopedSearch attempt, Duration time) {
        attempt.search(seed, limits.within(time));
        Duration slice = time.compareTo(LEAST_SLICE) > 0 ? time : LEAST_SLICE;
        while (!attempt.hasSchedule()
                && !attempt.isProven()
                && limits.exceeded().isEmpty()) {
            Limits round = limits.within(slice);
            attempt.search(seed, round);
            if (!round.expired()) {
                break;
            }
            slice = slice.multipliedBy(2);
        }
        return attempt.result();
    }

    private static boolean isProven(LineResult result) {
        return result.lowerBound() >= result.cost();
    }

    private String failure(LineResult result, ReducedScope reduced) {
        return (isProven(result) ? "there is no repair " : "no repair was found in time ") + describe(reduced);
    }

    /** A bound found within a scope is valid only if that scope contains the full problem. Otherwise it is replaced. */
    private LineResult ofFullProblem(LineResult result, ReducedScope reduced) {
        boolean full = reduced.window() == incident.weights().window() || reduced.window() == Operation.NEVER;
        return full && reduced.freesAll(incident)
                ? result
                : new LineResult(result.schedule(), result.cost(), unavoidable);
    }

    private LineResult finish(LineResult result) {
        if (result.schedule().isEmpty()) {
            return result;
        }
        Schedule schedule = minimiser.apply(result.schedule().get());
        if (!isValid(schedule)) {
            schedule = result.schedule().get();
            if (!isValid(schedule)) {
                throw new IllegalStateException(
                        "a repair fails the check: " + ScheduleChecker.check(relaxed, schedule));
            }
        }
        return new LineResult(Optional.of(schedule), incident.cost(schedule), result.lowerBound());
    }

    private boolean isValid(Schedule schedule) {
        return ScheduleChecker.check(relaxed, schedule).isEmpty();
    }

    private String describe(ReducedScope reduced) {
        String trains = reduced.freesAll(incident) ? "with all trains free" : "within the scope";
        return trains
                + (reduced.window() == Operation.NEVER ? " and no windows" : " and windows of " + reduced.window());
    }
}
