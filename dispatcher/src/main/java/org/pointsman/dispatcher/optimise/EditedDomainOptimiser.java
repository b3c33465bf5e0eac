package org.pointsman.dispatcher.optimise;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.engine.CancellingEngine;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.pddl.PddlEngine;
import org.pointsman.dispatcher.pddl.PddlSearch;
import org.pointsman.dispatcher.repair.OldPlan;
import org.pointsman.dispatcher.repair.Repairer;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.schedule.RollingWindow;
import org.pointsman.dispatcher.schedule.RuleViolationException;
import org.pointsman.dispatcher.schedule.SolutionBuilder;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.preprocessor.encoding.StationDomain;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Solution;
import org.pointsman.station.rules.RuleChecker;
import org.pointsman.station.rules.Violation;

/**
 * Plans and improves under an edited domain, by that domain's own metric.
 *
 * <p>Plans come from the PDDL+ engine's beam, whose estimate is the station's lower bound plus what the edits have charged
 * so far. A complete A* then tries every move at every second, for a growing number of nodes. Optimality is claimed only
 * if the edits merely forbid and charge: then the estimate is admissible, and the station's own bounds hold too.
 */
public final class EditedDomainOptimiser {
    /** The nodes of the first complete search, a few tenths of a second. Each later one has twice as many. */
    private static final long FIRST_NODES = 40_000;

    /** The rounds of a run that is to end by itself. More find and prove more, and each takes twice as long. */
    private static final int PATIENT_ROUNDS = 3;

    private final Admission admission;
    private final Objective objective;
    private final PddlEngine engine;
    private final Subproblem whole;
    private final Consumer<Solution> listener;
    private final boolean boundsHold;
    private @Nullable PddlSearch prepared;
    private long stationBound = -Engine.Search.NO_BOUND;
    private long reportedValue;
    private @Nullable Solution best;

    /** The listener gets each better plan, on the calling thread. */
    public EditedDomainOptimiser(
            Admission admission,
            Objective objective,
            StationDomain domain,
            SearchAids aids,
            SearchStatistics statistics,
            Consumer<Solution> listener) {
        this.admission = admission;
        this.objective = objective;
        this.listener = listener;
        engine = new PddlEngine(domain, aids, statistics, true);
        whole = admission.whole(objective);
        boundsHold = domain.onlyRestricts();
    }

    /**
     * The best plan that it reaches.
     *
     * @param old a plan to start from by repairing it, as far as the domain allows
     * @throws RuleViolationException if the domain leads to a plan that breaks the station's rules
     */
    public Solution optimise(@Nullable OldPlan old, Strategy strategy, Patience patience, Limits limits) {
        List<Working> first = first(old, limits);
        check(first);
        Incumbent incumbent = new Incumbent(
                admission, objective, new SearchOutcome(first, whole.value(first), -Engine.Search.NO_BOUND, false));
        long cap = admission.jobs().stream().anyMatch(Job::mayBeCancelled)
                ? CancellingEngine.leastWithCancellation(whole)
                : Long.MAX_VALUE;
        incumbent.capBounds(cap);
        report(incumbent);
        int rounds = patience == Patience.UNTIL_LIMIT
                ? Integer.MAX_VALUE
                : patience == Patience.UNTIL_STAGNANT ? PATIENT_ROUNDS : 1;
        try {
            if (patience != Patience.NONE) {
                improve(incumbent, strategy, rounds, cap, limits);
            }
        } catch (LimitException | OutOfMemoryError limit) {
            // The incumbent changes only between searches, so it is whole.
        }
        return report(incumbent);
    }

    /** A long timetable is planned or repaired piece by piece. The pieces are then replayed together, which gives their price. */
    private List<Working> first(@Nullable OldPlan old, Limits limits) {
        boolean inOnePiece = admission.jobs().size() <= RollingWindow.MAX_WHOLE_SERVICES;
        Engine pieces = new PddlEngine(engine.domain(), engine.aids(), engine.statistics());
        List<Working> repaired = old == null
                ? null
                : priced(Repairer.repair(admission, old, pieces, true, engine.statistics(), limits), limits);
        if (repaired != null) {
            return repaired;
        }
        if (!inOnePiece) {
            List<Working> rolled = priced(
                    RollingWindow.plan(pieces, admission, objective, limits).plan(), limits);
            return rolled != null ? rolled : withPlan(search(whole, limits), limits);
        }
        return RollingWindow.plan(this::search, admission, objective, limits).plan();
    }

    private static List<Working> withPlan(PddlSearch search, Limits limits) {
        SearchOutcome outcome = search.widening(Integer.MAX_VALUE, Engine.Search.NO_BOUND, limits);
        return (outcome.found() ? outcome : search.lastResort(limits)).plan();
    }

    private @Nullable List<Working> priced(List<Working> workings, Limits limits) {
        Set<Job> cancelled = new HashSet<>();
        List<Working> all = new ArrayList<>();
        for (int job = 0; job < workings.size(); job++) {
            if (workings.get(job).isCancelled()) {
                cancelled.add(admission.jobs().get(job));
                all.add(workings.get(job));
            }
        }
        List<Working> running = search(whole.without(cancelled), limits).priced(workings, limits);
        if (running == null) {
            return null;
        }
        all.addAll(running);
        return all;
    }

    /** The whole problem is grounded only once. */
    private PddlSearch search(Subproblem problem, Limits limits) {
        if (problem.jobs().size() < whole.jobs().size()) {
            return engine.prepare(problem, limits);
        }
        if (prepared == null) {
            prepared = engine.prepare(whole, limits);
        }
        return prepared;
    }

    private void improve(Incumbent incumbent, Strategy strategy, int rounds, long cap, Limits limits) {
        PddlSearch search = search(whole, limits);
        Engine.Search station = new MoveEngine(engine.statistics()).prepare(whole, limits);
        ImprovementMethod beam = strategy == Strategy.GRADIENT || strategy == Strategy.COMBINED
                ? new GradientStrategy(incumbent, search, strategy)
                : new BoundTightening(incumbent, search, strategy);
        boolean beamHelps = rounds > 1;

        for (int round = 0; round < rounds && !incumbent.isProven(); round++) {
            int doublings = Math.min(round, 20);
            beamHelps = beamHelps && beam.round(limits);
            stationBound = Math.max(
                    stationBound,
                    Math.min(
                            cap,
                            station.run(station.firstWidth() << doublings, incumbent.value(), limits)
                                    .lowerBound()));
            if (boundsHold) {
                incumbent.raiseBound(stationBound);
            }
            report(incumbent);
            long nodes = FIRST_NODES << doublings;
            if (!boundsHold) {
                // The beam prunes by an estimate that does not see what such an edit gives back.
                searchCompletely(incumbent, false, nodes, limits);
            }
            if (incumbent.isProven() || searchCompletely(incumbent, true, nodes, limits)) {
                return;
            }
        }
    }

    /** Takes better plans for as long as the search finds some. Returns whether it has run out of states, not of nodes. */
    private boolean searchCompletely(Incumbent incumbent, boolean everySecond, long nodes, Limits limits) {
        while (true) {
            long before = incumbent.value();
            SearchOutcome outcome = search(whole, limits).runCompletely(before, everySecond, nodes, limits);
            if (outcome == null) {
                return false;
            } else if (outcome.found()) {
                check(outcome.plan());
                incumbent.offer(outcome.plan());
            }
            // Duplicate detection does not see change penalties, so with them this search proves nothing.
            if (boundsHold && everySecond && admission.changePenalty() == 0) {
                incumbent.raiseBound(outcome.value());
            }
            report(incumbent);
            if (incumbent.isProven() || incumbent.value() == before) {
                return true;
            }
        }
    }

    private void check(List<Working> workings) {
        List<Violation> violations = RuleChecker.check(admission.compiled().scenario(), admission.plan(workings));
        if (!violations.isEmpty()) {
            throw new RuleViolationException(engine.domain().file(), violations);
        }
    }

    private Solution report(Incumbent incumbent) {
        boolean optimal = incumbent.isProven() && admission.compiled().routes().isComplete();
        if (best == null || incumbent.value() < reportedValue || optimal != best.optimal()) {
            reportedValue = incumbent.value();
            check(incumbent.workings());
            List<Working> plain = incumbent.workings().stream()
                    .map(working -> working.isCancelled()
                            ? working
                            : requireNonNull(incumbent.job(working)).working(working.runs()))
                    .toList();
            Solution solution = new SolutionBuilder(admission, objective).solution(plain, stationBound);
            best = solution.underDomain(
                    objective == Objective.COST
                            ? Long.valueOf(solution.cost() + Working.cost(incumbent.workings()) - Working.cost(plain))
                            : null,
                    optimal);
            listener.accept(best);
        }
        return best;
    }
}
