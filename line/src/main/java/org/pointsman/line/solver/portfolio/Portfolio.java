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

/** Divides the cores between an exact solver and the annealing. */
final class Portfolio {
    /**
     * The annealing counts as stagnant after this many rounds without improvement. Each round is 50% longer than the
     * one before, so four rounds are most of the work so far. A higher value keeps the exact solver waiting longer.
     */
    private static final int STALE_ROUNDS = 4;

    /**
     * How long the exact solver runs alone. A proof within this time does not depend on a race between threads, so it
     * is reproducible. A longer head start delays the first improvements on problems that cannot be proven.
     */
    private static final Duration HEAD_START = Duration.ofSeconds(2);

    /**
     * After this time the exact solver hands its core to the annealing until that stagnates. A longer budget favours
     * proofs over better schedules.
     */
    private static final Duration PROOF_BUDGET = Duration.ofSeconds(10);

    private final LineProblem problem;
    private final SharedIncumbent incumbent;
    private final AnnealingSolver annealing;
    private final int cores = Runtime.getRuntime().availableProcessors();

    Portfolio(LineProblem problem, SharedIncumbent incumbent, AnnealingSolver annealing) {
        this.problem = problem;
        this.incumbent = incumbent;
        this.annealing = annealing;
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
        Limits proofBudget = incumbent.limits().within(PROOF_BUDGET).within(time.dividedBy(4));
        int others = Math.max(1, cores - 1);
        try (ExactSolverThread exactSolver = exactSolver()) {
            exactSolver.await(incumbent.limits().within(HEAD_START).within(time.dividedBy(10)));
            anneal(others, () -> !proofBudget.expired());
            if (isStale()) {
                anneal(others, () -> true);
            }
        }
        anneal(cores, () -> !isStale());
        if (!incumbent.finished()) {
            ExactSolverThread exactSolver = exactSolver();
            try (exactSolver) {
                anneal(others, () -> true);
            }
        }
    }

    private ExactSolverThread exactSolver() {
        boolean stepped = DynamicDiscretisation.fits(problem) && hasSteppedCosts();
        return new ExactSolverThread(
                stepped ? DynamicDiscretisation::solve : BranchAndBound::solve, problem, incumbent);
    }

    private void anneal(int workers, BooleanSupplier goOn) {
        while (!incumbent.finished() && goOn.getAsBoolean()) {
            annealing.improve(workers);
        }
    }

    private boolean isStale() {
        return annealing.staleRounds() >= STALE_ROUNDS;
    }

    /** Core-guided MaxSAT raises its bound one cost level at a time, so it suits only costs with few levels. */
    private boolean hasSteppedCosts() {
        return problem.trains().stream()
                .flatMap(train -> Stream.concat(
                        train.runningCosts().stream(),
                        train.operations().stream().flatMap(operation -> operation.costs().stream())))
                .allMatch(cost -> cost.rate() == 0);
    }
}
