package org.pointsman.dispatcher.optimise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.engine.CancellingEngine;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.schedule.RollingWindow;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.station.model.Objective;

/**
 * The exact strategy: its methods take turns until the plan and the bound meet. Turns are shared by the number of
 * evaluated nodes, not by time, so that a run can be repeated. A method that has stopped gaining gets fewer turns.
 */
final class ExactStrategy implements ImprovementMethod {
    /**
     * The nodes that every round is charged on top of its own, so that a method which expands nothing loses its turn.
     */
    private static final int ROUND_COST = 200;
    /**
     * The nodes that iterative widening gets before any other method starts. It settles most small problems within
     * them; more would delay the others on a hard one.
     */
    private static final int HEAD_START = 40_000;
    /**
     * The nodes that a method has spent since its last gain count this many times. A higher factor speeds up a proof,
     * and delays a better plan that is found late.
     */
    private static final int STAGNATION_FACTOR = 4;

    /**
     * A round is brisk if, at its pace, the gap between plan and bound would close within this many nodes. Its nodes
     * are then divided by the discount, so that the method keeps its turn.
     */
    private static final long BRISK_NODES = 2_000_000;

    private static final int BRISK_DISCOUNT = 16;

    /**
     * A better plan is worth more than a better bound. So a round that lowers the cost by at least the gap divided by the
     * first number has its nodes divided by the second.
     */
    private static final int NOTABLE_SHARE = 200;

    private static final int NOTABLE_DISCOUNT = 4;

    /**
     * A search among fixed trains cannot shorten a queue. Where there is one, it gets this many nodes, and then only those
     * of all methods divided by the share.
     */
    private static final int QUEUE_NODES = 150_000;

    private static final int QUEUE_SHARE = 20;

    private final Incumbent incumbent;
    private final SearchStatistics statistics;
    private final List<Runner> runners = new ArrayList<>();
    private final long startedAt;

    private @Nullable Partition partition;

    private final class Runner {
        private final Function<SearchStatistics, ImprovementMethod> setUp;
        private final SearchStatistics own;
        private final long initialPriority;
        private @Nullable ImprovementMethod method;
        private long charged;
        private long atLastGain;
        private long lastRound;

        Runner(Function<SearchStatistics, ImprovementMethod> setUp, long initialPriority) {
            this(statistics.part(), setUp, initialPriority);
        }

        Runner(SearchStatistics own, Function<SearchStatistics, ImprovementMethod> setUp, long initialPriority) {
            this.own = own;
            this.setUp = setUp;
            this.initialPriority = initialPriority;
        }

        long spent() {
            return own.evaluated() + charged;
        }

        boolean isDue() {
            return method == null || method.isDue(statistics.evaluated() - startedAt);
        }

        /**
         * The method with the lowest value goes next. Its last round is counted twice, as an estimate of the next one,
         * so that a long round does not keep a quicker method waiting.
         */
        long priority() {

            return initialPriority + lastRound + atLastGain + STAGNATION_FACTOR * (spent() - atLastGain);
        }

        boolean round(Limits limits) {
            if (method == null) {
                // Only now can it say whether it is due.
                method = setUp.apply(own);
                return true;
            }
            long value = incumbent.value();
            long gap = value - incumbent.lowerBound();
            long ownGap = method.ownGap(incumbent);
            long before = spent();
            charged += ROUND_COST;
            boolean more = method.round(limits);

            lastRound = spent() - before;
            long gain = gap - (incumbent.value() - incumbent.lowerBound());
            boolean brisk = isBrisk(gain, gap) || isBrisk(ownGap - method.ownGap(incumbent), ownGap);
            if (gain > 0 || brisk) {
                boolean notable = value - incumbent.value() > gap / NOTABLE_SHARE;
                charged -= lastRound - lastRound / (brisk ? BRISK_DISCOUNT : notable ? NOTABLE_DISCOUNT : 1);
                atLastGain = spent();
            }

            return more;
        }

        private boolean isBrisk(long gain, long gap) {
            return (double) gain / gap > (double) lastRound / BRISK_NODES;
        }
    }

    ExactStrategy(Incumbent incumbent, SearchStatistics statistics, long seed, Limits limits) {
        this.incumbent = incumbent;
        this.statistics = statistics;
        startedAt = statistics.evaluated();
        boolean small = incumbent.admission().jobs().size() <= RollingWindow.MAX_WHOLE_SERVICES;

        if (small) {
            runners.add(new Runner(
                    own -> new IterativeWidening(incumbent, new CancellingEngine(new MoveEngine(own)), limits), 0));
        }
        if (incumbent.objective() == Objective.MAKESPAN) {
            runners.add(new Runner(own -> new MakespanTail(incumbent, new MoveEngine(own)), 0));
        } else {
            runners.add(new Runner(own -> new RepeatedAnnealing(incumbent, own, seed), small ? HEAD_START : 0));
            runners.add(new Runner(own -> neighbourhoods(own, seed), small ? HEAD_START : 0));
            runners.add(
                    new Runner(own -> new IndependenceDetection(incumbent, partition(), own), small ? HEAD_START : 0));
            SearchStatistics ofTrials = statistics.part();
            CancellationTrials trials = new CancellationTrials(incumbent, ofTrials, seed);
            runners.add(new Runner(
                    own -> new PeriodPricing(incumbent, partition(), own, trials::suggest), small ? HEAD_START : 0));
            runners.add(new Runner(ofTrials, own -> trials, 0));
        }
    }

    private ImprovementMethod neighbourhoods(SearchStatistics own, long seed) {
        ImprovementMethod search = new LargeNeighbourhoodSearch(incumbent, own, seed);
        return new ImprovementMethod() {
            @Override
            public boolean round(Limits limits) {
                return search.round(limits);
            }

            @Override
            public boolean isDue(long allNodes) {
                return own.evaluated() <= Math.max(QUEUE_NODES, allNodes / QUEUE_SHARE)
                        || !partition().explainsLittle();
            }
        };
    }

    /** It solves every job alone, so it is made only once a method needs it. */
    private Partition partition() {
        if (partition == null) {
            partition = new Partition(incumbent);
        }
        return partition;
    }

    @Override
    public boolean round(Limits limits) {
        Runner runner = runners.stream()
                .filter(Runner::isDue)
                .min(Comparator.comparingLong(Runner::priority))
                .orElse(null);
        if (runner == null) {
            return false;
        }
        try {
            if (!runner.round(limits)) {
                runners.remove(runner);
            }
        } catch (LimitException e) {
            if (e.reason() != Limits.Reason.MEMORY) {
                throw e;
            }
            // The other methods need less.
            runners.remove(runner);
        }
        return !runners.isEmpty();
    }
}
