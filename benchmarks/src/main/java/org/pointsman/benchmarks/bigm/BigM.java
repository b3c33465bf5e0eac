package org.pointsman.benchmarks.bigm;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import org.pointsman.line.model.DelayCost;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;

/**
 * A continuous entry time for each train on each track, and a binary for the order of two trains on one. It relies on
 * the shape of the Norwegian instances: fixed routes, no latest times, and stations that hold any number of trains.
 */
public final class BigM {
    /** The open solvers in OR-Tools. */
    public enum Engine {
        SCIP,
        HIGHS,
        CBC
    }

    private record Visit(int index, int train, Operation operation, long earliest, long latest, MPVariable entry) {
        int run() {
            return operation.leastDuration();
        }
    }

    private record Gap(Visit from, Visit to, int least) {}

    private record Pair(Visit one, Visit other) {}

    private record Order(Pair pair, MPVariable oneFirst) {}

    private final MPSolver solver;
    private final List<Visit> visits = new ArrayList<>();
    private final List<Gap> journeys = new ArrayList<>();
    private final List<Order> orders = new ArrayList<>();
    private final List<Pair> unordered = new ArrayList<>();

    private BigM(MPSolver solver, LineProblem problem) {
        this.solver = solver;
        List<Operation> all = problem.trains().stream()
                .flatMap(train -> train.operations().stream())
                .toList();
        long horizon = all.stream().mapToLong(Operation::earliest).max().orElse(0)
                + all.stream().mapToLong(Operation::leastDuration).sum();
        for (int train = 0; train < problem.trains().size(); train++) {
            addTrain(train, problem.train(train), horizon);
        }
        for (Visit one : visits) {
            for (Visit other : visits.subList(0, one.index)) {
                if (one.train != other.train && one.operation.uses().equals(other.operation.uses())) {
                    unordered.add(new Pair(one, other));
                }
            }
        }
    }

    /**
     * The optimum, if it is proven in time.
     *
     * @param lazy whether a pair gets its rows only once a solution has it in conflict
     */
    public static OptionalLong optimum(LineProblem problem, Engine engine, boolean lazy, Duration limit) {
        Loader.loadNativeLibraries();
        long deadline = System.nanoTime() + limit.toNanos();
        MPSolver solver = MPSolver.createSolver(engine.name());
        try {
            if (engine == Engine.HIGHS) {
                solver.setSolverSpecificParametersAsString("output_flag=false\nmip_rel_gap=0");
            }
            return new BigM(solver, problem).solve(lazy, deadline);
        } finally {
            solver.delete();
        }
    }

    private OptionalLong solve(boolean lazy, long deadline) {
        List<Pair> conflicts = lazy ? List.of() : List.copyOf(unordered);
        while (true) {
            conflicts.forEach(this::addOrder);
            unordered.removeAll(new HashSet<>(conflicts));
            if (!solvesBy(deadline)) {
                return OptionalLong.empty();
            }
            long[] times = earliestTimes();
            conflicts = unordered.stream()
                    .filter(pair -> times[pair.one.index] + pair.one.run() > times[pair.other.index]
                            && times[pair.other.index] + pair.other.run() > times[pair.one.index])
                    .toList();
            if (conflicts.isEmpty()) {
                return OptionalLong.of(visits.stream()
                        .mapToLong(visit -> visit.operation.costAt(times[visit.index]))
                        .sum());
            }
        }
    }

    private boolean solvesBy(long deadline) {
        long millis = (deadline - System.nanoTime()) / 1_000_000;
        if (millis <= 0) {
            return false;
        }
        MPSolverParameters exact = new MPSolverParameters();
        exact.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        solver.setTimeLimit(millis);
        try {
            return solver.solve(exact) == MPSolver.ResultStatus.OPTIMAL;
        } catch (IllegalArgumentException unknownStatus) {
            // HiGHS reports its time limit with a status that the Java wrapper has no name for.
            return false;
        }
    }

    private void addTrain(int position, LineTrain train, long horizon) {
        long earliest = 0;
        long latest = horizon
                - train.operations().stream()
                        .mapToLong(Operation::leastDuration)
                        .sum();
        int first = visits.size();
        int sinceEntry = 0;
        for (Operation operation : train.operations()) {
            earliest = Math.max(earliest, operation.earliest());
            if (!operation.uses().isEmpty()) {
                MPVariable entry = solver.makeNumVar((double) earliest, (double) latest, "");
                Visit visit = new Visit(visits.size(), position, operation, earliest, latest, entry);
                if (visit.index > first) {
                    Gap gap = new Gap(visits.get(visit.index - 1), visit, sinceEntry);
                    journeys.add(gap);
                    row(gap, 0);
                }
                visits.add(visit);
                operation.costs().forEach(cost -> addCost(visit, cost));
                sinceEntry = 0;
            }
            sinceEntry += operation.leastDuration();
            earliest += operation.leastDuration();
            latest += operation.leastDuration();
        }
    }

    /** A step, a cost for each second, or a cost for each period begun. */
    private void addCost(Visit visit, DelayCost cost) {
        boolean step = cost.rate() == 0;
        long free = cost.threshold() - (cost.increment() > 0 ? 1L : 0L);
        MPVariable units =
                step ? solver.makeBoolVar("") : solver.makeVar(0, MPSolver.infinity(), cost.period() > 1, "");
        MPConstraint row = solver.makeConstraint(-MPSolver.infinity(), (double) free);
        row.setCoefficient(visit.entry, 1);
        row.setCoefficient(units, (double) -(step ? Math.max(1, visit.latest - free) : cost.period()));
        solver.objective().setCoefficient(units, (double) (step ? cost.increment() : cost.rate()));
    }

    private void addOrder(Pair pair) {
        MPVariable oneFirst = solver.makeBoolVar("");
        orders.add(new Order(pair, oneFirst));
        Gap ahead = behind(pair.one, pair.other);
        Gap back = behind(pair.other, pair.one);
        row(ahead, bigM(ahead)).setCoefficient(oneFirst, -bigM(ahead));
        row(back, 0).setCoefficient(oneFirst, bigM(back));
    }

    private static Gap behind(Visit first, Visit second) {
        return new Gap(first, second, first.run());
    }

    private static double bigM(Gap gap) {
        return (double) (gap.from.latest + gap.least - gap.to.earliest);
    }

    private MPConstraint row(Gap gap, double slack) {
        MPConstraint row = solver.makeConstraint(gap.least - slack, MPSolver.infinity());
        row.setCoefficient(gap.to.entry, 1);
        row.setCoefficient(gap.from.entry, -1);
        return row;
    }

    /** The solver's own times wander where that is free, which would make up conflicts. */
    private long[] earliestTimes() {
        List<Gap> gaps = new ArrayList<>(journeys);
        for (Order order : orders) {
            Pair pair = order.pair;
            gaps.add(
                    order.oneFirst.solutionValue() > 0.5 ? behind(pair.one, pair.other) : behind(pair.other, pair.one));
        }
        long[] times = visits.stream().mapToLong(Visit::earliest).toArray();
        boolean moved = true;
        for (int round = 0; moved; round++) {
            if (round > times.length) {
                throw new IllegalStateException("the big-M solution orders trains in a circle");
            }
            moved = false;
            for (Gap gap : gaps) {
                moved |= times[gap.to.index] < times[gap.from.index] + gap.least;
                times[gap.to.index] = Math.max(times[gap.to.index], times[gap.from.index] + gap.least);
            }
        }
        return times;
    }
}
