package org.pointsman.app.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pointsman.app.shell.OutputPaths;
import org.pointsman.app.view.TracePlot;
import org.pointsman.app.view.TraceTable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.output.AtomicFile;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.planner.validation.Integration;
import org.pointsman.planner.validation.Trace;
import org.pointsman.planner.validation.Validator;
import org.pointsman.planner.validation.Verdict;
import picocli.CommandLine.Option;

/** The options of {@code validate} for a PDDL+ plan. */
final class ReplayOptions {
    @Option(
            names = "--accurate",
            description = "For a PDDL+ task: integrate accurately, and find events inside a step.")
    boolean accurate;

    @Option(
            names = "--trace",
            paramLabel = "FILE",
            description = "For a PDDL+ task: write the fluents over time, as .csv or .svg.")
    @Nullable
    Path traceFile;

    /** The name of an option that was given, if any. */
    @Nullable
    String given() {
        return accurate ? "--accurate" : traceFile != null ? "--trace" : null;
    }

    /** Refuses a trace file before any work. */
    void check(List<Path> inputs, @Nullable Path output) {
        if (traceFile == null) {
            return;
        }
        if (!endsIn(traceFile, ".csv") && !endsIn(traceFile, ".svg")) {
            throw new InputException(
                    traceFile.toString(), "the ending names no form of trace", "End the name in .csv or .svg.");
        }
        if (output != null
                && output.toAbsolutePath()
                        .normalize()
                        .equals(traceFile.toAbsolutePath().normalize())) {
            throw new InputException(traceFile.toString(), "--trace and -o name the same file", "Choose another name.");
        }
        OutputPaths.check(traceFile, inputs);
    }

    /** The trace of an invalid plan ends at its fault. */
    Verdict replay(LiftedTask task, PddlPlan plan, double step, Limits limits, Warnings warnings) {
        Integration integration = new Integration(step, accurate);
        if (traceFile == null) {
            return Validator.validate(task, plan, integration, null, limits, warnings);
        }
        Trace trace = new Trace();
        Verdict verdict = Validator.validate(task, plan, integration, trace, limits, warnings);
        AtomicFile.write(traceFile, endsIn(traceFile, ".svg") ? TracePlot.svg(trace) : TraceTable.csv(trace));
        return verdict;
    }

    private static boolean endsIn(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }
}
