package org.pointsman.app.pddl;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.Output;
import org.pointsman.app.shell.OutputPaths;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.output.AtomicFile;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.text.PddlReader;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.planner.validation.Integration;
import org.pointsman.planner.validation.Trace;
import org.pointsman.planner.validation.Validator;
import org.pointsman.planner.validation.Verdict;
import org.pointsman.web.plot.TracePlot;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code validate} for a PDDL+ plan. */
public final class ReplayOptions {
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

    @Option(
            names = "--strict",
            description = "For a PDDL+ task: refuse simultaneous steps that interfere, as VAL does.")
    boolean strict;

    @Mixin
    final ToleranceOption tolerance = new ToleranceOption();

    /** The name of an option that was given, if any. */
    public @Nullable String given() {
        if (strict || tolerance.given != null) {
            return strict ? "--strict" : "--tolerance";
        }
        return accurate ? "--accurate" : traceFile != null ? "--trace" : null;
    }

    /** Refuses a trace file before any work. */
    public void check(List<Path> inputs, @Nullable Path output) {
        if (traceFile == null) {
            return;
        }
        if (!OutputPaths.endsIn(traceFile, ".csv") && !OutputPaths.endsIn(traceFile, ".svg")) {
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

    /** Replays the plan, presents the verdict, and returns whether the plan is valid. */
    public boolean validate(
            LiftedTask task, Source plan, StepOption option, Output output, Console console, Limits limits) {
        if (plan.text().stripLeading().startsWith("{")) {
            throw new InputException(
                    plan.name(),
                    "this is JSON, but a PDDL+ task needs a PDDL+ plan",
                    "Write one with plan -o FILE.txt.");
        }
        Double stated = option.given == null ? StepComment.read(plan.text()) : null;
        if (stated != null) {
            console.note("the plan states the integration step " + PddlPrinter.number(stated) + ", which is used");
        }
        double step = stated == null ? option.value() : stated;
        Verdict verdict = replay(task.withTolerance(tolerance.given), PddlReader.plan(plan), step, limits, console);
        output.present(new ReplayView(verdict, plan.name()));
        return verdict instanceof Verdict.Valid;
    }

    /** The trace of an invalid plan ends at its fault. */
    private Verdict replay(LiftedTask task, PddlPlan plan, double step, Limits limits, Warnings warnings) {
        Integration integration = new Integration(step, accurate);
        Validator.Interference rule = strict ? Validator.Interference.REFUSE : Validator.Interference.WARN;
        if (traceFile == null) {
            return Validator.validate(task, plan, integration, rule, null, limits, warnings);
        }
        Trace trace = new Trace();
        Verdict verdict = Validator.validate(task, plan, integration, rule, trace, limits, warnings);
        AtomicFile.write(
                traceFile, OutputPaths.endsIn(traceFile, ".svg") ? TracePlot.svg(trace) : TraceTable.csv(trace));
        return verdict;
    }
}
