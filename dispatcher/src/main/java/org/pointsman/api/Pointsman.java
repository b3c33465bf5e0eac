package org.pointsman.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.dispatcher.api.EngineChoice;
import org.pointsman.dispatcher.api.RepairOptions;
import org.pointsman.dispatcher.api.RepairResult;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.dispatcher.optimise.Strategy;
import org.pointsman.dispatcher.schedule.RuleViolationException;
import org.pointsman.infrastructure.files.Stations;
import org.pointsman.preprocessor.encoding.StationDomain;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.files.DisruptionReader;
import org.pointsman.station.files.PlanFile;
import org.pointsman.station.files.PlanReader;
import org.pointsman.station.files.TimetableFiles;
import org.pointsman.station.files.TimetableWriter;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Solution;
import org.pointsman.station.model.Station;
import org.pointsman.station.rules.Figures;
import org.pointsman.station.rules.RuleChecker;
import org.pointsman.station.rules.Violation;

/**
 * A station and its timetable, ready to be planned. It is immutable, and any number of threads may use it at once.
 *
 * <pre>{@code
 * Pointsman station = Pointsman.load(Path.of("station.json"), Path.of("timetable.json"), System.err::println);
 * Plan plan = station.optimise(Stop.after(Duration.ofSeconds(10)), better -> System.out.println(better.cost()));
 * Plan repaired = station.repair(plan.json(), Files.readString(Path.of("disruption.json")), Stop.onCancel());
 * }</pre>
 */
public final class Pointsman {
    private final DisruptedScenario timetabled;
    private final Warnings warnings;

    private final @Nullable StationDomain domain;

    Pointsman(Scenario scenario, Warnings warnings) {
        this(scenario, null, warnings);
    }

    private Pointsman(Scenario scenario, @Nullable StationDomain domain, Warnings warnings) {
        this.domain = domain;
        this.timetabled = new DisruptedScenario(scenario);
        this.warnings = warnings;
    }

    /**
     * Reads a station and a timetable.
     *
     * @param station a station file or a layout file
     * @param timetable a timetable file, in any form that the command line takes
     * @param warnings gets what is doubtful in these files, and in the plans and disruptions of later calls
     * @return the station with its trains
     * @throws PointsmanException if a file cannot be read or has faults
     */
    public static Pointsman load(Path station, Path timetable, Consumer<String> warnings) {
        Warnings sink = warning -> warnings.accept(warning.toString());
        return guarded(() -> {
            Station track = Stations.read(Source.read(station, sink), sink);
            return new Pointsman(new Scenario(track, TimetableFiles.read(timetable, track, sink)), sink);
        });
    }

    /**
     * Takes the rules from an edited copy of {@code domains/in-station.pddl}, as the option {@code --domain} does. A plan that
     * such a domain allows but the station's rules forbid is reported as bad input.
     *
     * @param file the edited domain
     * @return this station and timetable under that domain
     * @throws PointsmanException if the file cannot be read or has faults
     */
    public Pointsman withDomain(Path file) {
        return guarded(() -> new Pointsman(
                timetabled.scenario(), StationDomain.read(Source.read(file, warnings), warnings), warnings));
    }

    /** {@return the text of the timetable file, such as that of the trains that were read from a board} */
    public String timetableJson() {
        return TimetableWriter.write(timetabled.scenario().timetable());
    }

    /**
     * Finds a good plan quickly, as the command {@code plan} does.
     *
     * @param stop when to give up
     * @return a plan that keeps the station's rules
     * @throws PointsmanException if the input is past a limit, there is no plan, or the search stops without one
     */
    public Plan plan(Stop stop) {
        return guarded(() -> new Plan(
                timetabled,
                new Dispatcher(timetabled.scenario(), domain).plan(EngineChoice.AUTO, SearchAids.ALL, stop.limits())));
    }

    /**
     * Lowers the cost until it is proven least, the stop comes or memory runs out.
     *
     * @param stop when to settle for the best plan so far
     * @param listener gets the first plan, and then each that has a lower cost or a higher bound, on the calling thread;
     *     the search waits for it
     * @return the best plan found
     * @throws PointsmanException if the input is past a limit, there is no plan, or the search stops without one
     */
    public Plan optimise(Stop stop, Consumer<Plan> listener) {
        Consumer<Solution> relay = better -> listener.accept(new Plan(timetabled, better));
        return guarded(() -> new Plan(
                timetabled,
                new Dispatcher(timetabled.scenario(), domain)
                        .optimise(Strategy.EXACT, Objective.COST, 0, stop.limits(), relay)));
    }

    /**
     * Mends a plan after a disruption, changing few trains and nothing in the past. The result carries the disruption,
     * so it can be checked and repaired in its turn. A first plan is improved until it is proven best, the search
     * stagnates, or the stop comes.
     *
     * @param planJson the text of a valid plan file, such as {@link Plan#json()}
     * @param disruptionJson the text of a disruption file
     * @param stop when to give up
     * @return a plan that keeps the station's rules under the disruption
     * @throws PointsmanException if a text has faults, there is no plan, or the search stops without one
     */
    public Plan repair(String planJson, String disruptionJson, Stop stop) {
        return repair(planJson, disruptionJson, stop, better -> {});
    }

    /**
     * Mends a plan as {@link #repair(String, String, Stop)} does, and tells of each plan on the way.
     *
     * @param planJson the text of a valid plan file, such as {@link Plan#json()}
     * @param disruptionJson the text of a disruption file
     * @param stop when to settle for the best plan so far
     * @param listener gets a safe plan as soon as there is one, and then better ones, on the calling thread
     * @return the best plan found
     * @throws PointsmanException if a text has faults, there is no plan, or the search stops without one
     */
    public Plan repair(String planJson, String disruptionJson, Stop stop, Consumer<Plan> listener) {
        return guarded(() -> {
            PlanFile old = read(planJson);
            Scenario before = old.situation().scenario();
            DisruptedScenario after = old.after(
                    DisruptionReader.read(source("disruption", disruptionJson), before.station(), warnings), warnings);
            RepairResult repair = new Dispatcher(after.scenario(), domain)
                    .repair(
                            before,
                            old.plan(),
                            RepairOptions.DEFAULT,
                            stop.limits(),
                            better -> listener.accept(new Plan(after, better.solution())));
            return new Plan(after, repair.solution());
        });
    }

    /**
     * Checks a plan against the station's rules, the disruption that it carries and the cost that it states.
     *
     * @param planJson the text of a plan file, from any source
     * @return a sentence for each fault, worded for people; empty if the plan is valid
     * @throws PointsmanException if the text is no plan file for this station and timetable
     */
    public List<String> check(String planJson) {
        return guarded(() -> {
            PlanFile file = read(planJson);
            Scenario scenario = file.situation().scenario();
            List<Violation> violations = RuleChecker.check(scenario, file.plan());
            List<String> faults = new ArrayList<>();
            violations.forEach(violation -> faults.add(violation.message()));
            Long claimed = file.claimedCost();
            if (claimed != null && violations.stream().noneMatch(Violation.Fault.class::isInstance)) {
                long cost = Figures.of(scenario, file.plan()).cost();
                if (claimed != cost) {
                    faults.add("the plan claims a cost of " + claimed + ", but its cost is " + cost);
                }
            }
            return List.copyOf(faults);
        });
    }

    private PlanFile read(String planJson) {
        return PlanReader.read(source("plan", planJson), timetabled.scenario(), warnings);
    }

    /** {@code Files.readString} leaves a byte-order mark in the text. */
    private static Source source(String name, String text) {
        return new Source(name, text.startsWith("\uFEFF") ? text.substring(1) : text);
    }

    static <T> T guarded(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException | RuleViolationException e) {
            throw new PointsmanException(PointsmanException.Kind.BAD_INPUT, e);
        } catch (NoPlanException e) {
            throw new PointsmanException(PointsmanException.Kind.NO_PLAN, e);
        } catch (LimitException e) {
            throw new PointsmanException(PointsmanException.Kind.STOPPED, e);
        }
    }
}
