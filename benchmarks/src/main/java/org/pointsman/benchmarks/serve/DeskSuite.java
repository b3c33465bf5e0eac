package org.pointsman.benchmarks.serve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.pointsman.benchmarks.harness.PointsmanProcess;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.benchmarks.harness.Suite;
import picocli.CommandLine.Command;

/** A desk through a whole day of events with many browsers watching, and a desk that keeps being killed. */
@Command(name = "desk", description = "A day of events at a desk with 16 clients (day), and 100 kills (kills).")
public final class DeskSuite extends Suite {
    @Override
    protected void measure(Report report) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("pointsman-desk");
        try {
            if (isPicked("day")) {
                new DeskDay(pointsman("-Xmx512m", 60), data.resolve("liverpool-street"), folder.resolve("day"))
                        .measure(report);
            }
            if (isPicked("kills")) {
                // Such short-lived servers gain nothing from the optimising compiler. A killed one cannot delete the
                // SQLite library that it has unpacked, so that goes into the folder too.
                PointsmanProcess product =
                        pointsman("-Xmx512m -XX:TieredStopAtLevel=1 -Dorg.sqlite.tmpdir=" + folder, 60);
                new DeskKills(product, data.resolve("liverpool-street"), folder.resolve("kills")).measure(report);
            }
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
