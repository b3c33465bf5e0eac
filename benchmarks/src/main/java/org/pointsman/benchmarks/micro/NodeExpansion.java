package org.pointsman.benchmarks.micro;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.pointsman.benchmarks.harness.Instance;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.moves.NodeExpander;
import org.pointsman.dispatcher.pddl.PddlEngine;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.dispatcher.state.SearchState;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.preprocessor.encoding.StationDomain;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Scenario;

/** The time for one node, on one core. Each benchmark counts its {@code nodes}, and JMH divides by them. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@SuppressWarnings("NullAway.Init")
public class NodeExpansion {
    /** The system property that names the folder of the examples. */
    static final String INSTANCES = "pointsman.instances";

    private static final int WIDTH = 16;

    @Param({"five-platforms", "wrenfield-cross"})
    public String station;

    private final SearchStatistics statistics = new SearchStatistics();
    private final List<SearchState> descent = new ArrayList<>();
    private NodeExpander expander;
    private Engine.Search moves;
    private Engine.Search pddl;

    /** The nodes expanded in one iteration. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.OPERATIONS)
    public static class Count {
        public long nodes;

        @Setup(Level.Iteration)
        public void reset() {
            nodes = 0;
        }
    }

    @Setup
    public void prepare() {
        Path folder = Path.of(System.getProperty(INSTANCES, "instances"), station);
        Scenario scenario = Instance.scenario(folder.resolve("station.json"), folder.resolve("busy.json"));
        Subproblem problem = new Admission(new CompiledStation(scenario)).whole(Objective.COST);
        moves = new MoveEngine(WIDTH, false, statistics).prepare(problem, Limits.none());
        pddl = new PddlEngine(StationDomain.standard(), SearchAids.ALL, statistics).prepare(problem, Limits.none());
        expander = new NodeExpander(problem);
        for (List<SearchState> next = List.of(problem.start());
                !next.isEmpty() && !next.get(0).isFinished();
                next = expander.successors(next.get(0))) {
            descent.add(next.get(0));
        }
    }

    /** All successors and their bounds, for each state of a greedy descent. */
    @Benchmark
    public void moveExpander(Count count, Blackhole sink) {
        for (SearchState state : descent) {
            sink.consume(expander.successors(state));
        }
        count.nodes += descent.size();
    }

    /** A beam search, with its pruning and dominance. */
    @Benchmark
    public SearchOutcome moveSearch(Count count) {
        return search(moves, count);
    }

    /** A* of the same width on the grounded task. */
    @Benchmark
    public SearchOutcome pddlSearch(Count count) {
        return search(pddl, count);
    }

    private SearchOutcome search(Engine.Search search, Count count) {
        long before = statistics.expanded();
        SearchOutcome outcome = search.run(WIDTH, Engine.Search.NO_BOUND, Limits.none());
        count.nodes += statistics.expanded() - before;
        return outcome;
    }
}
