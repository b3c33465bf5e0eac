package org.pointsman.line.solver.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.OperationConnection;
import org.pointsman.line.solver.precedence.Occupancy;
import org.pointsman.line.solver.precedence.OperationIndex;
import org.pointsman.line.solver.precedence.RankedTime;
import org.pointsman.line.solver.precedence.ResourcePassage;
import org.pointsman.line.solver.precedence.ResourcePassages;
import org.pointsman.line.solver.precedence.TimedRoute;

/** The relaxation of a node: every train takes its shortest path alone, and each violation becomes a disjunction. */
final class NodeRelaxation {
    private final OperationIndex operationIndex;
    private final TimeWindows windows;
    private final Occupancy occupancy;
    private final ShortestPaths paths;
    private final TimedRoute[] runs;
    private final boolean[] inGroup;
    private final List<Disjunction> disjunctions = new ArrayList<>();
    private boolean valid;

    NodeRelaxation(OperationIndex operationIndex, ResourcePassages passages, TimeWindows windows) {
        this.operationIndex = operationIndex;
        this.windows = windows;
        occupancy = new Occupancy(operationIndex, passages);
        paths = new ShortestPaths(operationIndex, windows, occupancy);
        runs = new TimedRoute[operationIndex.trains()];
        inGroup = new boolean[operationIndex.trains()];
    }

    /**
     * Returns the disjunctions, in a list that the next call reuses. If it is empty, the runs are optimal for the node.
     */
    List<Disjunction> solve(int[] trains) {
        disjunctions.clear();
        occupancy.clear();
        Arrays.fill(inGroup, false);
        valid = true;
        for (int train : trains) {
            inGroup[train] = true;
            runs[train] = paths.of(train);
            occupancy.place(runs[train], this::conflict);
            checkAlone(train);
        }
        operationIndex.problem.connections().forEach(this::check);
        return disjunctions;
    }

    /** Whether the runs obey every rule, whatever they cost. */
    boolean isValid() {
        return valid;
    }

    TimedRoute run(int train) {
        return runs[train];
    }

    private void conflict(ResourcePassage first, ResourcePassage second) {
        valid = false;
        PrecedenceArc ahead = new PrecedenceArc.Order(first, second);
        PrecedenceArc behind = new PrecedenceArc.Order(second, first);
        if (windows.arcs.contains(ahead)) {
            reroute(first.train(), first.last());
        } else if (windows.arcs.contains(behind)) {
            reroute(second.train(), second.last());
        } else {
            List<BranchingDecision> decisions = new ArrayList<>(4);
            if (!first.compulsory()) {
                decisions.add(narrowed -> Arrays.stream(first.operations()).forEach(narrowed::avoid));
            }
            if (!second.compulsory()) {
                decisions.add(narrowed -> {
                    narrowed.require(first);
                    Arrays.stream(second.operations()).forEach(narrowed::avoid);
                });
            }
            decisions.add(narrowed -> narrowed.impose(ahead));
            decisions.add(narrowed -> narrowed.impose(behind));
            disjunctions.add(new Disjunction(first.first(), second.first(), occupancy.from(second), decisions));
        }
    }

    private void check(OperationConnection connection) {
        if (!inGroup[connection.fromTrain()]
                || !inGroup[connection.toTrain()]
                || !breaks(operationIndex, runs, connection)) {
            return;
        }
        valid = false;
        int from = operationIndex.entry(connection.fromTrain()) + connection.fromOperation();
        int to = operationIndex.entry(connection.toTrain()) + connection.toOperation();
        PrecedenceArc arc = new PrecedenceArc.Gap(from, to, connection.gap());
        if (windows.arcs.contains(arc)) {
            reroute(connection.fromTrain(), from);
            return;
        }
        BranchingDecision without = narrowed -> {
            narrowed.routes.require(new int[] {from});
            narrowed.avoid(to);
        };
        add(from, to, narrowed -> narrowed.avoid(from), without, narrowed -> narrowed.impose(arc));
    }

    /** Whether the runs take both operations of a connection, and miss it. */
    static boolean breaks(OperationIndex operationIndex, TimedRoute[] runs, OperationConnection connection) {
        TimedRoute from = runs[connection.fromTrain()];
        TimedRoute to = runs[connection.toTrain()];
        int i = Arrays.binarySearch(
                from.operations(), operationIndex.entry(connection.fromTrain()) + connection.fromOperation());
        int j = Arrays.binarySearch(
                to.operations(), operationIndex.entry(connection.toTrain()) + connection.toOperation());
        return i >= 0 && j >= 0 && to.stamps()[j] < RankedTime.shifted(from.stamps()[i], connection.gap());
    }

    private void checkAlone(int train) {
        TimedRoute run = runs[train];
        int[] route = run.operations();
        long[] stamps = run.stamps();
        boolean prompt = true;
        for (int i = 0; i < route.length; i++) {
            int greatest = operationIndex.operations[route[i]].greatestDuration();
            boolean lingers = greatest < Operation.NEVER
                    && i + 1 < route.length
                    && RankedTime.time(stamps[i + 1]) - RankedTime.time(stamps[i]) > greatest;
            boolean late = stamps[i] > windows.earliest(route[i]);
            prompt &= !late;
            if (lingers || (late && stamps[i] > operationIndex.latest(route[i]))) {
                valid = false;
                reroute(train, route[i]);
                return;
            }
        }
        LineTrain rules = operationIndex.problem.train(train);
        long charged = rules.runningCost(windows.costs.leastRunning(train));
        if (run.delayCost(operationIndex) > windows.costs.of(train) - charged) {
            reroute(train, operationIndex.exit(train));
        } else if (rules.runningCost(run.runningTime()) > charged) {
            if (prompt) {
                splitRunningTime(train);
            } else {
                reroute(train, operationIndex.exit(train));
            }
        }
    }

    /** Branches on the running time, about halfway between what the bound charges for and what the run takes. */
    private void splitRunningTime(int train) {
        LineTrain rules = operationIndex.problem.train(train);
        long actual = runs[train].runningTime();
        long low = (windows.costs.leastRunning(train) + actual - 1) / 2;
        long level = rules.runningCost(low);
        if (level == rules.runningCost(actual)) {
            low = windows.costs.leastRunning(train);
            level = rules.runningCost(low);
        }
        for (long high = actual; high - low > 1; ) {
            long middle = (low + high) / 2;
            if (rules.runningCost(middle) == level) {
                low = middle;
            } else {
                high = middle;
            }
        }
        int limit = (int) low;
        PrecedenceArc arc = new PrecedenceArc.Gap(operationIndex.exit(train), operationIndex.entry(train), -limit);
        add(
                operationIndex.entry(train),
                operationIndex.entry(train),
                narrowed -> narrowed.impose(arc),
                narrowed -> narrowed.costs.runsAtLeast(train, limit + 1L));
    }

    /**
     * Branches on an edge of a run that is later or costlier at an operation than the windows say, which happens when
     * the windows still allow a better route. It picks the edge at which the run fell behind, or else the nearest
     * choice.
     */
    private void reroute(int train, int operation) {
        TimedRoute run = runs[train];
        int[] route = run.operations();
        int chosen = -1;
        long nearest = Long.MAX_VALUE;
        boolean behind = false;
        for (int i = 1; i < route.length; i++) {
            boolean late = run.stamps()[i] > windows.earliest(route[i]);
            for (int edge : operationIndex.edgesIn[route[i]]) {
                if (operationIndex.tail[edge] == route[i - 1]
                        && windows.routes.isOpen(edge)
                        && (windows.routes.forks(edge) || windows.routes.joins(edge))) {
                    boolean cause = late && !behind && route[i - 1] <= operation;
                    long distance = Math.abs(route[i - 1] - operation) + (cause ? 0L : operationIndex.size());
                    if (distance < nearest) {
                        nearest = distance;
                        chosen = edge;
                    }
                }
            }
            behind = late;
        }
        if (chosen < 0) {
            throw new IllegalStateException("the only route of train " + train + " differs from its windows");
        }
        int edge = chosen;
        add(
                operationIndex.tail[edge],
                operationIndex.tail[edge],
                narrowed -> narrowed.routes.require(edge),
                narrowed -> narrowed.routes.close(edge));
    }

    private void add(int operation, int other, BranchingDecision... decisions) {
        disjunctions.add(new Disjunction(operation, other, windows.earliest(operation), List.of(decisions)));
    }
}
