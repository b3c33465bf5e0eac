package org.pointsman.app.station;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pointsman.app.check.CheckView;
import org.pointsman.app.input.DisruptionOptions;
import org.pointsman.app.input.ProblemFiles;
import org.pointsman.app.input.SheetFlags;
import org.pointsman.app.pddl.ReplayOptions;
import org.pointsman.app.pddl.StepOption;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.Output;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.station.files.PlanFile;
import org.pointsman.station.files.PlanReader;
import org.pointsman.station.model.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code pointsman validate}. */
@Command(
        description = {
            "Checks a station, a timetable, or a plan for them or for a PDDL+ task.",
            "It names every problem and violation of the rules, or the first fault of a replay."
        },
        customSynopsis = {
            "pointsman validate STATION [TIMETABLE [PLAN]] [OPTIONS]",
            "       pointsman validate DOMAIN PROBLEM [PLAN] [OPTIONS]"
        },
        footer = {"%nExample:", "  pointsman validate instances/five-platforms/{station,small}.json plan.json"})
public final class ValidateCommand extends Subcommand {
    @Parameters(
            arity = "1..3",
            index = "0..2",
            paramLabel = "FILE",
            hideParamSyntax = true,
            description = "A station and a timetable, one .dzn file, or a domain and a problem; then the plan.")
    List<Path> files = new ArrayList<>();

    @Mixin
    final SheetFlags sheets = new SheetFlags();

    @Mixin
    final DisruptionOptions disruption = new DisruptionOptions();

    @Mixin
    final StepOption step = new StepOption();

    @Mixin
    final ReplayOptions replay = new ReplayOptions();

    @Mixin
    final BufferOption buffer = new BufferOption();

    @Override
    protected ExitCode run(Console console, Limits limits) {
        Output output = new Output(console, common, disruption.besides(files));
        ProblemFiles first = ProblemFiles.open(files.get(0));
        if (files.size() == 1 || (files.size() == 2 && !first.isBenchmark())) {
            refuse(step.given(), "--step", "files without a plan");
            refuse(buffer.given, "--buffer", "files without a plan");
            return new InputInspection(limits, disruption, sheets)
                    .run(first, files.size() == 1 ? null : files.get(1), output, console);
        }
        replay.check(files, common.output());
        ProblemFiles problem = files.size() == 2 ? first : first.with(files.get(1));
        Source plan = Source.read(files.get(files.size() - 1), console);
        boolean valid = problem.isPddl()
                ? replay(problem.task(console), plan, output, console, limits)
                : check(problem.scenario(sheets, console), plan, output, console);
        return valid ? ExitCode.DONE : ExitCode.INVALID_PLAN;
    }

    private boolean replay(LiftedTask task, Source plan, Output output, Console console, Limits limits) {
        disruption.refuseForPddl();
        refuse(buffer.given, "--buffer", "a PDDL+ task");
        return replay.validate(task, plan, step, output, console, limits);
    }

    private boolean check(Scenario scenario, Source plan, Output output, Console console) {
        refuse(step.given(), "--step", "a station");
        refuse(replay.given(), String.valueOf(replay.given()), "a station");
        if (!plan.text().stripLeading().startsWith("{") && !plan.name().endsWith(".json")) {
            throw new InputException(
                    plan.name(),
                    "a station's plan is JSON, and this is not",
                    "Write one with plan -o FILE.json. Validate a PDDL+ plan against the files that encode writes.");
        }
        PlanFile file = PlanReader.read(plan, scenario, console);
        CheckView view = new CheckView(
                file.under(disruption.apply(file.situation(), console)),
                buffer.orElse(file.situation().scenario().buffer()));
        output.present(view);
        return view.valid();
    }
}
