package org.pointsman.benchmarks.launch;

import org.pointsman.benchmarks.maps.BoardsSuite;
import org.pointsman.benchmarks.maps.MapsSuite;
import org.pointsman.benchmarks.maps.RailmlSuite;
import org.pointsman.benchmarks.maps.RunningTimesSuite;
import org.pointsman.benchmarks.micro.JmhCommand;
import org.pointsman.benchmarks.pddl.GeneralSuite;
import org.pointsman.benchmarks.pddl.NumericSuite;
import org.pointsman.benchmarks.pddl.TemporalSuite;
import org.pointsman.benchmarks.periodic.RobustSuite;
import org.pointsman.benchmarks.scopes.ScopesSuite;
import org.pointsman.benchmarks.serve.DeskSuite;
import org.pointsman.benchmarks.serve.ServeSuite;
import org.pointsman.benchmarks.suite.AidsSuite;
import org.pointsman.benchmarks.suite.BadDaysSuite;
import org.pointsman.benchmarks.suite.CpSatSuite;
import org.pointsman.benchmarks.suite.DayRepairSuite;
import org.pointsman.benchmarks.suite.DaysSuite;
import org.pointsman.benchmarks.suite.OperationsSuite;
import org.pointsman.benchmarks.suite.OptimiseSuite;
import org.pointsman.benchmarks.suite.PlanSuite;
import org.pointsman.benchmarks.suite.PublishedSuite;
import org.pointsman.benchmarks.suite.QualitySuite;
import org.pointsman.benchmarks.suite.RepairSuite;
import org.pointsman.benchmarks.suite.StressSuite;
import org.pointsman.benchmarks.suite.WholeDaysSuite;
import org.pointsman.benchmarks.wholeline.DddSuite;
import org.pointsman.benchmarks.wholeline.DisplibSuite;
import org.pointsman.benchmarks.wholeline.FlatlandSuite;
import org.pointsman.benchmarks.wholeline.TrpSuite;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Runs one suite. */
@Command(
        name = "benchmarks/run",
        description = "Measures whole processes, and prints Markdown. Exit code 1: a target is missed.",
        mixinStandardHelpOptions = true,
        synopsisSubcommandLabel = "SUITE",
        commandListHeading = "Suites:%n",
        subcommands = {
            PlanSuite.class,
            PublishedSuite.class,
            GeneralSuite.class,
            NumericSuite.class,
            TemporalSuite.class,
            AidsSuite.class,
            ServeSuite.class,
            DeskSuite.class,
            OptimiseSuite.class,
            CpSatSuite.class,
            DaysSuite.class,
            QualitySuite.class,
            RepairSuite.class,
            DayRepairSuite.class,
            BadDaysSuite.class,
            WholeDaysSuite.class,
            OperationsSuite.class,
            MapsSuite.class,
            BoardsSuite.class,
            RailmlSuite.class,
            RunningTimesSuite.class,
            DddSuite.class,
            DisplibSuite.class,
            TrpSuite.class,
            FlatlandSuite.class,
            ScopesSuite.class,
            RobustSuite.class,
            StressSuite.class,
            JmhCommand.class
        })
public final class BenchmarkMain {
    private BenchmarkMain() {}

    public static void main(String[] arguments) {
        CommandLine line = new CommandLine(new BenchmarkMain())
                .setExecutionExceptionHandler((failure, suite, parsed) -> {
                    suite.getErr().println("error: " + failure.getMessage());
                    return CommandLine.ExitCode.USAGE;
                });
        System.exit(line.setCaseInsensitiveEnumValuesAllowed(true).execute(arguments));
    }
}
