package org.pointsman.line.format.flatland;

import static org.pointsman.line.model.Operation.NEVER;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.line.format.base.GridCell;
import org.pointsman.line.format.base.LineFile;
import org.pointsman.line.format.base.Magnitudes;
import org.pointsman.line.format.displib.DisplibSolution;
import org.pointsman.line.format.facts.Facts;
import org.pointsman.line.format.flatland.RouteGraph.Move;
import org.pointsman.line.model.DelayCost;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.ResourceUse;
import org.pointsman.line.model.Schedule;

/**
 * A Flatland grid. The cost is lateness against each train's latest arrival. No time is a hard limit, not even the
 * horizon, so trains can always run one after another. Solutions have DISPLIB's form.
 */
public final class FlatlandFile implements LineFile {
    public static final int DEFAULT_ROUTES = 10;
    public static final int MAX_ROUTES = 1000;

    /** The steps for which a cell stays blocked after a train has left it. */
    private static final int RELEASE = 1;

    private final LineProblem problem;
    private final List<GridCell> cells;

    private FlatlandFile(LineProblem problem, List<GridCell> cells) {
        this.cells = List.copyOf(cells);
        this.problem = problem;
    }

    public static boolean recognises(Facts facts) {
        return facts.has("cell", 2) || facts.has("start", 4);
    }

    /** Gives each train its shortest routes, as many as {@code routes}. */
    public static FlatlandFile read(Facts facts, int routes) {
        if (routes < 1 || routes > MAX_ROUTES) {
            throw facts.fault("a train cannot have " + routes + " routes", "Ask for 1 to " + MAX_ROUTES + ".");
        }
        facts.expectOnly(List.of("global", "train", "start", "end", "speed", "cell"));
        Grid grid = new Grid(facts);
        List<List<ResourceUse>> uses = new ArrayList<>();
        grid.names().forEach(cell -> uses.add(List.of(new ResourceUse(uses.size(), RELEASE))));
        RouteFinder finder = new RouteFinder(grid);
        Map<List<Integer>, RouteGraph> graphs = new HashMap<>();
        List<LineTrain> trains = new ArrayList<>();
        for (Journey journey : Journey.read(facts, grid)) {
            RouteGraph graph = graphs.computeIfAbsent(
                    List.of(journey.start(), journey.target()),
                    ends -> new RouteGraph(grid, routes(finder, journey, routes)));
            trains.add(train(journey, graph, uses));
        }
        return new FlatlandFile(
                Magnitudes.checked(facts.file(), new LineProblem(trains, grid.names(), List.of())), grid.cells());
    }

    @Override
    public String format() {
        return "Flatland";
    }

    @Override
    public List<GridCell> grid() {
        return cells;
    }

    @Override
    public boolean countsSeconds() {
        return false;
    }

    @Override
    public LineProblem problem() {
        return problem;
    }

    @Override
    public String describe(int train, int operation) {
        List<ResourceUse> uses = problem.train(train).operation(operation).uses();
        if (uses.isEmpty()) {
            return operation == 0 ? "the start" : "the end";
        }
        return "cell " + problem.resources().get(uses.get(0).resource());
    }

    @Override
    public String write(Schedule schedule) {
        return DisplibSolution.write(problem, schedule);
    }

    @Override
    public Schedule read(Source solution) {
        return DisplibSolution.read(problem, solution, Warnings.ignored());
    }

    private static List<int[]> routes(RouteFinder finder, Journey journey, int count) {
        List<int[]> routes = finder.shortest(journey.start(), journey.target(), count);
        if (routes.isEmpty()) {
            throw journey.declaration()
                    .fault("no rails lead train " + journey.name() + " to its end", "Check its cells and its heading.");
        }
        return routes;
    }

    private static LineTrain train(Journey journey, RouteGraph graph, List<List<ResourceUse>> uses) {
        List<Operation> operations = new ArrayList<>(graph.moves().size() + 2);
        operations.add(operation(journey, 0, List.of(), graph.firstMoves(), List.of()));
        for (Move move : graph.moves()) {
            int duration = operations.size() == graph.moves().size() ? 0 : journey.stepsPerCell();
            operations.add(operation(journey, duration, uses.get(move.cell()), move.successors(), List.of()));
        }
        operations.add(operation(journey, 0, List.of(), List.of(), List.of(DelayCost.linear(journey.latest(), 1))));
        return new LineTrain(journey.name(), operations, List.of());
    }

    private static Operation operation(
            Journey journey, int duration, List<ResourceUse> uses, List<Integer> successors, List<DelayCost> costs) {
        return new Operation(journey.earliest(), NEVER, duration, NEVER, uses, successors, costs);
    }
}
