package org.pointsman.benchmarks.pddl;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.Report;

/** The tables of a suite in which Pointsman and a peer plan the same problems. */
final class PeerComparison {
    record Row(String domain, Attempt ours, Attempt peer) {
        boolean bothSolved() {
            return ours.solved() && peer.solved();
        }
    }

    private final Report report;
    private final String peer;
    private final MarkdownTable problems;
    private final List<Row> rows = new ArrayList<>();

    PeerComparison(Report report, String peer) {
        this.report = report;
        this.peer = peer;
        problems = report.table(
                "Problems",
                "Domain",
                "Problem",
                "Actions",
                "Makespan",
                "Metric",
                "Wall, s",
                peer + ", actions",
                peer + ", makespan",
                peer + ", metric",
                peer + ", s");
    }

    /** The peer's metric is shown only where the problem has one, since ENHSP otherwise prints the plan's length. */
    void add(TaskSuite.Task task, Attempt ours, Attempt theirs) {
        problems.row(
                task.group(),
                task.name(),
                ours.length(),
                ours.shownMakespan(),
                ours.metric(),
                ours.seconds(),
                theirs.length(),
                theirs.shownMakespan(),
                ours.metric() == null ? null : theirs.metric(),
                theirs.seconds());
        rows.add(new Row(task.group(), ours, theirs));
    }

    List<Row> rows() {
        return rows;
    }

    /** Prints the table by domain, and states the targets that every such suite has. */
    void summarise() {
        Map<String, List<Row>> domains =
                rows.stream().collect(Collectors.groupingBy(Row::domain, LinkedHashMap::new, Collectors.toList()));
        MarkdownTable table = report.table(
                "Domains (from the speed on, over the problems that both solve; ratios are geometric means)",
                "Domain",
                "Problems",
                "Solved",
                peer,
                "Times faster",
                "Actions",
                peer + ", actions",
                "Makespan, ours / theirs",
                "Metric, ours / theirs");
        domains.forEach((name, own) -> summarise(name, own, table));
        summarise("all", rows, table);
        report.targetForAll("no plan is invalid", rows, row -> !Attempt.INVALID.equals(row.ours.failure()));
        report.targetForAll(
                "the domain has no fewer solved than " + peer,
                List.copyOf(domains.values()),
                own -> solved(own, Row::ours) >= solved(own, Row::peer));
    }

    void requireSolved(int least) {
        long solved = solved(rows, Row::ours);
        report.target(
                "at least " + least + " solved",
                solved + " of " + rows.size() + ", against " + solved(rows, Row::peer),
                solved >= least);
    }

    private static void summarise(String name, List<Row> rows, MarkdownTable table) {
        List<Row> both = rows.stream().filter(Row::bothSolved).toList();
        table.row(
                name,
                rows.size(),
                solved(rows, Row::ours),
                solved(rows, Row::peer),
                speedUp(both),
                both.isEmpty() ? null : actions(both, Row::ours),
                both.isEmpty() ? null : actions(both, Row::peer),
                ratio(both, Attempt::shownMakespan),
                ratio(both, Attempt::metric));
    }

    static long actions(List<Row> rows, Function<Row, Attempt> planner) {
        return rows.stream().map(planner).mapToLong(Attempt::actions).sum();
    }

    private static long solved(List<Row> rows, Function<Row, Attempt> planner) {
        return rows.stream().map(planner).filter(Attempt::solved).count();
    }

    static @Nullable Double speedUp(List<Row> rows) {
        return ratio(rows, attempt -> 1 / attempt.seconds());
    }

    /** The geometric mean of ours over theirs, where both are above 0; null if they never are. */
    static @Nullable Double ratio(List<Row> rows, Function<Attempt, @Nullable Double> figure) {
        double sum = 0;
        int count = 0;
        for (Row row : rows) {
            Double ours = figure.apply(row.ours);
            Double theirs = figure.apply(row.peer);
            if (ours != null && theirs != null && ours > 0 && theirs > 0) {
                sum += Math.log(ours / theirs);
                count++;
            }
        }
        return count == 0 ? null : Math.exp(sum / count);
    }
}
