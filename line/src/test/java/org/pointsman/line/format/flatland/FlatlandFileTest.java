package org.pointsman.line.format.flatland;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.line.format.base.LineFile;
import org.pointsman.line.format.facts.Facts;
import org.pointsman.line.format.flatland.RouteGraph.Move;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.repair.RelaxedFile;
import org.pointsman.line.testing.ExhaustiveScheduler;

class FlatlandFileTest {
    private static final String LOOP =
            Source.read(Path.of("../instances/passing-loop/grid.lp")).text();

    @Test
    void trainsCrossInTheLoopIfTheyHaveItAsARoute() {
        String two = LOOP.replaceAll("train\\(2\\).*", "").replace("global(60)", "global(1)");

        assertThat(ExhaustiveScheduler.optimum(read(two, 1))).hasValue(10);
        assertThat(ExhaustiveScheduler.optimum(read(two, 2))).hasValue(2);
    }

    @Test
    void aGridStaysAGridAfterAMalfunction() {
        LineFile grid = FlatlandFile.read(Facts.read(new Source("grid.lp", LOOP)), 2);

        LineFile relaxed = RelaxedFile.after(grid, List.of("0,3,20"));

        assertThat(relaxed.grid()).isNotEmpty().isEqualTo(grid.grid());
        assertThat(relaxed.countsSeconds()).isFalse();
    }

    @Test
    void aTrainTakesItsStepsInEveryCellButTheLast() {
        LineTrain slow = read(LOOP, 1).train(2);

        assertThat(slow.operations())
                .map(operation -> operation.leastDuration())
                .containsExactly(0, 2, 2, 2, 2, 2, 2, 2, 2, 2, 0, 0);
        assertThat(slow.operation(1).earliest()).isEqualTo(12);
        assertThat(slow.operation(slow.exit()).costAt(43)).isEqualTo(3);
    }

    @Test
    void theRoutesAreTheShortestAndTheirGraphHoldsThemAll() {
        int routed = 0;
        for (int seed = 0; seed < 1500; seed++) {
            Random random = new Random(seed);
            Grid grid = randomGrid(random);
            int start = random.nextInt(grid.poses());
            int target = random.nextInt(grid.names().size());
            List<Integer> lengths = new ArrayList<>();
            enumerate(grid, new ArrayList<>(List.of(start)), target, lengths);
            List<int[]> routes = new RouteFinder(grid).shortest(start, target, 12);

            assertThat(routes.stream().map(route -> route.length).toList())
                    .isEqualTo(lengths.stream().sorted().limit(12).toList());
            assertThat(routes.stream().map(Arrays::toString)).doesNotHaveDuplicates();
            if (!routes.isEmpty()) {
                RouteGraph graph = new RouteGraph(grid, routes);
                routed += routes.size();
                assertThat(routes).allMatch(route -> holds(graph, graph.firstMoves(), route, 0));
                for (int i = 0; i < graph.moves().size(); i++) {
                    int number = i + 1;
                    assertThat(graph.moves().get(i).successors()).allMatch(next -> next > number);
                }
            }
        }
        assertThat(routed).isGreaterThan(300);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            start(0,(1,0),0,e) | start(0,(1,0),0,w)  | no rails lead train 0
            start(0,(1,0),0,e) | start(0,(5,5),0,e)  | the cell (5,5) has no rails
            start(0,(1,0),0,e) | start(0,(1,0),0,up) | unknown heading up
            start(0,(1,0),0,e) | start(7,(1,0),0,e)  | unknown train 7
            end(0,(1,9),9).    | ' '                 | train 0 has no end
            speed(0,1)         | speed(0,0)          | cannot be 0
            16386              | 99999               | cannot be 99999
            """)
    void refusesFactsThatDoNotFit(String fact, String instead, String message) {
        assertThatThrownBy(() -> read(LOOP.replace(fact, instead), 10))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static LineProblem read(String text, int routes) {
        return FlatlandFile.read(Facts.read(new Source("f.lp", text)), routes).problem();
    }

    private static Grid randomGrid(Random random) {
        StringBuilder cells = new StringBuilder();
        for (int cell = 0; cell < 9; cell++) {
            int bits = 1 | (random.nextInt(1 << 16) & (random.nextInt(1 << 16) | 0x8421));
            cells.append("cell((%d,%d),%d).".formatted(cell / 3, cell % 3, bits));
        }
        return new Grid(Facts.read(new Source("f.lp", cells.toString())));
    }

    private static void enumerate(Grid grid, List<Integer> route, int target, List<Integer> lengths) {
        int pose = route.get(route.size() - 1);
        if (Grid.cell(pose) == target) {
            lengths.add(route.size());
            return;
        }
        for (int next : grid.next(pose)) {
            if (!route.contains(next)) {
                route.add(next);
                enumerate(grid, route, target, lengths);
                route.remove(route.size() - 1);
            }
        }
    }

    private static boolean holds(RouteGraph graph, List<Integer> choices, int[] route, int position) {
        if (position == route.length) {
            return choices.equals(List.of(graph.moves().size() + 1));
        }
        return choices.stream().anyMatch(number -> {
            Move move = graph.moves().get(number - 1);
            return move.cell() == Grid.cell(route[position]) && holds(graph, move.successors(), route, position + 1);
        });
    }
}
