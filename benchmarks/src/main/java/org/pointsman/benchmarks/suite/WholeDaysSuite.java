package org.pointsman.benchmarks.suite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pointsman.benchmarks.harness.Execution;
import org.pointsman.benchmarks.harness.Instance;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.ReferenceRow;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.benchmarks.harness.Suite;
import picocli.CommandLine.Command;

/** How near {@code plan} comes to the best plans of whole days, and how soon {@code optimise} closes in on them. */
@Command(name = "whole-days", description = "plan and optimise on whole days.")
public final class WholeDaysSuite extends Suite {
    private static final String HEAP = "-Xmx1g";

    @Override
    protected void measure(Report report) throws IOException, InterruptedException {
        List<Instance> days = new ArrayList<>(
                instances("junction", instance -> instance.name().endsWith("-day")));
        days.addAll(instances("liverpool-street", instance -> instance.name().contains("weekday")));
        Path rough = data.resolve("koeln-rough");
        if (isPicked("koeln-rough/day")) {
            days.add(new Instance(
                    "koeln-rough/day",
                    rough.resolve("station.json"),
                    rough.resolve("timetables/day.json"),
                    new ReferenceRow(rough, Map.of())));
        }
        if (!days.isEmpty()) {
            compare(report, days);
        }
    }

    private void compare(Report report, List<Instance> days) throws IOException, InterruptedException {
        MarkdownTable table = report.table(
                "Whole days, 1 GB of heap",
                "Timetable",
                "plan: delay",
                "over the best, %",
                "Wall, s",
                "optimise, 30 s: delay",
                "Bound on the delay",
                "Gap, %",
                "Best known before",
                "Valid");
        for (Instance day : days) {
            Execution planned = pointsman(HEAP, 60).runWithoutLimit("plan", List.of(day.station(), day.timetable()));
            Execution optimised = pointsman(HEAP, 30).run("optimise", day);
            long quick = planned.field("delay").asLong(Long.MAX_VALUE);
            long delay = optimised.field("delay").asLong(Long.MAX_VALUE);
            long bound = optimised.field("lowerBound").asLong()
                    - optimised.field("ideal").asLong();
            Long known = day.name().startsWith("koeln-rough")
                    ? null
                    : day.reference().whole("cost") - day.reference().whole("ideal");
            long best = known == null ? delay : Math.min(delay, known);
            double excess = 100.0 * (quick - best) / best;
            double gap = 100.0 * (delay - bound) / delay;
            boolean valid = isValid(day, planned) && isValid(day, optimised);
            table.row(day.name(), quick, excess, planned.seconds(), delay, bound, gap, known, valid);
            report.target(
                    day.name() + ": plan within 10% of the best delay in 2 s",
                    String.format(Locale.ROOT, "%.1f%% in %.2f s", excess, planned.seconds()),
                    valid && excess <= 10 && planned.seconds() <= 2);
            if (day.name().endsWith("delayed-1") || known == null) {
                report.target(
                        day.name() + ": proven within 3% of its delay in 30 s",
                        String.format(Locale.ROOT, "%.1f%%", gap),
                        gap <= 3);
            }
        }
    }
}
