package org.pointsman.web.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.time.Times;
import org.pointsman.grammar.text.PddlReader;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.planner.task.GroundPlan;
import org.pointsman.planner.task.Symbol;
import org.pointsman.preprocessor.encoding.PddlNames;
import org.pointsman.preprocessor.encoding.PlanTranslator;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;

/** Reads a PDDL+ plan of our encoding, lifted or grounded, or of the encoding that Cardellini and others published. */
final class PlanText {
    /** As {@code T1_overlaps_IW1_I1E}: the train, what it does, and itineraries and platforms. */
    private static final Pattern PUBLISHED = Pattern.compile("(.+?)_(entersstation|overlaps|beginsvoy|beginstop)_(.+)");

    private final Scenario scenario;
    private final Map<String, List<Move>> moves = new HashMap<>();
    private final Map<String, Platform> platforms = new HashMap<>();

    PlanText(Scenario scenario) {
        this.scenario = scenario;
    }

    Plan read(Source source) {
        PddlPlan text = PddlReader.plan(source);
        List<GroundPlan.Step> steps = text.steps().stream()
                .map(step -> new GroundPlan.Step(step.time(), new Symbol(step.operator(), step.arguments())))
                .toList();
        for (PddlPlan.Step step : text.steps()) {
            if (Math.abs(step.time()) > Times.MAX) {
                throw fault(source, step.operator(), "this time is too late", "Times go up to " + Times.MAX + " s.");
            }
        }
        List<Run> runs = new PlanTranslator(scenario, new PddlNames(scenario)).runs(new GroundPlan(steps, text.end()));
        if (runs.isEmpty()) {
            text.steps().forEach(step -> readPublished(source, step));
            runs = scenario.trains().stream()
                    .filter(train -> moves.containsKey(train.id()))
                    .map(train ->
                            new Run(train, platforms.get(train.id()), moves.getOrDefault(train.id(), List.of()), false))
                    .toList();
        }
        if (runs.isEmpty()) {
            throw new InputException(
                    source.name(),
                    "no step of this plan moves a train of the timetable",
                    "Give a plan for this station and timetable: JSON, or steps such as 5.0: (T1_entersStation_IW1).");
        }
        return new Plan(runs, List.of());
    }

    private void readPublished(Source source, PddlPlan.Step step) {
        Matcher words = PUBLISHED.matcher(step.operator().key());
        if (!words.matches()) {
            return;
        }
        Train train = find(scenario.trains(), Train::id, words.group(1)::equals)
                .orElseThrow(() -> misfit(source, step, "train"));
        String verb = words.group(2);
        String rest = "_" + words.group(3);
        if (verb.equals("beginstop") || verb.equals("beginsvoy")) {
            Predicate<String> named = verb.equals("beginstop")
                    ? id -> rest.endsWith("_" + id)
                    : id -> rest.startsWith("_s_" + id + "_") || rest.startsWith("_" + id + "_");
            platforms.put(
                    train.id(),
                    find(scenario.station().platforms(), Platform::id, named)
                            .orElseThrow(() -> misfit(source, step, "platform")));
        }
        if (!verb.equals("beginstop")) {
            Itinerary itinerary = find(scenario.station().itineraries(), Itinerary::id, id -> rest.endsWith("_" + id))
                    .orElseThrow(() -> misfit(source, step, "itinerary"));
            moves.computeIfAbsent(train.id(), id -> new ArrayList<>())
                    .add(new Move(itinerary, (int) Math.round(step.time())));
        }
    }

    /** Ids may hold underscores, so the longest that fits is meant. */
    private static <T> Optional<T> find(List<T> things, Function<T, String> id, Predicate<String> named) {
        return things.stream()
                .filter(thing -> named.test(id.apply(thing).toLowerCase(Locale.ROOT)))
                .max(Comparator.comparingInt(thing -> id.apply(thing).length()));
    }

    private static InputException misfit(Source source, PddlPlan.Step step, String kind) {
        return fault(
                source,
                step.operator(),
                step.operator() + " names an unknown " + kind,
                "Open the station and the timetable that this plan was made for.");
    }

    private static InputException fault(Source source, Name at, String cause, String remedy) {
        return new InputException(source.at(at.line(), at.column(), cause, remedy));
    }
}
