package org.pointsman.benchmarks.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.benchmarks.harness.Enhsp;
import org.pointsman.benchmarks.harness.Execution;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.ReferenceRow;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.benchmarks.harness.Suite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Public PDDL+ and numeric problems, planned with no flags, beside ENHSP. */
@Command(name = "general", description = "PDDL+ and numeric problems with no flags, beside ENHSP.")
public final class GeneralSuite extends Suite {
    private static final String SET = "pddl";
    private static final String IN_STATION = "in-station";
    private static final double SECONDS = 10;
    private static final double IN_STATION_SECONDS = 5;
    private static final double CHECKING_SECONDS = 120;
    private static final int LEAST_SOLVED = 68;
    private static final int SPEED_UP = 4;
    private static final Pattern ACTION = Pattern.compile("(?m)^([\\d.]+: )?\\(");

    @Option(names = "--enhsp", paramLabel = "COMMAND", description = "Run ENHSP too, such as \"java -jar enhsp.jar\".")
    @Nullable
    String enhsp;

    /** One planner on one problem. The failure is null if it is solved. */
    private record Attempt(double seconds, long actions, @Nullable String failure) {
        boolean solved() {
            return failure == null;
        }

        Object length() {
            return failure == null ? actions : failure;
        }
    }

    /** Our attempt, whether the task was read, and whether a plan that was printed validates. */
    private record Checked(Attempt attempt, boolean read, boolean sound) {}

    private record Result(String domain, Checked checked, Attempt peer) {
        Attempt ours() {
            return checked.attempt;
        }

        boolean bothSolved() {
            return ours().solved() && peer.solved();
        }
    }

    @Override
    protected void measure(Report report) throws IOException, InterruptedException {
        List<ReferenceRow> rows = ReferenceRow.read(data.resolve(SET).resolve("enhsp.csv")).stream()
                .filter(row -> isPicked(SET + "/" + row.text("domain") + "/" + row.text("problem")))
                .toList();
        if (!rows.isEmpty()) {
            List<Result> results = problems(rows, report);
            domains(results, report);
            comparison(results, report);
        }
        inStation(report);
    }

    private List<Result> problems(List<ReferenceRow> rows, Report report) throws IOException, InterruptedException {
        MarkdownTable table = report.table(
                "Problems", "Domain", "Problem", "Actions", "Wall, s", peer() + ", actions", peer() + ", s");
        List<Result> results = new ArrayList<>();
        for (ReferenceRow row : rows) {
            Path folder = data.resolve(SET).resolve(row.text("domain"));
            Path domain = folder.resolve("domain.pddl");
            Path problem = folder.resolve(row.text("problem"));
            Checked ours = plan(domain, problem);
            Attempt peer = enhsp == null ? recorded(row) : runPeer(enhsp, domain, problem, row.text("flags"));
            table.row(
                    row.text("domain"),
                    row.text("problem"),
                    ours.attempt.length(),
                    ours.attempt.seconds,
                    peer.length(),
                    peer.seconds);
            results.add(new Result(row.text("domain"), ours, peer));
        }
        report.targetForAll("the problem is read", results, result -> result.checked.read);
        report.targetForAll("no plan fails pointsman validate", results, result -> result.checked.sound);
        return results;
    }

    private void domains(List<Result> results, Report report) {
        Map<String, List<Result>> domains = results.stream()
                .collect(Collectors.groupingBy(Result::domain, LinkedHashMap::new, Collectors.toList()));
        MarkdownTable table = report.table(
                "Domains (the last three columns are over the problems that both solve)",
                "Domain",
                "Problems",
                "Solved",
                peer(),
                "Times faster",
                "Actions",
                peer() + ", actions");
        domains.forEach((name, own) -> summarise(name, own, table));
        summarise("all", results, table);
        long solved = solved(results, Result::ours);
        if (!isNarrowed()) {
            report.target(
                    "at least " + LEAST_SOLVED + " solved",
                    solved + " of " + results.size() + ", against " + solved(results, Result::peer),
                    solved >= LEAST_SOLVED);
        }
        report.targetForAll(
                "the domain has no fewer solved than " + peer(),
                List.copyOf(domains.values()),
                own -> solved(own, Result::ours) >= solved(own, Result::peer));
    }

    private static void summarise(String name, List<Result> results, MarkdownTable table) {
        List<Result> both = results.stream().filter(Result::bothSolved).toList();
        table.row(
                name,
                results.size(),
                solved(results, Result::ours),
                solved(results, Result::peer),
                both.isEmpty() ? null : speedUp(both),
                both.isEmpty() ? null : actions(both, Result::ours),
                both.isEmpty() ? null : actions(both, Result::peer));
    }

    private void comparison(List<Result> results, Report report) {
        List<Result> both = results.stream().filter(Result::bothSolved).toList();
        Map<Boolean, List<Result>> slow =
                both.stream().collect(Collectors.partitioningBy(result -> result.peer.seconds > 1));
        speedTarget(
                "at least " + SPEED_UP + " times faster where " + peer() + " needs over a second",
                slow.getOrDefault(true, List.of()),
                SPEED_UP,
                report);
        speedTarget("no slower on the rest", slow.getOrDefault(false, List.of()), 1, report);
        long ours = actions(both, Result::ours);
        long theirs = actions(both, Result::peer);
        report.target("plans no longer in total", ours + " actions, against " + theirs, ours <= theirs);
    }

    private static void speedTarget(String goal, List<Result> results, double least, Report report) {
        if (!results.isEmpty()) {
            double speedUp = speedUp(results);
            String measured = String.format(Locale.ROOT, "%.2f times, geometric mean of %d", speedUp, results.size());
            report.target(goal, measured, speedUp >= least);
        }
    }

    private void inStation(Report report) throws IOException, InterruptedException {
        Path folder = data.resolve(SET).resolve(IN_STATION);
        List<String> names = ReferenceRow.read(folder.resolve("enhsp.csv")).stream()
                .map(row -> row.text("instance"))
                .filter(name -> isPicked(SET + "/" + IN_STATION + "/" + name))
                .toList();
        if (names.isEmpty()) {
            return;
        }
        MarkdownTable table = report.table("In-station tasks without heuristics files", "Task", "Actions", "Wall, s");
        List<Attempt> attempts = new ArrayList<>();
        for (String name : names) {
            Path task = folder.resolve(name);
            Attempt attempt = plan(task.resolve("domain.pddl"), task.resolve("problem.pddl")).attempt;
            table.row(name, attempt.length(), attempt.seconds);
            attempts.add(attempt);
        }
        report.targetForAll(
                "the in-station task is solved within " + (int) IN_STATION_SECONDS + " s",
                attempts,
                attempt -> attempt.solved() && attempt.seconds <= IN_STATION_SECONDS);
    }

    private Checked plan(Path domain, Path problem) throws IOException, InterruptedException {
        Execution run = pointsman("", SECONDS).runPlainly("plan", List.of(domain, problem));
        if (!run.succeeded()) {
            return new Checked(new Attempt(run.seconds(), 0, run.failure()), !run.refusedInput(), true);
        }
        Path plan = Files.writeString(Files.createTempFile("plan", ".txt"), run.out());
        try {
            boolean valid = pointsman("", CHECKING_SECONDS)
                    .run("validate", List.of(domain, problem, plan))
                    .succeeded();
            // The peer is killed at the limit, so a later plan must not count for us either.
            String failure = !valid ? "INVALID" : run.seconds() > limit() ? "out of time" : null;
            return new Checked(new Attempt(run.seconds(), actions(run), failure), true, valid);
        } finally {
            Files.delete(plan);
        }
    }

    private Attempt runPeer(String command, Path domain, Path problem, String flags)
            throws IOException, InterruptedException {
        Execution run = new Enhsp(command, Duration.ofMillis((long) (limit() * 1000)))
                .run(domain, problem, flags.equals("default") ? "" : flags);
        String failure = run.exitCode() == Execution.KILLED ? "timeout" : "error";
        return new Attempt(run.seconds(), actions(run), Enhsp.solved(run) ? null : failure);
    }

    private static Attempt recorded(ReferenceRow row) {
        return row.text("solved").equals("yes")
                ? new Attempt(row.number("wall_s"), row.whole("plan_length"), null)
                : new Attempt(row.number("wall_s"), 0, row.text("solved"));
    }

    /** ENHSP's own Plan-Length counts steps of time too. */
    private static long actions(Execution run) {
        return ACTION.matcher(run.out().substring(Math.max(0, run.out().indexOf("Found Plan:"))))
                .results()
                .count();
    }

    private static long actions(List<Result> results, Function<Result, Attempt> planner) {
        return results.stream().map(planner).mapToLong(Attempt::actions).sum();
    }

    private static long solved(List<Result> results, Function<Result, Attempt> planner) {
        return results.stream().map(planner).filter(Attempt::solved).count();
    }

    private static double speedUp(List<Result> results) {
        return Math.exp(results.stream()
                .mapToDouble(result -> Math.log(result.peer.seconds / result.ours().seconds))
                .average()
                .orElseThrow());
    }

    private double limit() {
        return pointsman("", SECONDS).timeLimit();
    }

    private String peer() {
        return enhsp == null ? "ENHSP (recorded)" : "ENHSP";
    }
}
