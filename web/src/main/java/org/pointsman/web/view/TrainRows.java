package org.pointsman.web.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.text.Printable;
import org.pointsman.common.text.Table;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Connection;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;
import org.pointsman.station.rules.Figures;
import org.pointsman.station.rules.TrainReport;
import org.pointsman.station.rules.Wait;

/** A plan, train by train, in the order in which the trains first move. */
public final class TrainRows {
    private final List<TrainReport> reports;
    private final List<Plan.Unserved> unserved;
    private final Map<String, Integer> idealEnds;
    private final List<Train> cancelled;
    private final List<Connection> broken;

    TrainRows(Scenario scenario, Plan plan, Map<String, Integer> idealEnds) {
        this.reports = new ArrayList<>(TrainReport.of(scenario, plan));
        this.reports.sort(Comparator.comparingInt(report -> start(report.run())));
        this.unserved = plan.unserved();
        this.idealEnds = idealEnds;
        cancelled = plan.cancelled();
        broken = Figures.of(scenario, plan).brokenConnections();
    }

    /** For a dispatcher: the trains that move. The columns of booked times are left out where the timetable has none. */
    Table table() {
        boolean arrivals =
                reports.stream().anyMatch(report -> report.run().train().arrival() != null);
        boolean departures =
                reports.stream().anyMatch(report -> report.run().train().departure() != null);
        List<String> header = new ArrayList<>(List.of("Train", "Platform"));
        header.addAll(arrivals ? List.of("Booked", "Arrival", "Late") : List.of("Arrival"));
        header.addAll(departures ? List.of("Booked", "Departure", "Late") : List.of("Departure"));
        header.addAll(List.of("Itineraries", "Start", "End", "Delay", "Waited for"));
        Table table = new Table(header.toArray(String[]::new));
        for (TrainReport report : reports) {
            Run run = report.run();
            List<@Nullable Object> cells = new ArrayList<>(List.of(run.train().label(), platform(run) + replaced(run)));
            addTime(cells, arrivals, run.train().arrival(), run.arrival(), run.arrivalLateness());
            addTime(cells, departures, run.train().departure(), run.departure(), run.departureLateness());
            cells.addAll(Arrays.asList(
                    itineraries(run), clock(start(run)), clock(report.end()), delay(report), waits(report)));
            table.add(cells.toArray());
        }
        return table;
    }

    private static void addTime(
            List<@Nullable Object> cells,
            boolean withBooked,
            @Nullable Integer booked,
            @Nullable Integer planned,
            @Nullable Integer lateness) {
        cells.addAll(
                withBooked
                        ? Arrays.asList(clock(booked), clock(planned), late(lateness))
                        : Collections.singletonList(clock(planned)));
    }

    /** As {@code +16:10}, in minutes and seconds; empty for a train that is on time. */
    public static String late(@Nullable Integer seconds) {
        return seconds == null || seconds == 0
                ? ""
                : "+" + seconds / 60 + (seconds % 60 < 10 ? ":0" : ":") + seconds % 60;
    }

    /** A line for each train that is unserved, stranded or cancelled, and for each broken connection. */
    public String omissions() {
        StringBuilder text = new StringBuilder(unserved(unserved));
        for (TrainReport report : reports) {
            Run run = report.run();
            if (run.stranded()) {
                text.append(Printable.line("stranded: " + run.train().id() + ": " + whyStranded(run)))
                        .append('\n');
            }
        }
        cancelled.forEach(train ->
                text.append(Printable.line("cancelled: " + train.label())).append('\n'));
        broken.forEach(link -> text.append(
                        Printable.line("connection broken: " + link.to() + " does not wait for " + link.from()))
                .append('\n'));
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
                "reason",
                "name",
                "line",
                "bookedPlatform",
                "bookedArrival",
                "bookedDeparture",
                "arrivalLateness",
                "departureLateness");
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
                    run.stranded() ? whyStranded(run) : null,
                    run.train().name(),
                    run.train().line(),
                    booked(run.train()),
                    clock(run.train().arrival()),
                    clock(run.train().departure()),
                    run.arrivalLateness(),
                    run.departureLateness());
        }
        unserved.forEach(entry -> addAbsent(table, entry.train(), "unserved", entry.reason()));
        cancelled.forEach(train -> addAbsent(table, train, "cancelled", null));
        return table;
    }

    private static void addAbsent(Table table, Train train, String status, @Nullable String reason) {
        table.add(
                train.id(),
                status,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                reason,
                train.name(),
                train.line(),
                booked(train),
                clock(train.arrival()),
                clock(train.departure()),
                null,
                null);
    }

    private static @Nullable String booked(Train train) {
        return train.plannedPlatform() == null ? null : train.plannedPlatform().id();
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
        return planned == null || run.platform() == null || !Timetable.isPlatformChange(run.train(), run.platform())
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
            return wait.cause() == Wait.Cause.CONNECTION ? "passengers from " + train.id() : train.id();
        } else if (segment != null) {
            return "blocked segment " + segment.id();
        }
        return wait.cause() == Wait.Cause.HOLD ? "a hold" : "a later slot";
    }
}
