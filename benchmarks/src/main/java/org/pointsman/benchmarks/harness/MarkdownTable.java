package org.pointsman.benchmarks.harness;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A table that prints each row as it comes, so that a long run shows its progress. */
public final class MarkdownTable {
    private final PrintWriter out;

    MarkdownTable(PrintWriter out, String title, String... header) {
        this.out = out;
        out.print("## " + title + "\n\n");
        row((Object[]) header);
        out.print("|" + "---|".repeat(header.length) + "\n");
        out.flush();
    }

    /** A null prints as a dash, a double with two decimals, a boolean as yes or no. */
    public void row(@Nullable Object... cells) {
        StringJoiner line = new StringJoiner(" | ", "| ", " |\n");
        for (Object cell : cells) {
            line.add(show(cell));
        }
        out.print(line);
        out.flush();
    }

    private static String show(@Nullable Object cell) {
        if (cell instanceof Double number) {
            return String.format(Locale.ROOT, "%.2f", number);
        } else if (cell instanceof Boolean truth) {
            return truth ? "yes" : "NO";
        }
        return cell == null ? "-" : cell.toString().replace("|", "\\|");
    }
}
