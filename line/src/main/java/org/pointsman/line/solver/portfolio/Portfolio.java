package org.pointsman.line.solver.portfolio;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.pointsman.common.limits.Limits;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.search.SharedIncumbent;
import org.pointsman.line.solver.annealing.AnnealingSolver;
import org.pointsman.line.solver.branching.BranchAndBound;
import org.pointsman.line.solver.discretisation.DynamicDiscretisation;

/** Shares the cores between a proof and the annealing. */
final class Portfolio {
    /** Rounds grow by half, so after this many in vain, most of the work so far has brought nothing. */
    private static final int STALE_ROUNDS = 4;

    /** A proof that comes while it works alone does not depend on a race, so the same seed gives the same schedule. */
    private static final Duration HEAD_START = Duration.ofSeconds(2);

    /** A proof that has not come by then gives way for as long as the annealing finds better schedules. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final LineProblem problem;
    private final SharedIncumbent incumbent;
    private final AnnealingSolver anytime;
    private final int cores = Runtime.getRuntime().availableProcessors();

    Portfolio(LineProblem problem, SharedIncumbent incumbent, AnnealingSolver anytime) {
        this.problem = problem;
        this.incumbent = incumbent;
        this.anytime = anytime;
    }

    void run(SolverChoice method) {
        switch (method) {
            case DDD -> DynamicDiscretisation.solve(problem, incumbent);
            case BRANCH -> BranchAndBound.solve(problem, incumbent);
            case LNS -> anneal(cores, () -> true);
            case AUTO -> share();
        }
    }

    private void share() {
        Duration time = incumbent.limits().remaining();
        Limits patience = incumbent.limits().within(PATIENCE).within(time.dividedBy(4));
        int others = Math.max(1, cores - 1);
        try (ExactSolverThread prover = prover()) {
            prover.await(incumbent.limits().within(HEAD_START).within(time.dividedBy(10)));
            anneal(others, () -> !patience.expired());
            if (isStale()) {
                anneal(others, () -> true);
            }
        }
        anneal(cores, () -> !isStale());
        if (!incumbent.finished()) {
            ExactSolverThread prover = prover();
            try (prover) {
                anneal(others, () -> true);
            }
        }
    }

    private ExactSolverThread prover() {
        boolean stepped = DynamicDiscretisation.fits(problem) && hasSteppedCosts();
        return new ExactSolverThread(
                stepped ? DynamicDiscretisation::solve : BranchAndBound::solve, problem, incumbent);
    }

    private void anneal(int workers, BooleanSupplier goOn) {
        while (!incumbent.finished() && goOn.getAsBoolean()) {
            anytime.improve(workers);
        }
    }

    private boolean isStale() {
        return anytime.staleRounds() >= STALE_ROUNDS;
    }

    /** Core-guided search climbs from one level of cost to the next, so it needs few of them. */
    private boolean hasSteppedCosts() {
        return problem.trains().stream()
                .flatMap(train -> Stream.concat(
                        train.runningCosts().stream(),
                        train.operations().stream().flatMap(operation -> operation.costs().stream())))
                .allMatch(cost -> cost.rate() == 0);
    }
}
