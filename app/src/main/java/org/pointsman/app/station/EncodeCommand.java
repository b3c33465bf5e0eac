package org.pointsman.app.station;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pointsman.app.input.DisruptionOptions;
import org.pointsman.app.input.ProblemFiles;
import org.pointsman.app.input.SheetFlags;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.InputException;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.station.files.DisruptedScenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pointsman encode}. */
@Command(
        description = {
            "Writes a station's trains as a grounded PDDL+ task.",
            "The folder of -o gets domain.pddl, problem.pddl and heuristic.json."
        },
        customSynopsis = "pointsman encode STATION TIMETABLE -o DIR [OPTIONS]",
        footer = {"%nExample:", "  pointsman encode instances/five-platforms/{station,small}.json -o task"})
public final class EncodeCommand extends Subcommand {
    @Parameters(
            arity = "1..2",
            index = "0..1",
            paramLabel = "FILE",
            hideParamSyntax = true,
            description = "A station and a timetable, or one .dzn file.")
    List<Path> files = new ArrayList<>();

    @Mixin
    final SheetFlags sheets = new SheetFlags();

    @Mixin
    final DisruptionOptions disruption = new DisruptionOptions();

    @Mixin
    final DomainOption domain = new DomainOption();

    @Mixin
    final BufferOption buffer = new BufferOption();

    @Option(
            names = "--from-first-train",
            description =
                    "Start the clock a second before the first train, not at midnight, so that other planners can solve the task.")
    boolean fromFirstTrain;

    @Override
    protected ExitCode run(Console console, Limits limits) {
        Path folder = common.output();
        if (folder == null) {
            throw new InputException("", "encode needs a folder to write to", "Add -o DIR.");
        }
        TaskFolder target = new TaskFolder(folder, disruption.besides(files), domain.file());

        DisruptedScenario situation = disruption
                .apply(ProblemFiles.read(files).scenario(sheets, console), console)
                .withBuffer(buffer.orElse(0));
        Dispatcher dispatcher = new Dispatcher(situation.scenario(), domain.read(console));
        target.write(
                fromFirstTrain
                        ? dispatcher.encodeFromFirstTrain(limits)
                        : dispatcher.encode(dispatcher.domain(), limits));
        EncodingView view =
                new EncodingView(target.domain(), target.problem(), target.heuristic(), dispatcher.unserved());
        console.result(common.json() ? view.json() : view.readable());
        return view.unserved().isEmpty() ? ExitCode.DONE : ExitCode.NO_PLAN;
    }
}
