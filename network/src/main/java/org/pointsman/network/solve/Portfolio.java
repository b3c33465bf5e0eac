package org.pointsman.network.solve;

import java.time.Duration;
import java.util.stream.Stream;
import org.pointsman.network.anytime.Anytime;
import org.pointsman.network.branching.BranchAndBound;
import org.pointsman.network.discovery.Discovery;
import org.pointsman.network.model.Problem;
import org.pointsman.network.search.Incumbent;

/** Shares the cores between the solvers: all anneal while that pays, then one turns to the proof. */
final class Portfolio {
    /** Rounds grow by half, so after this many in vain, most of the work so far has brought nothing. */
    private static final int STALE_ROUNDS = 5;

    /** A proof that comes while it works alone does not depend on a race, so the same seed gives the same schedule. */
    private static final Duration HEAD_START = Duration.ofSeconds(2);

    private static final Duration TIME_FOR_BOUND = Duration.ofSeconds(1);

    private final Problem problem;
    private final Incumbent incumbent;
    private final Anytime anytime;
    private final int cores = Runtime.getRuntime().availableProcessors();

    Portfolio(Problem problem, Incumbent incumbent, Anytime anytime) {
        this.problem = problem;
        this.incumbent = incumbent;
        this.anytime = anytime;
    }

    void run(Method method) {
        switch (method) {
            case DDD -> Discovery.solve(problem, incumbent);
            case BRANCH -> BranchAndBound.solve(problem, incumbent);
            case LNS -> anneal(cores);
            case AUTO -> choose();
        }
    }

    private void choose() {
        boolean stepped = Discovery.fits(problem) && hasSteppedCosts();
        if (!stepped) {
            annealUntilStale();
        }
        if (incumbent.finished()) {
            return;
        }
        try (Prover prover = new Prover(() -> run(stepped ? Method.DDD : Method.BRANCH), incumbent)) {
            prover.await(least(HEAD_START, incumbent.limits().remaining().dividedBy(10)));
            anneal(Math.max(1, cores - 1));
        }
    }

    private void anneal(int workers) {
        while (!incumbent.finished()) {
            anytime.improve(workers);
        }
    }

    private void annealUntilStale() {
        long began = System.nanoTime();
        boolean bounded = incumbent.limits().remaining().compareTo(TIME_FOR_BOUND.multipliedBy(20)) < 0;
        while (anytime.staleRounds() < STALE_ROUNDS && !incumbent.finished()) {
            anytime.improve(cores);
            if (!bounded && System.nanoTime() - began > 5 * TIME_FOR_BOUND.toNanos()) {
                bound();
                bounded = true;
            }
        }
    }

    /** A problem that may keep every core annealing to the end still deserves a fair bound. */
    private void bound() {
        Incumbent apart = new Incumbent(problem, incumbent.limits().within(TIME_FOR_BOUND), result -> {});
        incumbent.result().schedule().ifPresent(apart::offer);
        BranchAndBound.solve(problem, apart);
        apart.result().schedule().ifPresent(incumbent::offer);
        incumbent.raiseBound(apart.result().lowerBound());
    }

    /** Core-guided search climbs from one level of cost to the next, so it needs few of them. */
    private boolean hasSteppedCosts() {
        return problem.trains().stream()
                .flatMap(train -> Stream.concat(
                        train.runningCosts().stream(),
                        train.operations().stream().flatMap(operation -> operation.costs().stream())))
                .allMatch(cost -> cost.rate() == 0 || cost.period() > 1);
    }

    private static Duration least(Duration one, Duration other) {
        return one.compareTo(other) < 0 ? one : other;
    }
}
