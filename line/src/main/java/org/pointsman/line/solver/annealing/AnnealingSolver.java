package org.pointsman.line.solver.annealing;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.Schedule;
import org.pointsman.line.search.SharedIncumbent;

/**
 * The anytime solver. It works in rounds. In each, every worker anneals a schedule of its own, and the results are
 * recombined with the incumbent in a fixed order, so that thread timing does not affect the outcome.
 */
public final class AnnealingSolver {
    /**
     * How often the first construction may eject trains to make room. Later ones may try more often, up to the maximum.
     */
    private static final int FIRST_EJECTIONS = 100;

    private static final int MAX_EJECTIONS = 100_000;
    /** The length of the first round, in labels for each event. A short one gives early improvements. */
    private static final double FIRST_WORK_PER_EVENT = 10;
    /** The longest round. Longer ones anneal better, but results are shared and recombined less often. */
    private static final double MOST_WORK_PER_EVENT = 20000;
    /** Every round is this much longer than the one before, so the schedule of rounds suits any time limit. */
    private static final double GROWTH = 1.5;

    /** A round with this much work for each event can recover from the full temperature. Shorter ones start cooler. */
    private static final double WORK_FOR_FULL_TEMPERATURE = 4000;

    /** After this many rounds without improvement a third of the workers restart, trading depth for diversity. */
    private static final int STALE_ROUNDS_BEFORE_RESTART = 2;

    /** The crossover needs memory that grows with the square of the number of trains, so larger problems go without. */
    private static final int MAX_CROSSOVER_TRAINS = 3000;

    private final LineProblem problem;
    private final SharedIncumbent incumbent;
    private final List<TrainGraph> graphs;
    private final ProblemScale scale;
    private final SplittableRandom random;
    private int ejections = FIRST_EJECTIONS;
    private long work;
    private int staleRounds;

    public AnnealingSolver(LineProblem problem, SharedIncumbent incumbent, long seed) {
        this.problem = problem;
        this.incumbent = incumbent;
        graphs = TrainGraph.of(problem);
        scale = ProblemScale.of(graphs);
        random = new SplittableRandom(seed);
        boolean open = graphs.stream().allMatch(graph -> graph.entry().isOpen());
        incumbent.raiseBound(
                open ? graphs.stream().mapToLong(TrainGraph::leastCost).sum() : SharedIncumbent.NONE);
    }

    /** Tries once to construct a schedule, keeping what it can of the hint. Each call may eject more than the last. */
    public void build(Optional<Schedule> hint) {
        if (!incumbent.finished()) {
            build(hint, random.split()).ifPresent(working -> incumbent.offer(working.schedule()));
            ejections = Math.min(ejections + ejections / 4, MAX_EJECTIONS);
        }
    }

    private Optional<WorkingSchedule> build(Optional<Schedule> hint, SplittableRandom workerRandom) {
        WorkingSchedule working =
                new WorkingSchedule(graphs, problem.resources().size());
        hint.ifPresent(schedule -> WarmStart.load(working, schedule));
        boolean whole = new InsertionHeuristic(working, scale, workerRandom).complete(ejections, incumbent::finished);
        return whole ? Optional.of(working) : Optional.empty();
    }

    /** How many of the last rounds found nothing better. */
    public int staleRounds() {
        return staleRounds;
    }

    /** Runs one round. */
    public void improve(int workers) {
        Optional<Schedule> start = incumbent.result().schedule();
        long before = incumbent.cost();
        if (start.isEmpty()) {
            build(start);
        } else {
            int events = start.get().events().size();
            work = (long)
                    Math.min(Math.max(work * GROWTH, FIRST_WORK_PER_EVENT * events), MOST_WORK_PER_EVENT * events);
            Stream.generate(random::split).limit(workers).toList().parallelStream()
                    .map(workerRandom -> anneal(
                            start,
                            Math.min(1, Math.sqrt(work / WORK_FOR_FULL_TEMPERATURE / (events + 1))),
                            workerRandom))
                    .toList()
                    .forEach(found -> found.ifPresent(this::recombine));
        }
        staleRounds = incumbent.cost() < before ? 0 : staleRounds + 1;
    }

    private Optional<Schedule> anneal(Optional<Schedule> best, double usualFactor, SplittableRandom workerRandom) {
        boolean afresh = staleRounds >= STALE_ROUNDS_BEFORE_RESTART && workerRandom.nextInt(3) == 0;
        // No single temperature suits all problems, so each worker draws its own.
        double temperatureFactor = usualFactor * Math.exp(workerRandom.nextGaussian());
        return build(afresh ? Optional.empty() : best, workerRandom)
                .map(working ->
                        new Annealer(working, scale, workerRandom).cool(work + 1, temperatureFactor, incumbent));
    }

    private void recombine(Schedule found) {
        Schedule best = incumbent.result().schedule().orElse(found);
        incumbent.offer(found);
        if (!incumbent.finished() && graphs.size() <= MAX_CROSSOVER_TRAINS) {
            Optional<WorkingSchedule> first = build(Optional.of(found), random);
            Optional<WorkingSchedule> second = build(Optional.of(best), random);
            if (first.isPresent() && second.isPresent()) {
                incumbent.offer(ScheduleCrossover.of(first.get(), second.get(), problem.connections()));
            }
        }
    }
}
