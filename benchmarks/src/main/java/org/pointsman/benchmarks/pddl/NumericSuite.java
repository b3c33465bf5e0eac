package org.pointsman.benchmarks.pddl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.benchmarks.harness.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The numeric track of the International Planning Competition 2023, beside ENHSP. */
@Command(name = "numeric", description = "The numeric track of IPC 2023, beside ENHSP.")
public final class NumericSuite extends TaskSuite {
    private static final String SET = "ipc2023-dataset";
    private static final int LEAST_SOLVED = 56;
    private static final List<Integer> USUAL = List.of(1, 8, 15);

    @Option(names = "--enhsp", paramLabel = "COMMAND", description = "Run ENHSP too, such as \"java -jar enhsp.jar\".")
    @Nullable
    String enhsp;

    @Option(names = "--val", paramLabel = "FILE", description = "VAL's Validate, to judge the plans.")
    @Nullable
    String val;

    @Option(names = "--instances", paramLabel = "N", split = ",", description = "Of each domain. Default: 1,8,15.")
    List<Integer> instances = USUAL;

    @Override
    protected void measure(Report report) throws IOException, InterruptedException {
        List<Task> tasks = new ArrayList<>();
        for (Path folder : folders(data.resolve(SET))) {
            for (int number : instances) {
                Task task = new Task(
                        String.valueOf(folder.getFileName()),
                        "pfile" + number,
                        folder.resolve("domain.pddl"),
                        folder.resolve("instances/pfile" + number + ".pddl"));
                if (Files.exists(task.problem()) && isPicked(SET + "/" + task.group() + "/" + task.name())) {
                    tasks.add(task);
                }
            }
        }
        if (tasks.isEmpty()) {
            return;
        }
        PeerComparison comparison = new PeerComparison(report, "ENHSP");
        int byVal = 0;
        for (Task task : tasks) {
            Checked ours = plan(task, val);
            byVal += ours.attempt().solved() && "VAL".equals(ours.judge()) ? 1 : 0;
            comparison.add(
                    task, ours.attempt(), enhsp == null ? Attempt.failed(0, "not run") : runEnhsp(enhsp, task, ""));
        }
        comparison.summarise();
        report.table("Checks", "Plans that VAL has read and accepted").row(byVal);
        if (!isNarrowed() && instances.equals(USUAL)) {
            comparison.requireSolved(LEAST_SOLVED);
        }
    }
}
