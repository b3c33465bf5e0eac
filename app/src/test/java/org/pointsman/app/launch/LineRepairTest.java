package org.pointsman.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LineRepairTest {
    private static final Path GRID = Path.of("../instances/passing-loop/grid.lp");
    private static final Path ROUTES = Path.of("../instances/passing-loop/routes.lp");

    @TempDir
    Path folder;

    @Test
    void aRepairedGridPassesTheCheck() throws IOException {
        Path repaired = folder.resolve("repaired.json");
        JsonNode result = repair(GRID, solved(GRID), "2,20,5", "-o", repaired, "--json")
                .expect(0)
                .json();

        assertThat(result.get("status").asText()).isEqualTo("optimal");
        assertThat(result.get("cost").asLong()).isEqualTo(5);
        assertThat(result.get("changes").findValuesAsText("train")).containsExactly("2");
        assertThat(Call.of("line", "check", GRID, repaired).expect(0).out())
                .endsWith("cost " + result.get("problemCost") + "\n");
    }

    @Test
    void aRepairBeyondTheHorizonIsCheckedAndRepairedWithItsMalfunction() {
        Path repaired = folder.resolve("repaired.lp");
        Call first =
                repair(ROUTES, solved(ROUTES), "goods,11,50", "-o", repaired).expect(0);

        assertThat(first.out()).contains("optimal: 1 of 2 trains changed, cost 50");
        assertThat(first.err()).contains("Give line check the same --malfunction");
        Call.of("line", "check", ROUTES, repaired).expect(1);
        Call.of("line", "check", ROUTES, repaired, "--malfunction", "goods,11,50")
                .expect(0);
        assertThat(repair(ROUTES, repaired, "goods,63,4").expect(2).err()).contains("no valid schedule", "--after");
        assertThat(repair(ROUTES, repaired, "goods,63,4", "--after", "goods,11,50")
                        .expect(0)
                        .out())
                .contains("cost 4,");
    }

    @Test
    void saysWhenThereIsNoRepair() throws IOException {
        Path problem = Files.writeString(
                folder.resolve("tied.lp"),
                """
                train(t). start(t,1). end(t,2). edge(t,1,2). m((1,2),5). &diff{(t,2)-(t,1)} <= 6.
                """);
        Call call = repair(problem, solved(problem), "t,1,10", "--json").expect(3);

        assertThat(call.json().get("status").asText()).isEqualTo("unsolvable");
        assertThat(call.err()).contains("trying with all trains free and no windows");
    }

    @Test
    void refusesBadOptions() {
        Path old = solved(GRID);

        assertThat(repair(GRID, old, "9,1,1").expect(2).err()).contains("there is no train 9");
        assertThat(repair(GRID, old, "0,1,1", "--scope", "chain").expect(2).err())
                .contains("chains");
        assertThat(repair(GRID, old, "0,1,1", "--window", "wide").expect(2).err())
                .contains("--window");
        assertThat(repair(GRID, old, "0,1,1", "--lateness-weight=-1").expect(2).err())
                .contains("out of range");
    }

    private Path solved(Path problem) {
        Path solution = folder.resolve("solution");
        Call.of("line", "solve", problem, "-o", solution).expect(0);
        return solution;
    }

    /** The limit is out of reach, so that only a proof ends the search and the machine's speed does not matter. */
    private static Call repair(Path problem, Path solution, String malfunction, Object... options) {
        Object[] command = {"line", "repair", problem, solution, "--malfunction", malfunction, "--time-limit", 3600};
        return Call.of(Stream.concat(Stream.of(command), Stream.of(options)).toArray());
    }
}
