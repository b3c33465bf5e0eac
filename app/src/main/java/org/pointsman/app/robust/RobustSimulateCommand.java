package org.pointsman.app.robust;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.OutputPaths;
import org.pointsman.app.shell.PositiveNumber;
import org.pointsman.app.shell.RangeCheck;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.output.AtomicFile;
import org.pointsman.periodic.model.Network;
import org.pointsman.periodic.model.NetworkParameters;
import org.pointsman.periodic.model.NetworkReader;
import org.pointsman.periodic.model.PeriodicTimetable;
import org.pointsman.periodic.model.PeriodicTimetableReader;
import org.pointsman.periodic.simulation.Breakdown;
import org.pointsman.periodic.simulation.DaySimulator;
import org.pointsman.periodic.simulation.LoggedDay;
import org.pointsman.web.chart.PeriodicPicture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pointsman robust simulate}. */
@Command(
        name = "simulate",
        description = "Runs one day of a periodic timetable.",
        customSynopsis = "pointsman robust simulate NETWORK TIMETABLE [OPTIONS]",
        modelTransformer = PeriodicOutput.Help.class,
        footer = {"%nExample:", "  pointsman robust simulate instances/three-dales/{network,timetable}.json"})
final class RobustSimulateCommand extends Subcommand {
    private static final int MOST_DEMAND = 1000;

    @Parameters(index = "0", paramLabel = "NETWORK", description = "Stations, tracks and lines, as JSON.")
    Path networkFile = Path.of("");

    @Parameters(index = "1", paramLabel = "TIMETABLE", description = "Each line's arrival minutes, as JSON.")
    Path timetableFile = Path.of("");

    @Option(names = "--trains-per-hour", paramLabel = "N", description = "On each line; a divisor of 60. Default: 1.")
    int trainsPerHour = 1;

    @Option(
            names = "--demand-factor",
            paramLabel = "X",
            converter = PositiveNumber.class,
            description = "Multiplies the passengers. Default: 1.")
    double demandFactor = 1;

    @Option(
            names = "--breakdown",
            paramLabel = "MINUTES",
            description = "One train stands still so long. --seed picks the train and the time.")
    int breakdownMinutes;

    @Option(names = "--log", paramLabel = "FILE", description = "Write every movement here, as CSV.")
    @Nullable
    Path log;

    @Override
    protected ExitCode run(Console console, Limits limits) {
        checkOptions();
        PeriodicOutput output = new PeriodicOutput(console, common, List.of(networkFile, timetableFile));
        Network network = NetworkReader.read(Source.read(networkFile, console), console);
        PeriodicTimetable timetable =
                PeriodicTimetableReader.read(Source.read(timetableFile, console), network, console);
        Breakdown breakdown = Breakdown.draw(network.rules(), breakdownMinutes, new SplittableRandom(common.seed()));
        LoggedDay day = new DaySimulator(network).log(timetable, trainsPerHour, demandFactor, breakdown);
        DayView view = new DayView(network, day, trainsPerHour, demandFactor);
        if (log != null) {
            AtomicFile.write(log, view.log());
        }
        output.present(view, () -> PeriodicPicture.of(network, trainsPerHour, day));
        return ExitCode.DONE;
    }

    private void checkOptions() {
        if (trainsPerHour < 1 || NetworkParameters.HOUR % trainsPerHour != 0) {
            throw new InputException(
                    "",
                    "--trains-per-hour " + trainsPerHour + " gives no period of whole minutes",
                    "Use 1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30 or 60.");
        }
        if (demandFactor > MOST_DEMAND) {
            throw new InputException("", "--demand-factor is out of range", "Use at most " + MOST_DEMAND + ".");
        }
        RangeCheck.of("--breakdown", breakdownMinutes, 0, NetworkParameters.DAY);
        if (log != null) {
            OutputPaths.check(log, List.of(networkFile, timetableFile));
            Path output = common.output();
            if (output != null
                    && output.toAbsolutePath()
                            .normalize()
                            .equals(log.toAbsolutePath().normalize())) {
                throw new InputException(log.toString(), "--log and -o name the same file", "Choose another name.");
            }
        }
    }
}
