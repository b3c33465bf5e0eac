package org.pointsman.benchmarks.cpsat;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.route.Routes;
import org.pointsman.station.rules.Figures;
import org.pointsman.station.rules.RuleChecker;
import org.pointsman.station.rules.Violation;

/** Solves a scenario with CP-SAT. */
public final class CpSatBaseline {
    private static final int WORKERS = 2;

    /**
     * What one solve gave.
     *
     * @param plan null if none was found; else it has passed the rule checker
     * @param value the plan's cost or makespan
     * @param lowerBound proven; {@link Long#MAX_VALUE} if there is no plan
     * @param seconds for building the model and solving it
     */
    public record Result(@Nullable Plan plan, @Nullable Long value, long lowerBound, double seconds) {
        public boolean optimal() {
            return value != null && value <= lowerBound;
        }

        public String status() {
            if (plan != null) {
                return optimal() ? "optimal" : "feasible";
            }
            return lowerBound == Long.MAX_VALUE ? "unsolvable" : "no plan";
        }
    }

    /** Loads the native library, so that no solve time holds that. */
    public CpSatBaseline() {
        Loader.loadNativeLibraries();
    }

    /** Takes an undisturbed scenario in which every train has a route. */
    public Result solve(Scenario scenario, Objective objective, double capSeconds) {
        long start = System.nanoTime();
        Routes routes = new Routes(scenario);
        StationModel model = new StationModel(scenario, routes, objective);
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(WORKERS).setMaxTimeInSeconds(capSeconds);
        CpSolverStatus status = solver.solve(model.model());
        double seconds = (System.nanoTime() - start) / 1e9;
        if (status == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException(
                    "CP-SAT refuses the model: " + model.model().validate());
        }
        long bound = status == CpSolverStatus.INFEASIBLE ? Long.MAX_VALUE : Math.round(solver.bestObjectiveBound());
        // A bound over some of the routes proves nothing.
        long proven = routes.isComplete() ? bound : 0;
        if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
            return new Result(null, null, proven, seconds);
        }
        Plan plan = model.plan(solver);
        List<Violation> violations = RuleChecker.check(scenario, plan);
        if (!violations.isEmpty()) {
            throw new IllegalStateException("CP-SAT's plan breaks a rule: " + violations.get(0));
        }
        Figures figures = Figures.of(scenario, plan);
        return new Result(plan, objective == Objective.COST ? figures.cost() : figures.makespan(), proven, seconds);
    }
}
