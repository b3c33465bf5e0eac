package org.pointsman.web.picture;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.text.Wording;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.repair.TrainChange;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.files.PlanWriter;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Solution;
import org.pointsman.station.rules.Reservation;
import org.pointsman.station.rules.Reservations;
import org.pointsman.station.rules.TrainReport;

/** Makes the pictures of one situation's plans. */
public final class PictureBuilder {
    private final DisruptedScenario situation;
    private final Scenario scenario;
    private final Map<String, Integer> idealEnds;
    private final List<String> warnings;

    /** Takes the dispatcher's {@code idealEnds}, and what reading the files warned of. */
    public PictureBuilder(DisruptedScenario situation, Map<String, Integer> idealEnds, List<String> warnings) {
        this.situation = situation;
        this.scenario = situation.scenario();
        this.idealEnds = idealEnds;
        this.warnings = warnings;
    }

    /** A plan that the dispatcher has found, with the changes if it is a repair. */
    public Picture solved(Solution solution, List<TrainChange> changes, long millis) {
        Picture.Summary summary = new Picture.Summary(
                solution.optimal() ? "optimal" : "feasible",
                false,
                Wording.lowerCase(solution.objective()),
                solution.cost(),
                solution.ideal(),
                solution.lowerBound(),
                solution.makespan(),
                millis);
        return picture(solution, summary, List.of(), changes);
    }

    Picture picture(Solution solution, Picture.Summary summary, List<Picture.Fault> faults, List<TrainChange> changes) {
        List<TrainPicture> trains = trains(solution.plan());
        int now = scenario.restrictions().now();
        return new Picture(
                Drawing.of(scenario.station()),
                summary,
                trains,
                Occupation.of(scenario.station(), trains),
                scenario.restrictions().outages().stream()
                        .map(outage -> new Picture.Outage(
                                outage.subject(), Drawing.indices(outage.segments()), outage.from(), outage.until()))
                        .toList(),
                faults,
                changes.stream().map(PictureBuilder::changed).toList(),
                now == Times.BEGINNING ? null : now,
                PlanWriter.json(situation, solution, json -> {}),
                warnings);
    }

    private List<TrainPicture> trains(Plan plan) {
        Map<String, TrainReport> reports = new HashMap<>();
        TrainReport.of(scenario, plan)
                .forEach(report -> reports.put(report.run().train().id(), report));
        Map<String, String> reasons = new HashMap<>();
        plan.unserved().forEach(entry -> reasons.put(entry.train().id(), entry.reason()));
        Map<String, List<Reservation>> holds = Reservations.of(scenario, plan).stream()
                .collect(Collectors.groupingBy(hold -> hold.train().id()));
        Map<String, Integer> colours = Palette.of(situation);
        return scenario.trains().stream()
                .map(train -> TrainPicture.of(
                        train,
                        colours.getOrDefault(train.id(), 0),
                        reports.get(train.id()),
                        holds.getOrDefault(train.id(), List.of()),
                        idealEnds.get(train.id()),
                        reasons.get(train.id())))
                .toList();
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
