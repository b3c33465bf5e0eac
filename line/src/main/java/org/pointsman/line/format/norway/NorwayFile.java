package org.pointsman.line.format.norway;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.json.JsonValue;
import org.pointsman.line.format.base.InvalidSolutionException;
import org.pointsman.line.format.base.LineFile;
import org.pointsman.line.format.base.Magnitudes;
import org.pointsman.line.format.norway.NorwayParser.Leg;
import org.pointsman.line.model.DelayCost;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.ResourceUse;
import org.pointsman.line.model.Schedule;
import org.pointsman.line.search.EventSequencer;

/**
 * A Norwegian instance. A train is a chain of stations, which hold any number of trains, and tracks: operation 2k + 1
 * is its k-th track, and the even ones are the stations around them.
 */
public final class NorwayFile implements LineFile {
    private final LineProblem problem;

    private NorwayFile(LineProblem problem) {
        this.problem = problem;
    }

    public static NorwayFile read(Source source, DelayObjective objective) {
        Map<String, Integer> tracks = new LinkedHashMap<>();
        List<LineTrain> trains = new ArrayList<>();
        NorwayParser.read(source).forEach((id, legs) -> trains.add(train(id, legs, objective, tracks)));
        return new NorwayFile(
                Magnitudes.checked(source.name(), new LineProblem(trains, List.copyOf(tracks.keySet()), List.of())));
    }

    private static LineTrain train(String id, List<Leg> legs, DelayObjective objective, Map<String, Integer> tracks) {
        List<Operation> chain = new ArrayList<>();
        chain.add(operation(0, 0, List.of(), List.of(1), List.of()));
        for (int k = 0; k < legs.size(); k++) {
            Leg leg = legs.get(k);
            boolean last = k == legs.size() - 1;
            ResourceUse track = new ResourceUse(tracks.computeIfAbsent(leg.track(), name -> tracks.size()), 0);
            List<DelayCost> costs = last ? objective.costs(leg.aimed()) : List.of();
            chain.add(operation(leg.earliest(), leg.run(), List.of(track), List.of(2 * k + 2), costs));
            int stay = last ? 0 : legs.get(k + 1).stay();
            chain.add(operation(0, stay, List.of(), last ? List.of() : List.of(2 * k + 3), List.of()));
        }
        return new LineTrain(id, chain, List.of());
    }

    private static Operation operation(
            int earliest, int duration, List<ResourceUse> uses, List<Integer> successors, List<DelayCost> costs) {
        return new Operation(earliest, Operation.NEVER, duration, Operation.NEVER, uses, successors, costs);
    }

    @Override
    public String format() {
        return "Norwegian";
    }

    @Override
    public LineProblem problem() {
        return problem;
    }

    @Override
    public String describe(int train, int operation) {
        if (operation % 2 == 0) {
            return operation == 0 ? "its first station" : "the station after " + describe(train, operation - 1);
        }
        ResourceUse track = problem.train(train).operation(operation).uses().get(0);
        return "track " + problem.resources().get(track.resource());
    }

    @Override
    public String write(Schedule schedule) {
        return JsonText.write(json -> {
            json.writeStartObject();
            for (List<Event> run : schedule.byTrain(problem.trains().size())) {
                List<String> entries = run.stream()
                        .filter(event -> event.operation() % 2 == 1)
                        .map(event -> Integer.toString(event.time()))
                        .toList();
                json.writeFieldName(problem.train(run.get(0).train()).name());
                json.writeRawValue("[" + String.join(", ", entries) + "]");
            }
            json.writeEndObject();
        });
    }

    /** Reads each train's entry times: as JSON, or from a copy of the instance with {@code OptSolTime} on each track. */
    @Override
    public Schedule read(Source solution) {
        boolean json = !solution.text().contains("Time=");
        Map<String, List<Integer>> entries = json ? jsonEntries(solution) : listedEntries(solution);
        List<List<Event>> runs = new ArrayList<>();
        for (LineTrain train : problem.trains()) {
            List<Integer> times = entries.remove(train.name());
            if (times == null) {
                throw new InvalidSolutionException("train " + train.name() + " is left out");
            } else if (times.size() != train.exit() / 2) {
                throw new InvalidSolutionException("train " + train.name() + " needs an entry time for each of its "
                        + train.exit() / 2 + " tracks, but has " + times.size());
            }
            runs.add(run(runs.size(), times));
        }
        if (!entries.isEmpty()) {
            throw new InvalidSolutionException(
                    "the problem has no train " + entries.keySet().iterator().next());
        }
        return EventSequencer.order(problem, runs);
    }

    private List<Event> run(int train, List<Integer> entries) {
        List<Event> run = new ArrayList<>();
        run.add(new Event(Math.max(0, entries.get(0)), train, 0));
        for (int entry : entries) {
            int track = run.size();
            run.add(new Event(entry, train, track));
            run.add(new Event(entry + problem.train(train).operation(track).leastDuration(), train, track + 1));
        }
        return run;
    }

    private static Map<String, List<Integer>> jsonEntries(Source solution) {
        Map<String, List<Integer>> entries = new LinkedHashMap<>();
        JsonValue.parse(solution)
                .fields()
                .forEach((id, times) -> entries.put(
                        id,
                        times.items().stream()
                                .map(time -> time.integer(-Magnitudes.MOST_TIME, Magnitudes.MOST_TIME))
                                .toList()));
        return entries;
    }

    private static Map<String, List<Integer>> listedEntries(Source solution) {
        Map<String, List<Integer>> entries = new LinkedHashMap<>();
        NorwayParser.read(solution)
                .forEach((id, legs) -> entries.put(
                        id, legs.stream().map(leg -> solved(solution, leg)).toList()));
        return entries;
    }

    private static int solved(Source solution, Leg leg) {
        return leg.solved()
                .orElseThrow(() -> new InputException(solution.at(
                        leg.line(),
                        0,
                        "OptSolTime is missing",
                        "A solution is JSON, or the instance with OptSolTime=ENTRY at the end of each track's line.")));
    }
}
