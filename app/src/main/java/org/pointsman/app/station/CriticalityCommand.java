package org.pointsman.app.station;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pointsman.app.input.ProblemFiles;
import org.pointsman.app.input.SheetFlags;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.Output;
import org.pointsman.app.shell.SearchMeter;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.criticality.CriticalityStudy;
import org.pointsman.station.files.TimetableFiles;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Timetable;
import org.pointsman.web.view.CriticalityView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pointsman criticality}. */
@Command(
        description = "Ranks the segments and platforms by what their loss would do to some timetables.",
        customSynopsis = "pointsman criticality STATION TIMETABLE... [OPTIONS]",
        footer = {
            "%nExample:",
            "  pointsman criticality instances/five-platforms/{station,small,busy}.json -o ranking.csv"
        })
public final class CriticalityCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            hideParamSyntax = true,
            description = "A station and timetables, or one .dzn file.")
    List<Path> files = new ArrayList<>();

    @Mixin
    final SheetFlags sheets = new SheetFlags();

    @Option(names = "--stats", description = "Print nodes, solve time and peak heap on standard error.")
    boolean stats;

    @Override
    protected ExitCode run(Console console, Limits limits) {
        Output output = new Output(console, common, files);
        int pair = Math.min(2, files.size());
        Scenario first = ProblemFiles.read(files.subList(0, pair)).scenario(sheets, console);
        List<Timetable> timetables = new ArrayList<>(List.of(first.timetable()));
        for (Path file : files.subList(pair, files.size())) {
            timetables.add(TimetableFiles.read(
                    file.toString(), Source.bytes(file), sheets.options(), first.station(), console));
        }
        CriticalityStudy study = new CriticalityStudy(first.station());
        CriticalityView view;
        try (SearchMeter meter = SearchMeter.start(console, stats)) {
            meter.watch(study.statistics());
            meter.describe(() -> study.done() + " of " + study.size() + " assessed");
            view = new CriticalityView(study.run(timetables, limits), timetables.size(), meter.summary());
        }
        output.present(view);
        return ExitCode.DONE;
    }
}
