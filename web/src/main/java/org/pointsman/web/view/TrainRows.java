package org.pointsman.web.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.text.Printable;
import org.pointsman.common.text.Table;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Train;
import org.pointsman.station.rules.TrainReport;
import org.pointsman.station.rules.Wait;

/** A plan, train by train, in the order in which the trains first move. */
public final class TrainRows {
    private final List<TrainReport> reports;
    private final List<Plan.Unserved> unserved;
    private final Map<String, Integer> idealEnds;

    TrainRows(Scenario scenario, Plan plan, Map<String, Integer> idealEnds) {
        this.reports = new ArrayList<>(TrainReport.of(scenario, plan));
        this.reports.sort(Comparator.comparingInt(report -> start(report.run())));
        this.unserved = plan.unserved();
        this.idealEnds = idealEnds;
    }

    /** For a dispatcher: the trains that move. */
    Table table() {
        Table table = new Table(
                "Train", "Platform", "Itineraries", "Start", "Arrival", "Departure", "End", "Delay", "Waited for");
        for (TrainReport report : reports) {
            Run run = report.run();
            table.add(
                    run.train().id(),
                    platform(run) + replaced(run),
                    itineraries(run),
                    clock(start(run)),
                    clock(report.arrival()),
                    clock(report.departure()),
                    clock(report.end()),
                    delay(report),
                    waits(report));
        }
        return table;
    }

    /** A line for each train that is unserved or stranded. */
    public String omissions() {
        StringBuilder text = new StringBuilder(unserved(unserved));
        for (TrainReport report : reports) {
            Run run = report.run();
            if (run.stranded()) {
                text.append(Printable.line("stranded: " + run.train().id() + ": " + whyStranded(run)))
                        .append('\n');
            }
        }
        return text.toString();
    }

    public static String unserved(List<Plan.Unserved> unserved) {
        StringBuilder text = new StringBuilder();
        for (Plan.Unserved entry : unserved) {
            text.append(Printable.line("unserved: " + entry.train().id() + ": " + entry.reason()))
                    .append('\n');
        }
        return text.toString();
    }

    /** For a spreadsheet: every train. */
    Table records() {
        Table table = new Table(
                "train",
                "status",
                "platform",
                "itineraries",
                "start",
                "arrival",
                "departure",
                "end",
                "delay",
                "waitedFor",
                "reason");
        for (TrainReport report : reports) {
            Run run = report.run();
            Platform platform = run.platform();
            table.add(
                    run.train().id(),
                    run.stranded() ? "stranded" : "served",
                    platform == null ? null : platform.id(),
                    itineraries(run),
                    clock(start(run)),
                    clock(report.arrival()),
                    clock(report.departure()),
                    clock(report.end()),
                    delay(report),
                    waits(report),
                    run.stranded() ? whyStranded(run) : null);
        }
        for (Plan.Unserved entry : unserved) {
            table.add(entry.train().id(), "unserved", null, null, null, null, null, null, null, null, entry.reason());
        }
        return table;
    }

    private @Nullable Integer delay(TrainReport report) {
        Integer ideal = idealEnds.get(report.run().train().id());
        return ideal == null || report.run().stranded() ? null : report.end() - ideal;
    }

    private static int start(Run run) {
        return run.moves().isEmpty() ? Times.NEVER : run.start();
    }

    private static @Nullable String clock(@Nullable Integer time) {
        return time == null || time == Times.NEVER ? null : Times.clock(time);
    }

    private static String platform(Run run) {
        Platform platform = run.platform();
        return platform == null ? "-" : platform.id();
    }

    private static String replaced(Run run) {
        Platform planned = run.train().plannedPlatform();
        return planned == null || run.platform() == null || planned.equals(run.platform())
                ? ""
                : " (not " + planned.id() + ")";
    }

    public static String itineraries(Run run) {
        StringJoiner ids = new StringJoiner(" ");
        for (Move move : run.moves()) {
            ids.add(move.itinerary().id());
        }
        return ids.toString();
    }

    private static String whyStranded(Run run) {
        List<Move> moves = run.moves();
        return moves.isEmpty()
                ? "no way on"
                : "no way on from flag "
                        + moves.get(moves.size() - 1).itinerary().to().id();
    }

    private static String waits(TrainReport report) {
        StringJoiner waits = new StringJoiner(", ");
        for (Wait wait : report.waits()) {
            waits.add(whom(wait) + " (" + wait.duration() + " s at " + wait.where() + ")");
        }
        return waits.toString();
    }

    private static String whom(Wait wait) {
        Train train = wait.train();
        Segment segment = wait.segment();
        if (train != null) {
            return train.id();
        } else if (segment != null) {
            return "blocked segment " + segment.id();
        }
        return wait.cause() == Wait.Cause.HOLD ? "a hold" : "a later slot";
    }
}
