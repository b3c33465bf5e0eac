package org.pointsman.station.files;

import java.util.ArrayList;
import java.util.List;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.json.Catalogue;
import org.pointsman.common.json.InputErrors;
import org.pointsman.common.json.JsonValue;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;

/** Reads a plan file. Ids that the scenario does not know are bad input; broken rules are left to the rule checker. */
public final class PlanReader {
    private static final List<String> FIELDS = List.of(
            "format",
            "status",
            "objective",
            "cost",
            "metric",
            "ideal",
            "delay",
            "quality",
            "lowerBound",
            "makespan",
            "buffer",
            "changePenalty",
            "penalisedCost",
            "penalisedBound",
            "trainsLate",
            "lateness",
            "platformChanges",
            "brokenConnections",
            "cancelled",
            "trains",
            "unserved",
            "disruption",
            "distance",
            "changes");
    private static final List<String> RUN_FIELDS = List.of(
            "id",
            "platform",
            "moves",
            "end",
            "stranded",
            "name",
            "line",
            "arrival",
            "departure",
            "arrivalLateness",
            "departureLateness");
    private static final List<String> MOVE_FIELDS = List.of("itinerary", "start");
    private static final List<String> UNSERVED_FIELDS = List.of("id", "reason");

    /** Delays may carry a move past the latest time of a timetable; its run and dwell must still end before never. */
    private static final int LATEST_START = Times.NEVER - 3 * Times.MAX;

    private final InputErrors problems;
    private final Catalogue<Train> trains;
    private final Catalogue<Platform> platforms;
    private final Catalogue<Itinerary> itineraries;

    private PlanReader(Scenario scenario, InputErrors problems) {
        this.problems = problems;
        String misfit = "this plan does not fit the station: ";
        trains = Catalogue.of("train", "this plan does not fit the timetable: ", scenario.trains(), Train::id);
        platforms = Catalogue.of("platform", misfit, scenario.station().platforms(), Platform::id);
        itineraries = Catalogue.of("itinerary", misfit, scenario.station().itineraries(), Itinerary::id);
    }

    /** The scenario is the undisturbed one: a plan carries the disruption that it was made for. */
    public static PlanFile read(Source source, Scenario scenario, Warnings warnings) {
        return read(JsonValue.parse(source), scenario, warnings);
    }

    public static PlanFile read(JsonValue root, Scenario scenario, Warnings warnings) {
        FileFormat.PLAN.check(root);
        root.checkFields(FIELDS, warnings);
        JsonValue carried = root.find("disruption");
        JsonValue buffer = root.find("buffer");
        DisruptedScenario situation = DisruptedScenario.of(
                        scenario,
                        carried == null
                                ? Disruption.NONE
                                : DisruptionReader.read(carried, scenario.station(), warnings),
                        warnings)
                .withBuffer(buffer == null ? 0 : buffer.integer(0, Times.MAX));
        Plan plan = new PlanReader(situation.scenario(), new InputErrors(root.source(), warnings)).plan(root);
        JsonValue cost = root.find("cost");
        return new PlanFile(situation, plan, cost == null ? null : cost.wholeNumber(Long.MIN_VALUE, Long.MAX_VALUE));
    }

    private Plan plan(JsonValue root) {
        List<Run> runs = new ArrayList<>();
        List<Plan.Unserved> unserved = new ArrayList<>();
        problems.each(root.get("trains").items(), json -> runs.add(run(json)));
        problems.each(root.optionalItems("unserved"), json -> unserved.add(unserved(json)));
        List<Train> cancelled = new ArrayList<>();
        problems.each(root.optionalItems("cancelled"), json -> cancelled.add(trains.resolve(json)));
        problems.throwIfAny();
        return new Plan(runs, unserved, cancelled);
    }

    private Run run(JsonValue json) {
        problems.checkFields(json, RUN_FIELDS);
        Train train = trains.resolve(json.get("id"));
        List<Move> moves = new ArrayList<>();
        for (JsonValue move : json.get("moves").items()) {
            problems.checkFields(move, MOVE_FIELDS);
            JsonValue start = move.get("start");
            moves.add(new Move(
                    itineraries.resolve(move.get("itinerary")),
                    start.isNumber() ? start.integer(-Times.MAX, LATEST_START) : TimeField.point(start, LATEST_START)));
        }
        JsonValue platform = json.find("platform");
        JsonValue stranded = json.find("stranded");
        return new Run(
                train,
                platform == null ? null : platforms.resolve(platform),
                moves,
                stranded != null && stranded.bool());
    }

    private Plan.Unserved unserved(JsonValue json) {
        problems.checkFields(json, UNSERVED_FIELDS);
        JsonValue reason = json.find("reason");
        return new Plan.Unserved(trains.resolve(json.get("id")), reason == null ? "" : reason.text());
    }
}
