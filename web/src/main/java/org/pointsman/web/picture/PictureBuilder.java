package org.pointsman.web.picture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.text.Wording;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.repair.TrainChange;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.files.PlanWriter;
import org.pointsman.station.model.Connection;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Solution;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainStatus;
import org.pointsman.station.rules.Figures;
import org.pointsman.station.rules.Reservation;
import org.pointsman.station.rules.Reservations;
import org.pointsman.station.rules.TrainReport;

/** Makes the pictures of one situation's plans. */
public final class PictureBuilder {
    private final DisruptedScenario situation;
    private final Scenario scenario;
    private final Drawing drawing;
    private final Map<String, Integer> idealEnds;
    private final List<String> warnings;

    /** Takes the dispatcher's {@code idealEnds}, and what reading the files warned of. */
    public PictureBuilder(DisruptedScenario situation, Map<String, Integer> idealEnds, List<String> warnings) {
        this(situation, Drawing.of(situation.scenario().station()), idealEnds, warnings);
    }

    /** With the station's drawing, for a caller that draws one station many times. */
    public PictureBuilder(
            DisruptedScenario situation, Drawing drawing, Map<String, Integer> idealEnds, List<String> warnings) {
        this.drawing = drawing;
        this.situation = situation;
        this.scenario = situation.scenario();
        this.idealEnds = idealEnds;
        this.warnings = warnings;
    }

    /** A plan that the dispatcher has found, with the changes if it is a repair. */
    public Picture solved(Solution solution, List<TrainChange> changes, long millis) {
        return described(solution, changed(changes), millis, planFile(situation, solution));
    }

    public static String planFile(DisruptedScenario situation, Solution solution) {
        return PlanWriter.json(situation, solution, json -> {});
    }

    /** For a caller that has described the changes and written the plan file already. */
    public Picture described(Solution solution, List<Picture.ChangedTrain> changes, long millis, String planFile) {
        return picture(solution, summary(situation, solution, millis), List.of(), changes, planFile);
    }

    public static Picture.Summary summary(DisruptedScenario situation, Solution solution, long millis) {
        return Picture.Summary.of(
                situation, solution, solution.optimal() ? "optimal" : "feasible", false, solution.lowerBound(), millis);
    }

    public static List<Picture.ChangedTrain> changed(List<TrainChange> changes) {
        return changes.stream().map(PictureBuilder::changed).toList();
    }

    /** The trains of the timetable that the disruption has cancelled. */
    static List<Train> withdrawn(DisruptedScenario situation) {
        Set<String> running =
                situation.scenario().trains().stream().map(Train::id).collect(Collectors.toSet());
        return situation.undisturbed().trains().stream()
                .filter(train -> !running.contains(train.id()))
                .toList();
    }

    Picture picture(
            Solution solution,
            Picture.Summary summary,
            List<Picture.Fault> faults,
            List<Picture.ChangedTrain> changes,
            String planFile) {
        List<TrainPicture> trains = trains(solution.plan());
        int now = scenario.restrictions().now();
        return new Picture(
                drawing,
                summary,
                trains,
                withdrawn(situation).stream()
                        .map(train -> TrainPicture.of(
                                train, 0, "cancelled", null, List.of(), null, null, TrainStatus.UNREPORTED))
                        .toList(),
                connections(solution.plan()),
                Occupation.of(scenario.station(), trains),
                scenario.restrictions().outages().stream()
                        .map(outage -> new Picture.Outage(
                                outage.subject(), Drawing.indices(outage.segments()), outage.from(), outage.until()))
                        .toList(),
                faults,
                changes,
                now == Times.BEGINNING ? null : now,
                planFile,
                warnings);
    }

    private List<Picture.Link> connections(Plan plan) {
        List<Connection> all = scenario.timetable().connections();
        Set<Connection> broken =
                all.isEmpty() ? Set.of() : Set.copyOf(Figures.of(scenario, plan).brokenConnections());
        return all.stream()
                .map(link -> new Picture.Link(link.from(), link.to(), link.minTime(), broken.contains(link)))
                .toList();
    }

    /** In the order of the timetable. */
    public List<TrainPicture> trains(Plan plan) {
        Map<String, TrainReport> reports = new HashMap<>();
        TrainReport.of(scenario, plan)
                .forEach(report -> reports.put(report.run().train().id(), report));
        Map<String, String> reasons = new HashMap<>();
        plan.unserved().forEach(entry -> reasons.put(entry.train().id(), entry.reason()));
        Map<String, List<Reservation>> holds = Reservations.of(scenario, plan).stream()
                .collect(Collectors.groupingBy(hold -> hold.train().id()));
        Map<String, Integer> colours = Palette.of(situation);
        Set<Train> cancelled = Set.copyOf(plan.cancelled());
        List<TrainPicture> trains = new ArrayList<>();
        for (Train train : scenario.trains()) {
            int colour = colours.getOrDefault(train.id(), 0);
            TrainReport run = reports.get(train.id());
            TrainStatus reported = scenario.restrictions().report(train);
            String reason = reasons.get(train.id());
            String status = cancelled.contains(train) ? "cancelled" : reason != null ? "unserved" : "missing";
            List<Reservation> held = holds.getOrDefault(train.id(), List.of());
            trains.add(
                    run == null
                            ? TrainPicture.of(train, colour, status, null, held, null, reason, reported)
                            : TrainPicture.of(
                                    train,
                                    colour,
                                    run.run().stranded() ? "stranded" : "served",
                                    run,
                                    held,
                                    idealEnds.get(train.id()),
                                    null,
                                    reported));
        }
        return trains;
    }

    private static Picture.ChangedTrain changed(TrainChange change) {
        return new Picture.ChangedTrain(
                change.train().id(),
                Wording.lowerCase(change.kind()),
                platform(change.before()),
                platform(change.after()),
                change.addedDelay(),
                change.cause());
    }

    private static @Nullable String platform(@Nullable Run run) {
        return run == null || run.platform() == null ? null : run.platform().id();
    }
}
