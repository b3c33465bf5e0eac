package org.pointsman.benchmarks.wholeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.benchmarks.harness.Suite;
import picocli.CommandLine.Command;

/** {@code line solve} on the grids, which have no reference values. */
@Command(name = "flatland", description = "line solve on the Flatland grids, 60 s each.")
public final class FlatlandSuite extends Suite {
    private static final int LIMIT_SECONDS = 60;

    @Override
    protected void measure(Report report) throws IOException, InterruptedException {
        List<Path> grids;
        try (Stream<Path> files = Files.list(data.resolve("flatland"))) {
            grids = files.filter(file -> file.toString().endsWith(".lp") && isPicked("flatland/" + file.getFileName()))
                    .sorted()
                    .toList();
        }
        if (grids.isEmpty()) {
            return;
        }
        MarkdownTable table =
                report.table("Flatland", "Grid", "Trains", "Status", "Lateness", "Bound", "First, s", "Wall, s");
        List<LineSolve> runs = new ArrayList<>();
        for (Path grid : grids) {
            LineSolve run = LineSolve.of(pointsman("", LIMIT_SECONDS), grid);
            runs.add(run);
            table.row(
                    grid.getFileName(),
                    run.trains(),
                    run.status(),
                    run.cost(),
                    run.bound(),
                    run.firstSeconds(),
                    run.seconds());
        }
        report.targetForAll("No conflict, within the time limit", runs, run -> run.isValid() && run.inTime());
    }
}
