import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.sheets.SheetOptions;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.dispatcher.guidance.HeuristicFile;
import org.pointsman.grammar.text.PddlReader;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.line.check.ScheduleChecker;
import org.pointsman.line.format.displib.DisplibConversion;
import org.pointsman.line.format.base.InvalidSolutionException;
import org.pointsman.line.format.base.LineFile;
import org.pointsman.line.format.detection.LineFiles;
import org.pointsman.line.format.detection.FormatOptions;
import org.pointsman.line.format.trp.TrpFile;
import org.pointsman.planner.grounding.Grounder;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.validation.Validator;
import org.pointsman.station.files.ActualTimes;
import org.pointsman.station.files.DisruptionReader;
import org.pointsman.station.files.DznReader;
import org.pointsman.station.files.PlanFile;
import org.pointsman.station.files.PlanReader;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.files.StationReader;
import org.pointsman.station.files.TimetableFiles;
import org.pointsman.station.files.TimetableReader;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Station;
import org.pointsman.station.rules.RuleChecker;
import org.pointsman.station.rules.Violation;
import org.pointsman.periodic.model.Network;
import org.pointsman.periodic.model.NetworkReader;
import org.pointsman.periodic.model.PeriodicTimetable;
import org.pointsman.periodic.model.PeriodicTimetableReader;
import org.pointsman.periodic.simulation.Breakdown;
import org.pointsman.periodic.simulation.DaySimulator;

/** Gives Jazzer's bytes to a reader, and what that accepts to the next stage. Only a refusal may come of it. */
public final class Targets {
    /** The text of a warning is made too, as it would be for a user. */
    private static final Warnings WARNINGS = Object::toString;

    private static final String TARGET = System.getProperty("fuzz.target");
    private static final Source DOMAIN = seed("domain.pddl");
    private static final Source PROBLEM = seed("problem.pddl");
    private static final Source TIMETABLE = seed("timetable.json");
    private static final Station STATION = StationReader.read(seed("station.json"), WARNINGS);
    private static final Scenario SCENARIO = scenario(STATION, TIMETABLE);
    private static final Consumer<byte[]> READER = reader();

    private Targets() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        try {
            READER.accept(bytes);
        } catch (InputException | LimitException refusal) {
            // That is how bad input is meant to end.
        }
    }

    private static Consumer<byte[]> reader() {
        if (TARGET.equals("csv")) {
            return bytes -> admit(new Scenario(STATION, TimetableFiles.read("input.csv", bytes, STATION, WARNINGS)));
        }
        Consumer<byte[]> archive = switch (TARGET) {
            case "actual" -> bytes -> ActualTimes.read("input.csv", bytes, SheetOptions.DEFAULT, SCENARIO, WARNINGS);
            case "xlsx" -> FeedTargets.workbook(STATION);
            case "gtfs" -> FeedTargets.feed(STATION);
            case "gtfs-rt" -> FeedTargets.updates(STATION);
            default -> LayoutTargets.reader(TARGET);
        };
        if (archive != null) {
            return archive;
        }
        Consumer<Source> reader = textReader();
        return bytes -> reader.accept(Source.decode("input", bytes));
    }

    private static Consumer<Source> textReader() {
        return switch (TARGET) {
            case "domain" -> input -> ground(input, PROBLEM);
            case "problem" -> input -> ground(DOMAIN, input);
            case "pddl-plan" -> replaying(PddlReader.task(DOMAIN, PROBLEM, WARNINGS));
            case "station" -> input -> admit(scenario(StationReader.read(input, WARNINGS), TIMETABLE));
            case "timetable" -> input -> admit(scenario(STATION, input));
            case "dzn" -> input -> admit(DznReader.read(input, WARNINGS));
            case "disruption" -> input -> admit(new DisruptedScenario(SCENARIO)
                    .then(DisruptionReader.read(input, STATION, WARNINGS), WARNINGS)
                    .scenario());
            case "plan" -> input -> check(PlanReader.read(input, SCENARIO, WARNINGS));
            case "heuristics" -> guiding(seed("task/domain.pddl"), seed("task/problem.pddl"));
            case "published" -> guiding(
                    new Source("d", "(define (domain d) (:constants T) (:predicates (trainHasExitedStation ?t))"
                            + " (:action exit :parameters () :effect (trainHasExitedStation T)))"),
                    new Source("p", "(define (problem p) (:domain d) (:init) (:goal (trainHasExitedStation T)))"));
            case "line" -> Targets::line;
            case "line-solution" -> checkingLines("morning.json", "evening.txt", "grid.lp", "forecast.lp", "routes.lp");
            case "network" -> input -> {
                Network network = NetworkReader.read(input, WARNINGS);
                simulate(network, PeriodicTimetable.evenGaps(network));
            };
            case "periodic" -> simulating(NetworkReader.read(seed("three-dales/network.json"), WARNINGS));
            default -> throw new IllegalArgumentException("unknown target " + TARGET);
        };
    }

    private static Consumer<Source> simulating(Network network) {
        return input -> simulate(network, PeriodicTimetableReader.read(input, network, WARNINGS));
    }

    private static void simulate(Network network, PeriodicTimetable timetable) {
        new DaySimulator(network).log(timetable, 4, 1, new Breakdown(0.5, 300, 60));
    }

    private static void line(Source input) {
        LineFile file = LineFiles.read(input, FormatOptions.USUAL, WARNINGS);
        if (file instanceof TrpFile) {
            LineFiles.read(input, new FormatOptions(null, true, null), WARNINGS);
        }
        DisplibConversion.of("input", file).json();
    }

    private static Consumer<Source> checkingLines(String... problems) {
        List<LineFile> files = Stream.of(problems)
                .map(name -> LineFiles.read(seed(name), FormatOptions.USUAL, WARNINGS))
                .toList();
        return input -> files.forEach(file -> {
            try {
                ScheduleChecker.check(file.problem(), file.read(input)).forEach(broken -> broken.describe(file));
            } catch (InputException | InvalidSolutionException refusal) {
                // It may still suit the next format.
            }
        });
    }

    private static Consumer<Source> replaying(LiftedTask task) {
        return input -> Validator.validate(task, PddlReader.plan(input), 1, limits(), WARNINGS);
    }

    private static Consumer<Source> guiding(Source domain, Source problem) {
        GroundTask task = Grounder.ground(PddlReader.task(domain, problem, WARNINGS), Limits.none());
        return input -> HeuristicFile.read(input, task, WARNINGS);
    }

    private static void ground(Source domain, Source problem) {
        Grounder.of(PddlReader.task(domain, problem, WARNINGS), limits()).unreachableGoal();
    }

    private static Scenario scenario(Station station, Source timetable) {
        return new Scenario(station, TimetableReader.read(timetable, station, WARNINGS));
    }

    /** Unfolds the routes, and finds each train's best one. */
    private static void admit(Scenario scenario) {
        Dispatcher dispatcher = new Dispatcher(scenario);
        dispatcher.unserved();
        dispatcher.idealEnds();
    }

    private static void check(PlanFile file) {
        RuleChecker.check(file.situation().scenario(), file.plan()).forEach(Violation::message);
    }

    /** Work that a user can limit may be long; a hang is work that does not heed the limit. */
    private static Limits limits() {
        return Limits.none().within(Duration.ofMillis(200));
    }

    private static Source seed(String name) {
        return Source.read(Path.of("seeds", name));
    }
}
