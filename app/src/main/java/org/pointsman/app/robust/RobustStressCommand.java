package org.pointsman.app.robust;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.app.check.CheckView;
import org.pointsman.app.input.ProblemFiles;
import org.pointsman.app.input.SheetFlags;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.Output;
import org.pointsman.app.shell.SearchMeter;
import org.pointsman.app.shell.SearchTime;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.simulation.DelayModel;
import org.pointsman.dispatcher.simulation.StressResult;
import org.pointsman.dispatcher.simulation.StressStudy;
import org.pointsman.station.files.PlanFile;
import org.pointsman.station.files.PlanReader;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.rules.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pointsman robust stress}. */
@Command(
        name = "stress",
        description = "Runs a station's plan through days of random delays, in the planned order and with repair.",
        customSynopsis = "pointsman robust stress STATION TIMETABLE PLAN [OPTIONS]",
        footer = {"%nExample:", "  pointsman robust stress instances/wrenfield-cross/{station,busy}.json plan.json"})
final class RobustStressCommand extends Subcommand {
    private static final int MAX_DAYS = 1_000_000;
    private static final int MAX_SECONDS = 86_400;

    @Parameters(
            arity = "2..3",
            index = "0..2",
            paramLabel = "FILE",
            hideParamSyntax = true,
            description = "A station and a timetable, or one .dzn file; then the plan.")
    List<Path> files = new ArrayList<>();

    @Mixin
    final SheetFlags sheets = new SheetFlags();

    @Option(names = "--days", paramLabel = "N", description = "How many days to run. Default: 1000.")
    int days = 1000;

    @Option(
            names = "--repaired-days",
            paramLabel = "N",
            description = "How many of them to repair too. Default: 4 to 200, fewer for more trains.")
    @Nullable
    Integer repairedDays;

    @Option(names = "--no-repair", description = "Run the planned order alone.")
    boolean noRepair;

    @Option(
            names = "--entry-share",
            paramLabel = "SHARE",
            description = "The share of trains that enter late, from 0 to 1. Default: 0.2.")
    double entryShare = 0.2;

    @Option(names = "--entry-mean", paramLabel = "SECONDS", description = "Their mean delay. Default: 120.")
    double entryMean = 120;

    @Option(
            names = "--dwell-share",
            paramLabel = "SHARE",
            description = "The share of trains that need longer at the platform. Default: 0.1.")
    double dwellShare = 0.1;

    @Option(names = "--dwell-mean", paramLabel = "SECONDS", description = "Their mean delay. Default: 60.")
    double dwellMean = 60;

    @Option(
            names = "--threshold",
            paramLabel = "SECONDS",
            description = "How late a punctual train may be. Default: 180.")
    int threshold = 180;

    @Override
    protected ExitCode run(Console console, Limits limits) {
        checkOptions();
        Output output = new Output(console, common, files);
        Scenario undisturbed =
                ProblemFiles.read(files.subList(0, files.size() - 1)).scenario(sheets, console);
        PlanFile file = PlanReader.read(Source.read(files.get(files.size() - 1), console), undisturbed, console);
        CheckView verdict = new CheckView(file);
        if (!verdict.valid()) {
            console.result(common.json() ? verdict.json() : verdict.readable());
            return ExitCode.INVALID_PLAN;
        }
        Scenario scenario = file.situation().scenario();
        StressStudy.Settings settings = settings(file.plan());
        StressStudy study = new StressStudy(scenario, file.plan(), settings);
        StressResult result;
        try (SearchMeter meter = SearchMeter.start(console, false)) {
            meter.describeAlone(() -> study.keptDays() + " of " + days + " days run, " + study.repairedDays() + " of "
                    + settings.repairedDays() + " repaired");
            result = study.run(common.hasTimeLimit() ? limits.within(SearchTime.of(common, 0, age())) : limits);
        }
        output.present(
                new StressView(settings, Figures.of(scenario, file.plan()).cost(), result));
        return ExitCode.DONE;
    }

    private StressStudy.Settings settings(Plan plan) {
        DelayModel model = new DelayModel(
                new DelayModel.Risk(entryShare, entryMean), new DelayModel.Risk(dwellShare, dwellMean), common.seed());
        int repairs = repairedDays == null ? Math.min(days, StressStudy.usualRepairs(plan)) : repairedDays;
        return new StressStudy.Settings(model, days, noRepair ? 0 : repairs, threshold);
    }

    private void checkOptions() {
        check("--days", days, 1, MAX_DAYS);
        if (noRepair) {
            refuse(repairedDays, "--repaired-days", "a run with --no-repair");
        } else if (repairedDays != null) {
            check("--repaired-days", repairedDays, 0, days);
        }
        check("--entry-share", entryShare, 0, 1);
        check("--entry-mean", entryMean, 0, MAX_SECONDS);
        check("--dwell-share", dwellShare, 0, 1);
        check("--dwell-mean", dwellMean, 0, MAX_SECONDS);
        check("--threshold", threshold, 0, MAX_SECONDS);
    }

    private static void check(String option, Number value, int least, int most) {
        if (!(value.doubleValue() >= least && value.doubleValue() <= most)) {
            throw new InputException("", option + " is " + value, "Give a number from " + least + " to " + most + ".");
        }
    }
}
