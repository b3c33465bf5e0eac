package org.pointsman.dispatcher.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.LowerBound;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.station.model.Objective;

/**
 * Adds the choice of cancelling jobs to an engine, by a best-first enumeration of the sets of cancelled jobs.
 *
 * <p>A set costs at least its penalties plus what each other job costs alone. Sets are tried in the order of that bound,
 * each by one search of the remaining jobs, until the bound reaches the best plan. The bound of the first set that was
 * not tried holds for all the rest. Where a cancellation costs more than all the delay, only one set is ever tried.
 */
public record CancellingEngine(Engine engine) implements Engine {
    /**
     * A search tries one set of cancelled jobs, plus its width divided by this. A lower number finds good cancellations
     * sooner, and makes every search slower.
     */
    private static final int WIDTH_PER_SET = 4;

    @Override
    public Search prepare(Subproblem problem, Limits limits) {
        return mayCancel(problem) ? new Enumeration(engine, problem, limits) : engine.prepare(problem, limits);
    }

    /** No plan that cancels a job has a lower value. It is {@link Search#NO_BOUND} if none may be cancelled. */
    public static long leastWithCancellation(Subproblem problem) {
        if (!mayCancel(problem)) {
            return Search.NO_BOUND;
        }
        Choices choices = new Choices(problem);
        return choices.base + (choices.cheaperCancelled.isEmpty() ? choices.regrets[0] : 0);
    }

    /** Cancelling every train would give the least makespan, so that objective cancels none. */
    private static boolean mayCancel(Subproblem problem) {
        return problem.objective() == Objective.COST && problem.jobs().stream().anyMatch(Job::mayBeCancelled);
    }

    /**
     * For each job that may be cancelled: whether running or cancelling it is cheaper when it is alone, and its
     * <em>regret</em>, which is what the other choice adds.
     */
    private static final class Choices {
        final Set<Job> cheaperCancelled = new HashSet<>();
        final List<Job> byRegret = new ArrayList<>();
        final long[] regrets;
        final long base;

        Choices(Subproblem problem) {
            long[] alone = new LowerBound(problem).costsAlone();
            Map<Job, Long> regret = new HashMap<>();
            long sum = 0;
            for (int at = 0; at < alone.length; at++) {
                Job job = problem.jobs().get(at);
                sum = Math.min(Search.NO_BOUND, sum + Math.min(alone[at], job.cancelCost()));
                if (job.mayBeCancelled()) {
                    regret.put(job, Math.min(Search.NO_BOUND, Math.abs(job.cancelCost() - alone[at])));
                    byRegret.add(job);
                    if (job.cancelCost() < alone[at]) {
                        cheaperCancelled.add(job);
                    }
                }
            }
            base = sum;
            byRegret.sort(Comparator.comparing(job -> requireNonNull(regret.get(job))));
            regrets = byRegret.stream()
                    .mapToLong(job -> requireNonNull(regret.get(job)))
                    .toArray();
        }
    }

    /**
     * A set of jobs that take their dearer choice, as a linked list of places in the order of regret. {@code last} is
     * the highest place, or -1 for the empty set.
     */
    private record Reversal(int last, @Nullable Reversal rest, long bound) {}

    private static final class Enumeration implements Search {
        private final Engine engine;
        private final Subproblem problem;
        private final Choices choices;
        private final Search first;

        Enumeration(Engine engine, Subproblem problem, Limits limits) {
            this.engine = engine;
            this.problem = problem;
            choices = new Choices(problem);
            first = engine.prepare(
                    choices.cheaperCancelled.isEmpty() ? problem : problem.without(choices.cheaperCancelled), limits);
        }

        @Override
        public int firstWidth() {
            return first.firstWidth();
        }

        @Override
        public SearchOutcome run(int width, long bound, Limits limits) {
            PriorityQueue<Reversal> open = new PriorityQueue<>(Comparator.comparingLong(Reversal::bound));
            open.add(new Reversal(-1, null, choices.base));
            List<Working> best = null;
            long value = bound;
            long lowerBound = bound;
            long leastUnsettled = bound;
            for (int left = 1 + width / WIDTH_PER_SET;
                    left > 0 && !open.isEmpty() && open.element().bound < value;
                    left--) {
                Reversal reversal = open.remove();
                Set<Job> cancelled = cancelled(reversal);
                long paid = cancelled.stream().mapToLong(Job::cancelCost).sum();
                Search search = reversal.last < 0 ? first : engine.prepare(problem.without(cancelled), limits);
                SearchOutcome outcome = search.run(width, value == NO_BOUND ? value : value - paid, limits);
                if (outcome.found()) {
                    value = outcome.value() + paid;
                    best = withCancelled(outcome.plan(), cancelled);
                }
                long proven = Math.max(reversal.bound, outcome.lowerBound() + paid);
                lowerBound = Math.min(lowerBound, proven);
                leastUnsettled = outcome.exhaustive() ? leastUnsettled : Math.min(leastUnsettled, proven);
                addSuccessors(reversal, open);
            }
            long untried = open.isEmpty() ? value : Math.min(value, open.element().bound);
            return new SearchOutcome(
                    best, value, Math.min(lowerBound, untried), Math.min(leastUnsettled, untried) >= value);
        }

        /** Cancelling only frees track, so there is a plan if there is one with every possible cancellation. */
        @Override
        public SearchOutcome lastResort(Limits limits) {
            Set<Job> all = problem.jobs().stream().filter(Job::mayBeCancelled).collect(Collectors.toSet());
            SearchOutcome rest = engine.prepare(problem.without(all), limits).lastResort(limits);
            if (!rest.found()) {
                return rest;
            }
            List<Working> workings = withCancelled(rest.plan(), all);
            return new SearchOutcome(workings, problem.value(workings), choices.base, false);
        }

        private static List<Working> withCancelled(List<Working> running, Set<Job> cancelled) {
            return Stream.concat(running.stream(), cancelled.stream().map(Job::cancelled))
                    .sorted(Comparator.comparingInt(working -> working.service().rank()))
                    .toList();
        }

        /** Each set is reached once: by reversing the next choice too, or by reversing it instead of the last. */
        private void addSuccessors(Reversal reversal, PriorityQueue<Reversal> open) {
            int next = reversal.last + 1;
            if (next < choices.regrets.length) {
                long bound = reversal.bound + choices.regrets[next];
                open.add(new Reversal(next, reversal, bound));
                if (reversal.last >= 0) {
                    open.add(new Reversal(next, reversal.rest, bound - choices.regrets[reversal.last]));
                }
            }
        }

        private Set<Job> cancelled(Reversal reversal) {
            Set<Job> cancelled = new HashSet<>(choices.cheaperCancelled);
            for (Reversal at = reversal; at != null && at.last >= 0; at = at.rest) {
                Job job = choices.byRegret.get(at.last);
                if (!cancelled.remove(job)) {
                    cancelled.add(job);
                }
            }
            return cancelled;
        }
    }
}
