package org.pointsman.benchmarks.maps;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.ReferenceRow;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.benchmarks.harness.Suite;
import picocli.CommandLine.Command;

/** {@code runtime} beside the running times that TrainRuns.jl expects. */
@Command(name = "running-times", description = "runtime on three trains and four paths, beside TrainRuns.jl.")
public final class RunningTimesSuite extends Suite {
    @Override
    protected void measure(Report report) throws IOException, InterruptedException {
        Path folder = data.resolve("running-times");
        List<ReferenceRow> rows = ReferenceRow.read(folder.resolve("reference.csv")).stream()
                .filter(row -> isPicked(row.text("train") + "/" + row.text("path")))
                .toList();
        if (rows.isEmpty()) {
            return;
        }
        MarkdownTable table = report.table("Running times", "Train", "Path", "Seconds", "Reference", "Difference, %");
        List<Double> differences = new ArrayList<>();
        for (ReferenceRow row : rows) {
            double seconds = pointsman("", 60)
                    .run(
                            "runtime",
                            List.of(
                                    folder.resolve("trains/" + row.text("train") + ".yaml"),
                                    folder.resolve("paths/" + row.text("path") + ".yaml")))
                    .field("seconds")
                    .asDouble();
            double difference = 100 * (seconds / row.number("seconds") - 1);
            differences.add(difference);
            table.row(row.text("train"), row.text("path"), seconds, row.number("seconds"), difference);
        }
        report.targetForAll("Within 1% of the reference", differences, difference -> Math.abs(difference) <= 1);
    }
}
