package org.pointsman.benchmarks.pddl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.benchmarks.harness.Enhsp;
import org.pointsman.benchmarks.harness.Execution;
import org.pointsman.benchmarks.harness.Suite;

/** A suite that plans PDDL+ tasks with no options, and has each plan checked. */
abstract class TaskSuite extends Suite {
    private static final double SECONDS = 10;
    private static final Duration CHECKING = Duration.ofMinutes(2);

    /** {@code group} is the name of the domain. */
    record Task(String group, String name, Path domain, Path problem) {}

    /** Our attempt, and who has checked its plan. */
    record Checked(Attempt attempt, @Nullable String judge) {}

    /** Plans a task. The plan is checked by VAL if its command is given and it reads the task, and else by {@code validate}. */
    final Checked plan(Task task, @Nullable String val) throws IOException, InterruptedException {
        Execution run = pointsman("", SECONDS).runPlainly("plan", List.of(task.domain, task.problem));
        if (!run.succeeded()) {
            return new Checked(
                    Attempt.failed(run.seconds(), run.refusedInput() ? Attempt.NOT_READ : run.failure()), null);
        }
        Path plan = Files.createTempFile("plan", ".txt");
        try {
            Boolean valid = val == null
                    ? null
                    : askVal(val, task, Files.writeString(plan, run.out().replaceAll(".*@PlanEND\n", "")));
            String judge = valid == null ? "validate" : "VAL";
            if (valid == null) {
                valid = pointsman("", (double) CHECKING.toSeconds())
                        .run("validate", List.of(task.domain, task.problem, Files.writeString(plan, run.out())))
                        .succeeded();
            }
            // The peer is killed at the limit, so a later plan must not count for us either.
            if (!valid || run.seconds() > limit()) {
                return new Checked(Attempt.failed(run.seconds(), valid ? "out of time" : Attempt.INVALID), judge);
            }
            return new Checked(Attempt.solved(run, ", makespan ", ", metric "), judge);
        } finally {
            Files.delete(plan);
        }
    }

    /** Null if VAL has not read the files. It then stops early, or finds that the plan names actions that it has lost. */
    private static @Nullable Boolean askVal(String val, Task task, Path plan) throws IOException, InterruptedException {
        String out = Execution.of(
                        List.of(val, task.domain.toString(), task.problem.toString(), plan.toString()),
                        Map.of(),
                        CHECKING)
                .out();
        boolean read = out.contains("Checking plan") && !out.contains("Bad plan description");
        return read ? out.contains("Plan valid") : null;
    }

    final Attempt runEnhsp(String command, Task task, String flags) throws IOException, InterruptedException {
        Execution run =
                new Enhsp(command, Duration.ofMillis((long) (limit() * 1000))).run(task.domain, task.problem, flags);
        return Enhsp.solved(run)
                ? Attempt.solved(run, "Elapsed Time: ", "Metric (Search):")
                : Attempt.failed(run.seconds(), run.exitCode() == Execution.KILLED ? "timeout" : "error");
    }

    final double limit() {
        return pointsman("", SECONDS).timeLimit();
    }

    /** The folders in a folder, by name; none if it is missing. */
    static List<Path> folders(Path parent) throws IOException {
        if (!Files.isDirectory(parent)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(parent)) {
            return children.filter(Files::isDirectory).sorted().toList();
        }
    }
}
