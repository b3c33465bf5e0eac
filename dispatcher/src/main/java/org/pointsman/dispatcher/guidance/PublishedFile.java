package org.pointsman.dispatcher.guidance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.pointsman.common.json.JsonValue;
import org.pointsman.grammar.tree.Name;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.Symbol;
import org.pointsman.planner.task.Variables;

/** Reads the heuristics file that was published with the encoding of Cardellini et al. */
final class PublishedFile {
    private final JsonValue file;
    private final Variables variables;
    /** By event: how long after its action it happens. */
    private final Map<String, Double> delays = new TreeMap<>();

    private PublishedFile(JsonValue file, Variables variables) {
        this.file = file;
        this.variables = variables;
        for (JsonValue events : file.get("times").fields().values()) {
            events.fields().forEach((event, delay) -> delays.put(event, delay.number()));
        }
    }

    static Guidance guidance(JsonValue file, GroundTask task) {
        PublishedFile published = new PublishedFile(file, task.variables());
        List<PublishedHeuristic.Journey> journeys = new ArrayList<>();
        List<MaxTimes.Limit> limits = new ArrayList<>();
        for (JsonValue train : file.get("trains").items()) {
            PublishedHeuristic.Journey journey = published.journey(train);
            journeys.add(journey);
            published.addLimits(train, journey, limits);
        }
        return new Guidance(
                () -> new PublishedHeuristic(journeys),
                new MaxTimes(limits),
                Map.of(),
                Set.of(),
                Guidance.firstWidth(task));
    }

    private PublishedHeuristic.Journey journey(JsonValue train) {
        String id = train.get("id").id();
        Name name = Name.of(id);
        if (variables.fact(Symbol.of("trainHasExitedStation", name)) < 0) {
            throw train.error(
                    "the task has no train " + id, "Use the heuristics file that belongs to this domain and problem.");
        }
        List<PublishedHeuristic.Stage> stages = new ArrayList<>();
        file.get("itineraryWeights").get(id).get("timesHeuristic").fields().forEach((itinerary, toGo) -> {
            int inside = variables.fact(Symbol.of("trainInItinerary", name, Name.of(itinerary)));
            stages.add(new PublishedHeuristic.Stage(
                    inside < 0 ? Formula.FALSE : Formula.literal(inside, true),
                    MaxTimes.fluent(variables, Symbol.of("timeElapsedReservedItinerary", Name.of(itinerary))),
                    toGo.number(),
                    delays.getOrDefault(id + "_completeItinerary_" + itinerary, toGo.number())));
        });
        double dwell = delays.entrySet().stream()
                .filter(event -> event.getKey().startsWith(id + "_endStop_"))
                .mapToDouble(Map.Entry::getValue)
                .min()
                .orElse(0);
        return new PublishedHeuristic.Journey(
                train.get("arrivalTime").number(),
                dwell,
                stages,
                MaxTimes.literal(variables, "trainHasExitedStation", name, true),
                MaxTimes.literal(variables, "trainHasStopped", name, true),
                MaxTimes.literal(variables, "trainIsStopping", name, true),
                MaxTimes.fluent(variables, Symbol.of("trainTimeFromArrival", name)),
                MaxTimes.fluent(variables, Symbol.of("trainStopTime", name)));
    }

    private void addLimits(JsonValue train, PublishedHeuristic.Journey journey, List<MaxTimes.Limit> limits) {
        Name name = Name.of(train.get("id").id());
        double allowance = Math.max(1, train.get("maxDuration").number());
        Formula inside = MaxTimes.literal(variables, "trainHasEnteredStation", name, true)
                .and(MaxTimes.literal(variables, "trainHasExitedStation", name, false));
        limits.add(new MaxTimes.Limit(
                inside, MaxTimes.fluent(variables, Symbol.of("trainStayInStation", name)), 0, allowance));
        limits.add(new MaxTimes.Limit(Formula.TRUE, journey.sinceArrival(), 0, 2 * allowance));
        limits.add(new MaxTimes.Limit(inside, journey.stopTime(), journey.dwell(), allowance));
    }
}
