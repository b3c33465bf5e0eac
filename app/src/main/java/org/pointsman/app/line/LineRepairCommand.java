package org.pointsman.app.line;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.EnumConverter;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.RangeCheck;
import org.pointsman.app.shell.SearchTime;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.progress.Progress;
import org.pointsman.line.check.ScheduleChecker;
import org.pointsman.line.check.ScheduleViolation;
import org.pointsman.line.format.base.InvalidSolutionException;
import org.pointsman.line.format.base.LineFile;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.Schedule;
import org.pointsman.line.repair.LineIncident;
import org.pointsman.line.repair.LineRepair;
import org.pointsman.line.repair.LineRepairer;
import org.pointsman.line.repair.Malfunction;
import org.pointsman.line.repair.RelaxedFile;
import org.pointsman.line.repair.RepairWeights;
import org.pointsman.line.repair.Scope;
import org.pointsman.line.search.LineResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pointsman line repair}. */
@Command(
        name = "repair",
        description = {
            "Repairs a line's schedule after a train has broken down, with the least lateness and route changes.",
            "Without --time-limit it stops at a proof or when it finds nothing better, and after 60 s at most."
        },
        customSynopsis = "pointsman line repair PROBLEM SOLUTION --malfunction TRAIN,TIME,DURATION [OPTIONS]",
        modelTransformer = LineOutput.Help.class,
        footer = {
            "%nExample:",
            "  pointsman line repair instances/passing-loop/grid.lp solution.json --malfunction 0,3,20 -o repaired.json"
        })
final class LineRepairCommand extends Subcommand {
    /** Without a time limit, the search ends after this long at the latest. */
    private static final double MOST_SECONDS = 60;

    /**
     * The search stops once it has found nothing better for this long, or for {@link #STALL_PER_TRAIN} per train if that
     * is longer. A longer wait finds cheaper repairs, and delays every answer that has no proof.
     */
    private static final Duration STALL = Duration.ofSeconds(3);

    private static final Duration STALL_PER_TRAIN = Duration.ofMillis(30);
    private static final int MOST_WEIGHT = 1_000_000;

    @Parameters(index = "0", paramLabel = "PROBLEM", description = LineFormatOptions.PROBLEM)
    Path problem = Path.of("");

    @Parameters(index = "1", paramLabel = "SOLUTION", description = "The schedule in force, in that format's own form.")
    Path solution = Path.of("");

    @Option(
            names = "--malfunction",
            required = true,
            paramLabel = "TRAIN,TIME,DURATION",
            description = "The train stands still from TIME for DURATION.")
    String malfunction = "";

    @Option(
            names = "--after",
            paramLabel = "TRAIN,TIME,DURATION",
            description = "A malfunction for which SOLUTION has been repaired before. May be repeated.")
    List<String> earlier = new ArrayList<>();

    @Option(
            names = "--scope",
            paramLabel = "NAME",
            description = "What may change: full (default), chains, random, perfect or weak.")
    String scope = "full";

    @Option(names = "--lateness-weight", paramLabel = "N", description = "The cost of each step late. Default: 1.")
    int lateness = RepairWeights.USUAL.lateness();

    @Option(names = "--route-change-weight", paramLabel = "N", description = "The cost of a route change. Default: 30.")
    int routeChange = RepairWeights.USUAL.routeChange();

    @Option(
            names = "--window",
            paramLabel = "STEPS",
            description = "How much later than it must a train may run, or none. Default: 60.")
    String window = String.valueOf(RepairWeights.USUAL.window());

    @Mixin
    final LineFormatOptions format = new LineFormatOptions();

    @Override
    protected Double defaultTimeLimit() {
        return MOST_SECONDS;
    }

    @Override
    protected ExitCode run(Console console, Limits limits) {
        Scope chosen = EnumConverter.of("scope", scope, Scope.values());
        RepairWeights terms = new RepairWeights(
                RangeCheck.of("--lateness-weight", lateness, 0, MOST_WEIGHT),
                RangeCheck.of("--route-change-weight", routeChange, 0, MOST_WEIGHT),
                window());
        LineOutput output = new LineOutput(console, common, List.of(problem, solution));
        LineFile file = RelaxedFile.after(format.read(problem, console), earlier);
        Malfunction broken = Malfunction.parse(malfunction, file.problem());
        LineIncident incident = new LineIncident(file.problem(), inForce(file, console), broken, terms);
        if (incident.comesTooLate()) {
            console.note("note: the train has ended its run by then, so nothing changes.");
        }
        Duration most = SearchTime.of(common, MOST_SECONDS, age());
        Limits searching = limits.within(most);
        Progress<LineResult> progress = output.progress(this::age, 0);
        LineRepair repair;
        try (progress) {
            LineRepairer repairer = new LineRepairer(incident, common.seed(), searching, progress);
            repair = (common.hasTimeLimit() ? repairer : repairer.stoppingAtStagnation(stall(file)))
                    .repair(chosen, most);
        }
        output.searchEnded(searching);
        repair.widenings().forEach(widening -> console.note("note: " + widening + "."));
        if (repair.result().schedule().isEmpty()) {
            return output.presentNone(0, repair.result(), searching, age());
        }
        Schedule repaired = repair.result().schedule().get();
        if (!ScheduleChecker.check(file.problem(), repaired).isEmpty()) {
            console.note("note: the repair needs more time than the problem allows. Give line check the same"
                    + " --malfunction, and a later line repair --after.");
        }
        LineSolutionView whole = new LineSolutionView(file, repair.result(), progress.firstSolution(), age());
        output.present(whole, null, new LineRepairView(file, incident, chosen, repair, age()));
        return ExitCode.DONE;
    }

    private Schedule inForce(LineFile file, Console console) {
        String fault;
        try {
            Schedule schedule = file.read(Source.read(solution, console));
            List<ScheduleViolation> violations = ScheduleChecker.check(file.problem(), schedule);
            if (violations.isEmpty()) {
                return schedule;
            }
            fault = violations.get(0).describe(file);
        } catch (InvalidSolutionException invalid) {
            fault = invalid.getMessage();
        }
        throw new InputException(
                solution.toString(),
                "this is no valid schedule: " + fault,
                "line check lists its faults. If it is an earlier repair, name that malfunction with --after.");
    }

    private static Duration stall(LineFile file) {
        Duration bySize = STALL_PER_TRAIN.multipliedBy(file.problem().trains().size());
        return bySize.compareTo(STALL) > 0 ? bySize : STALL;
    }

    private int window() {
        if (window.equals("none")) {
            return Operation.NEVER;
        }
        if (!window.matches("[0-9]{1,8}")) {
            throw new InputException(
                    "", "--window cannot be " + window, "Give a whole number from 0 to 99999999, or none.");
        }
        return Integer.parseInt(window);
    }
}
