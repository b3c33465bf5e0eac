package org.pointsman.benchmarks.pddl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The temporal domains of the International Planning Competitions of 2002 to 2008, and match-cellar of 2011. */
@Command(name = "temporal", description = "The temporal domains of IPC 2002 to 2008, and match-cellar.")
public final class TemporalSuite extends TaskSuite {
    private static final String SET = "pddl-instances";
    private static final Pattern DOMAINS = Pattern.compile(
            "ipc-2002/.*-time-.*automatic|ipc-200[468]/(?!.*preferences).*-(time|temporal)(-.*)?|ipc-2011/match-cellar.*");
    private static final int LEAST_PERCENT = 85;

    @Option(names = "--val", paramLabel = "FILE", description = "VAL's Validate, to judge the plans.")
    @Nullable
    String val;

    @Option(names = "--instances", paramLabel = "N", split = ",", description = "Of each domain. Default: 1,5,9.")
    List<Integer> instances = List.of(1, 5, 9);

    @Override
    protected void measure(Report report) throws IOException, InterruptedException {
        List<Task> tasks = tasks();
        if (tasks.isEmpty()) {
            return;
        }
        MarkdownTable table =
                report.table("Problems", "Domain", "Problem", "Actions", "Makespan", "Metric", "Wall, s", "Checked by");
        List<Attempt> attempts = new ArrayList<>();
        for (Task task : tasks) {
            Checked checked = plan(task, val);
            Attempt attempt = checked.attempt();
            table.row(
                    task.group(),
                    task.name(),
                    attempt.length(),
                    attempt.shownMakespan(),
                    attempt.metric(),
                    attempt.seconds(),
                    checked.judge());
            attempts.add(attempt);
        }
        long solved = attempts.stream().filter(Attempt::solved).count();
        report.target(
                "at least " + LEAST_PERCENT + "% solved",
                solved + " of " + attempts.size(),
                100 * solved >= (long) LEAST_PERCENT * attempts.size());
        report.targetForAll("no plan is invalid", attempts, attempt -> !Attempt.INVALID.equals(attempt.failure()));
    }

    private List<Task> tasks() throws IOException {
        List<Task> tasks = new ArrayList<>();
        for (Path year : folders(data.resolve(SET))) {
            for (Path folder : folders(year.resolve("domains"))) {
                String group = year.getFileName() + "/" + folder.getFileName();
                for (int number : DOMAINS.matcher(group).matches() ? instances : List.<Integer>of()) {
                    Path shared = folder.resolve("domain.pddl");
                    Task task = new Task(
                            group,
                            "instance-" + number,
                            Files.exists(shared) ? shared : folder.resolve("domains/domain-" + number + ".pddl"),
                            folder.resolve("instances/instance-" + number + ".pddl"));
                    if (Files.exists(task.problem()) && isPicked(SET + "/" + group + "/" + task.name())) {
                        tasks.add(task);
                    }
                }
            }
        }
        return tasks;
    }
}
