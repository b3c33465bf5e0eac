package org.pointsman.benchmarks.suite;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointsman.benchmarks.cpsat.CpSatBaseline;
import org.pointsman.benchmarks.harness.Execution;
import org.pointsman.benchmarks.harness.Instance;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.benchmarks.harness.Suite;
import org.pointsman.station.files.TimetableWriter;
import org.pointsman.station.model.Connection;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;
import picocli.CommandLine.Command;

/** Lengths, portions, connections and cancellations: known optima beside CP-SAT, and a whole day that is full of ties. */
@Command(
        name = "operations",
        description = "The optima of real operations beside CP-SAT, and a day of splits, joins and connections.")
public final class OperationsSuite extends Suite {
    private static final int CONNECTIONS = 200;
    private static final int HALF_HOUR = 1800;

    /** A second portion follows the first by so many seconds. */
    private static final int PORTION_GAP = 240;

    /** A connection is booked with between these seconds, and needs the first of them less a minute. */
    private static final int LEAST_CHANGE = 300;

    private static final int MOST_CHANGE = 900;
    private static final int CONNECTION_PENALTY = 300;

    @Override
    protected void measure(Report report) throws IOException, InterruptedException {
        List<Instance> small = instances("operations", instance -> true);
        if (!small.isEmpty()) {
            optima(report, small);
        }
        for (Instance weekday :
                instances("liverpool-street", instance -> instance.name().endsWith("/weekday"))) {
            tiedDay(report, weekday);
        }
    }

    private void optima(Report report, List<Instance> instances) throws IOException, InterruptedException {
        MarkdownTable table = report.table(
                "Known optima",
                "Instance",
                "Reference",
                "exact",
                "Status",
                "PDDL+ engine",
                "CP-SAT",
                "CP-SAT's status",
                "Valid");
        CpSatBaseline baseline = new CpSatBaseline();
        List<Boolean> met = new ArrayList<>();
        for (Instance instance : instances) {
            Execution exact = pointsman("", 30).run("optimise", instance);
            Execution pddl = pointsman("", 30).run("plan", instance, "--engine", "pddl");
            CpSatBaseline.Result peer = baseline.solve(instance.scenario(), Objective.COST, 30);
            long cost = instance.reference().whole("cost");
            boolean valid = isValid(instance, exact) && isValid(instance, pddl);
            String status = exact.field("status").asText();
            table.row(
                    instance.name(),
                    cost,
                    exact.field("cost"),
                    status,
                    pddl.field("cost"),
                    peer.value(),
                    peer.status(),
                    valid);
            met.add(valid
                    && status.equals("optimal")
                    && exact.field("cost").asLong() == cost
                    && peer.optimal()
                    && peer.lowerBound() == cost);
        }
        report.targetForAll("proven by exact and CP-SAT, and both engines accepted by " + judge(), met, each -> each);
    }

    private void tiedDay(Report report, Instance weekday) throws IOException, InterruptedException {
        Scenario plain = weekday.scenario();
        Timetable tied = withConnections(withPortions(plain));
        Path file = Files.writeString(Files.createTempFile("tied", ".json"), TimetableWriter.write(tied));
        try {
            Instance instance = new Instance(weekday.name(), weekday.station(), file, weekday.reference());
            Execution run = pointsman("-Xmx1g", 10).run("optimise", instance, "--stats");
            Long first = run.stat("firstPlanMillis");
            boolean valid = isValid(instance, run);
            report.table(
                            "The weekday with ties, 10 s",
                            "Splits and joins",
                            "Connections",
                            "First plan, ms",
                            "Delay",
                            "Bound on the delay",
                            "Valid")
                    .row(
                            tied.trains().size() - plain.trains().size(),
                            tied.connections().size(),
                            first,
                            run.field("delay"),
                            run.field("lowerBound").asLong()
                                    - run.field("ideal").asLong(),
                            valid);
            report.target(
                    "the weekday with ties: a valid first plan within 3 s",
                    first + " ms",
                    valid && first != null && first <= 3000);
        } finally {
            Files.delete(file);
        }
    }

    /** The first turnround of each half hour gains a portion: in turn one that leaves after it, and one that joins it. */
    static Timetable withPortions(Scenario scenario) {
        Map<String, Train> trains = new LinkedHashMap<>();
        scenario.trains().forEach(train -> trains.put(train.id(), train));
        Set<Integer> done = new HashSet<>();
        for (Train origin : scenario.trains()) {
            if (origin.stock().size() != 1 || !done.add(origin.earliest() / HALF_HOUR)) {
                continue;
            }
            boolean splits = done.size() % 2 == 0;
            Train first =
                    splits ? origin : requireNonNull(trains.get(origin.stock().get(0)));
            Train portion = first.toBuilder()
                    .id(first.id() + "b")
                    .earliest(first.earliest() + PORTION_GAP)
                    .arrival(later(first.arrival()))
                    .departure(later(first.departure()))
                    .build(scenario.station());
            trains.put(portion.id(), portion);
            if (!splits) {
                trains.put(
                        origin.id(),
                        origin.toBuilder()
                                .stock(List.of(first.id(), portion.id()))
                                .build(scenario.station()));
            }
        }
        return scenario.timetable().withTrains(List.copyOf(trains.values()));
    }

    private static @Nullable Integer later(@Nullable Integer time) {
        return time == null ? null : time + PORTION_GAP;
    }

    /** Seeded connections between trains of different stock, of which every other may be broken at a price. */
    static Timetable withConnections(Timetable timetable) {
        List<Connection> possible = new ArrayList<>();
        for (Train feeder : timetable.trains()) {
            Integer arrival = feeder.arrival();
            timetable.trains().stream()
                    .filter(onward -> arrival != null
                            && onward.isFormed()
                            && !onward.stock().contains(feeder.id())
                            && onward.earliest() - arrival >= LEAST_CHANGE
                            && onward.earliest() - arrival <= MOST_CHANGE)
                    .findFirst()
                    .ifPresent(onward -> possible.add(new Connection(
                            feeder.id(),
                            onward.id(),
                            LEAST_CHANGE - 60,
                            possible.size() % 2 == 0 ? null : CONNECTION_PENALTY)));
        }
        Collections.shuffle(possible, new Random(1));
        return timetable.withConnections(possible.subList(0, Math.min(CONNECTIONS, possible.size())));
    }
}
