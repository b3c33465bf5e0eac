package org.pointsman.network.repair;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pointsman.common.limits.Limits;
import org.pointsman.network.check.ScheduleChecker;
import org.pointsman.network.model.Operation;
import org.pointsman.network.model.Problem;
import org.pointsman.network.model.Schedule;
import org.pointsman.network.search.Incumbent;
import org.pointsman.network.search.Result;

/** Repairs one incident. Every schedule that it returns has passed the checker, on the relaxed problem. */
public final class Repairer {
    private static final Duration LEAST_SLICE = Duration.ofMillis(50);
    private static final Result NO_REPAIR = new Result(Optional.empty(), Incumbent.NONE, Incumbent.NONE);

    private final Incident incident;
    private final long seed;
    private final Limits limits;
    private final Consumer<Result> listener;
    private final Problem relaxed;
    private final Schedule postponed;
    private final Restraint restraint;
    private final long unavoidable;

    /** The listener hears of better repairs, with bounds that hold for the full problem. */
    public Repairer(Incident incident, long seed, Limits limits, Consumer<Result> listener) {
        this.incident = incident;
        this.seed = seed;
        this.limits = limits;
        this.listener = listener;
        relaxed = incident.malfunction().relax(incident.problem());
        postponed = Postponement.of(incident);
        restraint = new Restraint(incident);
        unavoidable = incident.unavoidableCost();
    }

    /**
     * Searches until the scope holds nothing better.
     *
     * @param patience after this it settles for the best repair so far; without any, it goes on until a limit ends
     */
    public Repair repair(Scope scope, Duration patience) {
        long start = System.nanoTime();
        if (!scope.isOffline()) {
            return repair(scope, incident.old(), patience);
        }
        Repair full = repair(Scope.FULL, patience.multipliedBy(2).dividedBy(3));
        if (full.result().schedule().isEmpty()) {
            return full;
        }
        Repair scoped = repair(scope, full.result().schedule().get(), patience.minusNanos(System.nanoTime() - start));
        // The scope holds the full problem's repair, whether or not its search has come upon it again.
        Result best = scoped.result().cost() <= full.result().cost() ? scoped.result() : full.result();
        long bound = Math.min(best.cost(), full.result().lowerBound());
        return new Repair(
                new Result(best.schedule(), best.cost(), bound),
                scoped.predicted(),
                Stream.concat(full.widenings().stream(), scoped.widenings().stream())
                        .toList(),
                scoped.provenInScope());
    }

    /** The same, with the repair of the full problem already known. Only the offline scopes look at it. */
    public Repair repair(Scope scope, Schedule best, Duration patience) {
        long start = System.nanoTime();
        BitSet predicted = Scoper.predict(incident, scope, best, seed);
        List<Integer> trains = predicted.stream().boxed().toList();
        if (scope.isOffline()) {
            return within(Scoper.offline(incident, scope, predicted, best), best, trains, patience);
        }
        List<Leeway> ladder = Scoper.ladder(incident, predicted);
        List<String> widenings = new ArrayList<>();
        for (int rung = 0; ; rung++) {
            Leeway leeway = ladder.get(rung);
            boolean last = rung == ladder.size() - 1;
            Duration time = patience.minusNanos(System.nanoTime() - start);
            Result result = attempt(leeway)
                    .map(attempt -> last ? persist(attempt, time) : probe(attempt, time))
                    .orElse(NO_REPAIR);
            if (last || result.schedule().isPresent()) {
                return new Repair(finish(ofFullProblem(result, leeway)), trains, widenings, isProven(result));
            }
            widenings.add(failure(result, leeway) + "; trying " + describe(ladder.get(rung + 1)));
        }
    }

    /** An offline scope is not told the repair that it was cut from, but falls back on it. */
    private Repair within(Leeway leeway, Schedule best, List<Integer> trains, Duration patience) {
        Limits patient = limits.within(patience);
        Optional<Attempt> attempt = attempt(leeway);
        attempt.ifPresent(search -> search.search(seed, patient));
        Result result = attempt.map(Attempt::result).orElse(NO_REPAIR);
        if (result.schedule().isPresent()) {
            return new Repair(finish(ofFullProblem(result, leeway)), trains, List.of(), isProven(result));
        }
        String note = failure(result, leeway) + "; keeping the repair of the full problem";
        return new Repair(
                new Result(Optional.of(best), incident.cost(best), unavoidable), trains, List.of(note), false);
    }

    private Optional<Attempt> attempt(Leeway leeway) {
        Relaxation relaxation = new Relaxation(incident, leeway, restraint, seed);
        return Remainder.of(incident, leeway, incident.allTrains())
                .map(remainder -> new Attempt(remainder, relaxation, postponed, unavoidable, result -> {
                    if (result.lowerBound() < Incumbent.NONE) {
                        listener.accept(ofFullProblem(result, leeway));
                    }
                }));
    }

    /** A proof that there is no schedule may take for ever, so a doubtful leeway has only a share of the time. */
    private Result probe(Attempt attempt, Duration time) {
        Limits patient = limits.within(time);
        if (!attempt.hasSchedule()) {
            attempt.search(seed, patient.within(time.dividedBy(4)));
        }
        if (attempt.hasSchedule()) {
            attempt.search(seed, patient);
        }
        return attempt.result();
    }

    /** The last leeway is searched until it has a schedule, however long that takes. */
    private Result persist(Attempt attempt, Duration time) {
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

    private static boolean isProven(Result result) {
        return result.lowerBound() >= result.cost();
    }

    private String failure(Result result, Leeway leeway) {
        return (isProven(result) ? "there is no repair " : "no repair was found in time ") + describe(leeway);
    }

    /** A bound within a leeway counts only if the leeway is the full problem, or has no limits at all. */
    private Result ofFullProblem(Result result, Leeway leeway) {
        boolean full = leeway.window() == incident.terms().window() || leeway.window() == Operation.NEVER;
        return full && leeway.freesAll(incident) ? result : new Result(result.schedule(), result.cost(), unavoidable);
    }

    private Result finish(Result result) {
        if (result.schedule().isEmpty()) {
            return result;
        }
        Schedule schedule = restraint.apply(result.schedule().get());
        if (!isValid(schedule)) {
            schedule = result.schedule().get();
            if (!isValid(schedule)) {
                throw new IllegalStateException(
                        "a repair fails the check: " + ScheduleChecker.check(relaxed, schedule));
            }
        }
        return new Result(Optional.of(schedule), incident.cost(schedule), result.lowerBound());
    }

    private boolean isValid(Schedule schedule) {
        return ScheduleChecker.check(relaxed, schedule).isEmpty();
    }

    private String describe(Leeway leeway) {
        String trains = leeway.freesAll(incident) ? "with all trains free" : "within the scope";
        return trains + (leeway.window() == Operation.NEVER ? " and no windows" : " and windows of " + leeway.window());
    }
}
