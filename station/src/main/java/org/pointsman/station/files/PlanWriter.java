package org.pointsman.station.files;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.json.JsonText;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Solution;
import org.pointsman.station.model.Train;
import org.pointsman.station.rules.Figures;

/** Writes a plan file. It holds nothing about the search, so equal plans give equal files. */
public final class PlanWriter {
    private PlanWriter() {}

    public static String json(Scenario scenario, Solution solution) {
        return json(new DisruptedScenario(scenario), solution, json -> {});
    }

    /** Trains come in the order of the timetable. {@code more} writes any further fields. */
    public static String json(DisruptedScenario situation, Solution solution, JsonText.Content more) {
        Scenario scenario = situation.scenario();
        Map<String, Integer> places = new HashMap<>();
        for (Train train : scenario.trains()) {
            places.put(train.id(), places.size());
        }
        Comparator<Train> order = Comparator.comparingInt(train -> places.getOrDefault(train.id(), places.size()));
        List<Run> runs = new ArrayList<>(solution.plan().runs());
        runs.sort(Comparator.comparing(Run::train, order));
        List<Plan.Unserved> unserved = new ArrayList<>(solution.plan().unserved());
        unserved.sort(Comparator.comparing(Plan.Unserved::train, order));
        return JsonText.write(json -> {
            json.writeStartObject();
            json.writeStringField("format", FileFormat.PLAN.tag());
            writeFigures(json, solution, Figures.of(scenario, solution.plan()));
            if (scenario.buffer() > 0) {
                json.writeNumberField("buffer", scenario.buffer());
            }
            writeRuns(json, runs);
            writeUnserved(json, unserved);
            if (!solution.plan().cancelled().isEmpty()) {
                JsonText.writeTexts(json, "cancelled", solution.plan().cancelled(), Train::id);
            }
            if (!situation.disruption().isEmpty()) {
                json.writeFieldName("disruption");
                DisruptionWriter.write(json, situation.disruption());
            }
            more.writeTo(json);
            json.writeEndObject();
        });
    }

    /** Writes the field {@code trains}. */
    public static void writeRuns(JsonGenerator json, List<Run> runs) throws IOException {
        json.writeArrayFieldStart("trains");
        for (Run run : runs) {
            writeRun(json, run);
        }
        json.writeEndArray();
    }

    private static void writeFigures(JsonGenerator json, Solution solution, Figures figures) throws IOException {
        json.writeStringField("status", solution.optimal() ? "optimal" : "feasible");
        json.writeStringField("objective", solution.objective().name().toLowerCase(Locale.ROOT));
        json.writeNumberField("trainsLate", figures.trainsLate());
        json.writeNumberField("lateness", figures.lateness());
        json.writeNumberField("platformChanges", figures.platformChanges());
        writeIfKnown(
                json,
                "brokenConnections",
                figures.brokenConnections().isEmpty()
                        ? null
                        : figures.brokenConnections().size());
        json.writeNumberField("cost", solution.cost());
        Long metric = solution.metric();
        if (metric != null) {
            json.writeNumberField("metric", metric);
        }
        json.writeNumberField("ideal", solution.ideal());
        json.writeNumberField("delay", solution.delay());
        json.writeNumberField("quality", Math.round(solution.quality() * 1e4) / 1e4);
        json.writeNumberField("lowerBound", solution.lowerBound());
        json.writeNumberField("makespan", solution.makespan());
        Solution.Stability stability = solution.stability();
        if (stability != null) {
            json.writeNumberField("changePenalty", stability.changePenalty());
            json.writeNumberField("penalisedCost", stability.value());
            json.writeNumberField("penalisedBound", stability.lowerBound());
        }
    }

    private static void writeIfKnown(JsonGenerator json, String field, @Nullable Integer value) throws IOException {
        if (value != null) {
            json.writeNumberField(field, value);
        }
    }

    private static void writeRun(JsonGenerator json, Run run) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", run.train().id());
        if (run.train().name() != null) {
            json.writeStringField("name", run.train().name());
        }
        if (run.train().line() != null) {
            json.writeStringField("line", run.train().line());
        }
        Platform platform = run.platform();
        if (platform != null) {
            json.writeStringField("platform", platform.id());
        }
        writeIfKnown(json, "arrival", run.arrival());
        writeIfKnown(json, "departure", run.departure());
        writeIfKnown(json, "arrivalLateness", run.arrivalLateness());
        writeIfKnown(json, "departureLateness", run.departureLateness());
        json.writeArrayFieldStart("moves");
        for (Move move : run.moves()) {
            json.writeStartObject();
            json.writeStringField("itinerary", move.itinerary().id());
            json.writeNumberField("start", move.start());
            json.writeEndObject();
        }
        json.writeEndArray();
        if (run.stranded()) {
            json.writeBooleanField("stranded", true);
        } else {
            json.writeNumberField("end", run.end());
        }
        json.writeEndObject();
    }

    public static void writeUnserved(JsonGenerator json, List<Plan.Unserved> unserved) throws IOException {
        json.writeArrayFieldStart("unserved");
        for (Plan.Unserved entry : unserved) {
            json.writeStartObject();
            json.writeStringField("id", entry.train().id());
            json.writeStringField("reason", entry.reason());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
