package org.pointsman.benchmarks.wholeline;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.PointsmanProcess;
import org.pointsman.benchmarks.harness.ReferenceRow;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.benchmarks.harness.Suite;
import picocli.CommandLine.Command;

/** {@code line solve} on the Train Rescheduling Problem, by delaying alone and with rerouting. */
@Command(
        name = "trp",
        description = "line solve on the Madrid files, 10 s each and 60 s for the day, with and without --reroute.")
public final class TrpSuite extends Suite {
    private static final int HOUR_SECONDS = 10;
    private static final int DAY_SECONDS = 60;
    private static final int MOST_TRAINS_IN_AN_HOUR = 100;

    private record Measured(long reference, LineSolve delaying, LineSolve rerouting) {}

    @Override
    protected void measure(Report report) throws IOException, InterruptedException {
        List<ReferenceRow> rows = ReferenceRow.read(data.resolve("trp/reference.csv")).stream()
                .filter(row -> isPicked("trp/" + row.text("instance")))
                .toList();
        if (rows.isEmpty()) {
            return;
        }
        MarkdownTable table = report.table(
                "Train Rescheduling Problem",
                "Instance",
                "Trains",
                "Reference",
                "Delaying",
                "Status",
                "First, s",
                "Wall, s",
                "Rerouting",
                "Status",
                "First, s",
                "Wall, s");
        List<Measured> all = new ArrayList<>();
        for (ReferenceRow row : rows) {
            Path file = data.resolve("trp").resolve(row.text("instance"));
            PointsmanProcess product =
                    pointsman("", row.whole("trains") > MOST_TRAINS_IN_AN_HOUR ? DAY_SECONDS : HOUR_SECONDS);
            long reference = row.whole("best_total_end_delay");
            LineSolve delaying = LineSolve.of(product, file);
            LineSolve rerouting = LineSolve.of(product, file, "--reroute");
            all.add(new Measured(reference, delaying, rerouting));
            table.row(
                    row.text("instance"),
                    row.text("trains"),
                    reference,
                    delaying.cost(),
                    delaying.status(),
                    delaying.firstSeconds(),
                    delaying.seconds(),
                    rerouting.cost(),
                    rerouting.status(),
                    rerouting.firstSeconds(),
                    rerouting.seconds());
        }
        report.targetForAll(
                "Both runs end within the time limit", all, one -> one.delaying.inTime() && one.rerouting.inTime());
        report.targetForAll("Delaying is no worse than the reference", all, one -> one.delaying.reaches(one.reference));
        report.targetForAll(
                "Rerouting is no worse than delaying",
                all,
                one -> one.rerouting.reaches(requireNonNullElse(one.delaying.cost(), Long.MAX_VALUE)));
    }
}
