package org.pointsman.line.format.trp;

import static org.pointsman.line.format.trp.TimeBounds.OVERLAP;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pointsman.common.input.Source;
import org.pointsman.line.format.base.LineFile;
import org.pointsman.line.format.base.Magnitudes;
import org.pointsman.line.format.facts.FactTerm;
import org.pointsman.line.format.facts.Facts;
import org.pointsman.line.format.trp.CurrentSchedule.Run;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.ResourceUse;
import org.pointsman.line.model.Schedule;

/** A Train Rescheduling Problem. The cost is the total delay of the trains' ends against the current schedule. */
public final class TrpFile implements LineFile {
    private static final List<String> NAMES = List.of(
            "minTime",
            "maxTime",
            "minDelay",
            "maxDelay",
            "current_time",
            "track",
            "track_next",
            "station",
            "station_tracks",
            "train",
            "train_start",
            "train_destination",
            "route_direction",
            "route_first",
            "route_next",
            "route_last",
            "train_stay",
            "train_timeontrack",
            "train_trackoccupation",
            "current_schedule_begin",
            "current_schedule_end");

    private final LineProblem problem;
    private final List<FactTerm> names;
    private final List<List<Stage>> stages;
    private final long costOffset;
    private final Optional<Facts> rerouted;

    private TrpFile(
            LineProblem problem,
            List<FactTerm> names,
            List<List<Stage>> stages,
            long costOffset,
            Optional<Facts> rerouted) {
        this.rerouted = rerouted;
        this.problem = problem;
        this.names = names;
        this.stages = stages;
        this.costOffset = costOffset;
    }

    public static boolean recognises(Facts facts) {
        return facts.has("current_schedule_begin", 3) || facts.has("route_first", 2);
    }

    /** Reads the problem of delaying trains or, with {@code reroute}, of delaying and rerouting them. */
    public static TrpFile read(Facts facts, boolean reroute) {
        facts.expectOnly(NAMES);
        TimeBounds bounds = TimeBounds.read(facts);
        List<Run> runs = CurrentSchedule.read(facts);
        TrackTopology topology = reroute ? new TrackTopology(facts, runs) : null;
        List<String> tracks = new ArrayList<>();
        Map<FactTerm, List<ResourceUse>> uses = new HashMap<>();
        List<List<Stage>> stages = new ArrayList<>();
        List<LineTrain> trains = new ArrayList<>();
        long costOffset = 0;
        for (Run run : runs) {
            List<Stage> routes = topology == null ? Stage.of(run) : AlternativeRoutes.of(topology, run, bounds.now());
            OperationBuilder builder = new OperationBuilder(bounds, run);
            trains.add(builder.build(routes, track -> uses.computeIfAbsent(track, t -> newTrack(tracks, t))));
            stages.add(routes);
            costOffset += builder.leastDelay();
        }
        List<FactTerm> names = runs.stream().map(Run::train).toList();
        LineProblem problem = Magnitudes.checked(facts.file(), new LineProblem(trains, tracks, List.of()));
        return new TrpFile(problem, names, stages, costOffset, reroute ? Optional.of(facts) : Optional.empty());
    }

    @Override
    public String format() {
        return "Train Rescheduling Problem";
    }

    @Override
    public LineProblem problem() {
        return problem;
    }

    @Override
    public Optional<LineFile> narrower() {
        return rerouted.map(facts -> read(facts, false));
    }

    @Override
    public long costOffset() {
        return costOffset;
    }

    @Override
    public String describe(int train, int operation) {
        if (operation == 0 || operation == problem.train(train).exit()) {
            return operation == 0 ? "the start" : "the end";
        }
        return "track " + track(train, operation).label();
    }

    @Override
    public String write(Schedule schedule) {
        StringBuilder text = new StringBuilder();
        for (List<Event> run : schedule.byTrain(names.size())) {
            for (int i = 1; i + 1 < run.size(); i++) {
                Event event = run.get(i);
                String visit = "(" + names.get(event.train()) + "," + track(event.train(), event.operation()) + ",";
                text.append(SolvedSchedule.BEGIN + visit + event.time() + ").\n");
                text.append(SolvedSchedule.END + visit + (run.get(i + 1).time() + OVERLAP) + ").\n");
            }
        }
        return text.toString();
    }

    @Override
    public Schedule read(Source solution) {
        return new SolvedSchedule(Facts.readAnswer(solution)).schedule(problem, names, stages);
    }

    private FactTerm track(int train, int operation) {
        return stages.get(train).get(operation - 1).track();
    }

    private static List<ResourceUse> newTrack(List<String> tracks, FactTerm track) {
        tracks.add(track.label());
        return List.of(new ResourceUse(tracks.size() - 1, OVERLAP));
    }
}
