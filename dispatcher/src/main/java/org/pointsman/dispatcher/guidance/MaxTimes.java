package org.pointsman.dispatcher.guidance;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.LowerBound;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.grammar.tree.Arithmetic;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.Relation;
import org.pointsman.planner.search.Heuristic;
import org.pointsman.planner.search.StateConstraint;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.Symbol;
import org.pointsman.planner.task.Term;
import org.pointsman.planner.task.Variables;
import org.pointsman.preprocessor.encoding.PddlNames;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/**
 * The three constraints of Formica (2022) on each train: on its stay in the station (equation 4.2), its time since it
 * arrived (4.3), and its stop (4.4). Each limit is what the train needs alone, plus an allowance that the caller can
 * stretch.
 */
public final class MaxTimes {
    /**
     * One constraint.
     *
     * @param when the states in which it applies
     * @param elapsed the time that it limits
     */
    public record Limit(Formula when, Term elapsed, double needed, double allowance) {}

    private final List<Limit> limits;

    public MaxTimes(List<Limit> limits) {
        this.limits = List.copyOf(limits);
    }

    /**
     * Derives the limits for the in-station domain. The allowance is twice the sum of a train's certain waiting and the
     * time that the slowest service needs.
     */
    public static MaxTimes of(Subproblem problem, GroundTask task, PddlNames names) {
        LowerBound lowerBound = new LowerBound(problem);
        List<Limit> limits = new ArrayList<>();
        if (!lowerBound.assess(problem.start())) {
            return new MaxTimes(limits);
        }
        List<Job> jobs = problem.jobs();
        int crossing = jobs.stream().mapToInt(Job::leastRun).max().orElse(0);
        Variables variables = task.variables();
        Map<String, Integer> agents = problem.agentNumbers();
        for (int job = 0; job < jobs.size(); job++) {
            int end = jobs.get(job).service().trains().stream()
                    .mapToInt(train -> lowerBound.end(requireNonNull(agents.get(train.id()))))
                    .max()
                    .orElseThrow();
            double certain = Math.max(0, end - jobs.get(job).leastEnd());
            double allowance = 2 * (certain + crossing);
            for (Train train : jobs.get(job).service().trains()) {
                Name name = names.of(train);
                double needed = jobs.get(job).leastEnd() - train.earliest();
                Formula unfinished = literal(variables, "trainHasFinished", name, false);
                Formula inside =
                        literal(variables, "trainHasEnteredStation", name, true).and(unfinished);
                Term stoppedAt = fluent(variables, Symbol.of("stoppedAt", name));
                limits.add(new Limit(
                        inside, since(variables, fluent(variables, Symbol.of("enteredAt", name))), needed, allowance));
                limits.add(new Limit(
                        unfinished, since(variables, Term.constant(train.earliest())), needed, 2 * allowance));
                if (train.type() == TrainType.STOP) {
                    Formula stopping = inside.and(Formula.compare(stoppedAt, Relation.GREATER, Term.constant(0)));
                    double stop = Math.max(
                            train.minDwell(), train.departure() == null ? 0 : train.departure() - train.earliest());
                    limits.add(new Limit(stopping, since(variables, stoppedAt), stop, allowance));
                }
            }
        }
        return new MaxTimes(limits);
    }

    /** False if the task has no such fact, as an edited domain may not. */
    static Formula literal(Variables variables, String predicate, Name train, boolean positive) {
        int fact = variables.fact(Symbol.of(predicate, train));
        return fact < 0 ? Formula.FALSE : Formula.literal(fact, positive);
    }

    /** Undefined if the task has no such fluent. */
    static Term fluent(Variables variables, Symbol symbol) {
        int fluent = variables.fluent(symbol);
        return fluent < 0 ? Term.constant(Double.NaN) : Term.fluent(fluent);
    }

    private static Term since(Variables variables, Term stamp) {
        return Term.of(Arithmetic.SUBTRACT, fluent(variables, Symbol.of("time")), stamp);
    }

    /** The constraints, with every allowance multiplied by {@code stretch}. */
    public StateConstraint stretched(double stretch) {
        return (state, action) -> {
            // Only the passing of time can break a limit.
            for (int at = 0; action == Heuristic.NONE && at < limits.size(); at++) {
                Limit limit = limits.get(at);
                if (limit.when.holds(state)
                        && limit.elapsed.value(state.values()) > limit.needed + stretch * limit.allowance) {
                    return false;
                }
            }
            return true;
        };
    }
}
