package org.pointsman.app.pages;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pointsman.app.check.CheckView;
import org.pointsman.app.input.DisruptionOptions;
import org.pointsman.app.input.ProblemFiles;
import org.pointsman.app.input.SheetFlags;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.OutputPaths;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.common.output.AtomicFile;
import org.pointsman.dispatcher.criticality.Criticality;
import org.pointsman.dispatcher.criticality.CriticalityStudy;
import org.pointsman.station.model.Scenario;
import org.pointsman.web.page.ReportPage;
import org.pointsman.web.picture.GivenPlan;
import org.pointsman.web.picture.OccupationSvg;
import org.pointsman.web.picture.Picture;
import org.pointsman.web.picture.PlanInspection;
import org.pointsman.web.picture.TimeWindow;
import org.pointsman.web.view.CriticalityView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pointsman report}. */
@Command(
        description = {
            "Draws a plan, valid or not.",
            "-o FILE.html writes all views as one page, and -o FILE.svg the platform occupation diagram."
        },
        customSynopsis = "pointsman report STATION TIMETABLE PLAN -o FILE [OPTIONS]",
        footer = {
            "%nExample:",
            "  pointsman report instances/five-platforms/{station,small}.json plan.json -o plan.html"
        })
public final class ReportCommand extends Subcommand {
    /** Ranking plans the timetable once for each segment, which takes too long for more trains unless asked for. */
    private static final int MOST_TRAINS_FOR_CRITICALITY = 60;

    private static final Duration USUAL_CRITICALITY_TIME = Duration.ofSeconds(5);

    @Parameters(
            arity = "2..3",
            index = "0..2",
            paramLabel = "FILE",
            hideParamSyntax = true,
            description = "A station and a timetable, or one .dzn file; then the plan, as JSON or PDDL+.")
    List<Path> files = new ArrayList<>();

    @Mixin
    final SheetFlags sheets = new SheetFlags();

    @Mixin
    final DisruptionOptions disruption = new DisruptionOptions();

    @Option(
            names = "--criticality",
            negatable = true,
            description = "Rank the track for the page. Default: for up to 60 trains, if it takes under 5 s.")
    @Nullable
    Boolean criticality;

    @Option(
            names = "--from",
            paramLabel = "H:MM",
            converter = ClockTime.class,
            description = "The start of the window that the SVG shows and the page prints.")
    @Nullable
    Integer from;

    @Option(
            names = "--until",
            paramLabel = "H:MM",
            converter = ClockTime.class,
            description = "Its end. Default: the whole day.")
    @Nullable
    Integer until;

    @Override
    protected ExitCode run(Console console, Limits limits) {
        Path output = common.output();
        String name = String.valueOf(output).toLowerCase(Locale.ROOT);
        if (output == null || !(name.endsWith(".html") || name.endsWith(".svg"))) {
            throw new InputException(
                    "", "report needs a file to write that ends in .html or .svg", "Add -o plan.html.");
        }
        TimeWindow window = new TimeWindow(from, until);
        OutputPaths.check(output, disruption.besides(files));
        Scenario scenario =
                ProblemFiles.read(files.subList(0, files.size() - 1)).scenario(sheets, console);
        GivenPlan given = GivenPlan.read(Source.read(files.get(files.size() - 1)), scenario, console);
        given = given.under(disruption.apply(given.situation(), console));
        Picture picture = new PlanInspection(given).picture(List.of());
        AtomicFile.write(
                output,
                name.endsWith(".svg")
                        ? OccupationSvg.of(picture, window)
                        : ReportPage.of(picture, ranking(scenario, console, limits), window));
        CheckView verdict = new CheckView(given.file());
        console.result(common.json() ? verdict.json() : verdict.readable());
        return verdict.valid() ? ExitCode.DONE : ExitCode.INVALID_PLAN;
    }

    private @Nullable String ranking(Scenario scenario, Console console, Limits limits) {
        if (criticality == null ? scenario.trains().size() > MOST_TRAINS_FOR_CRITICALITY : !criticality) {
            return null;
        }
        Limits allowed = criticality == null ? limits.within(USUAL_CRITICALITY_TIME) : limits;
        try {
            List<Criticality> ranking =
                    new CriticalityStudy(scenario.station()).run(List.of(scenario.timetable()), allowed);
            return new CriticalityView(ranking, 1, "").json();
        } catch (LimitException limit) {
            console.note(
                    "warning: ranking the track was cut short, so the report has no criticality.\n  With --criticality it may take as long as it needs.");
        } catch (NoPlanException noPlan) {
            console.note("warning: the report has no criticality: " + noPlan.getMessage());
        }
        return null;
    }
}
