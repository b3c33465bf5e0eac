package org.pointsman.benchmarks.harness;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A suite's Markdown: its tables, then each target and whether it is met. */
public final class Report {
    private record Target(String goal, String measured, boolean met) {}

    private final PrintWriter out;
    private final List<Target> targets = new ArrayList<>();
    private boolean empty = true;

    public Report(PrintWriter out) {
        this.out = out;
    }

    public MarkdownTable table(String title, String... header) {
        out.print(empty ? "" : "\n");
        empty = false;
        return new MarkdownTable(out, title, header);
    }

    public void target(String goal, String measured, boolean met) {
        targets.add(new Target(goal, measured, met));
    }

    /** A target that each of the items has to meet. */
    public <T> void targetForAll(String goal, List<T> items, Predicate<T> meets) {
        long met = items.stream().filter(meets).count();
        target(goal, met + " of " + items.size(), met == items.size());
    }

    /** Prints the targets, and returns whether all are met. */
    public boolean finish() {
        if (!targets.isEmpty()) {
            MarkdownTable table = table("Targets", "Target", "Measured", "Met");
            targets.forEach(target -> table.row(target.goal, target.measured, target.met));
        }
        return targets.stream().allMatch(Target::met);
    }

    boolean isEmpty() {
        return empty;
    }
}
