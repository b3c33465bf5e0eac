package org.pointsman.dispatcher.guidance;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.json.JsonValue;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.Symbol;
import org.pointsman.preprocessor.encoding.Encoding;
import org.pointsman.preprocessor.encoding.PddlNames;
import org.pointsman.station.files.DisruptionReader;
import org.pointsman.station.files.DisruptionWriter;
import org.pointsman.station.files.PlanFile;
import org.pointsman.station.files.PlanReader;
import org.pointsman.station.files.PlanWriter;
import org.pointsman.station.files.StationReader;
import org.pointsman.station.files.StationWriter;
import org.pointsman.station.files.TimetableReader;
import org.pointsman.station.files.TimetableWriter;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;

/**
 * The file that lets the train heuristic steer a grounded task. Ours states the problem once more in the station's own
 * terms, from which the heuristic and the maximum times follow. The published form is read too.
 */
public final class HeuristicFile {
    private static final String FORMAT = "pointsman-heuristic/1";
    private static final List<String> FIELDS = List.of(
            "format", "station", "timetable", "disruption", "earlier", "free", "changePenalty", "staying", "start");

    private HeuristicFile() {}

    /** The file for the task of a subproblem, whose clock begins at {@code start}. */
    public static String write(Subproblem problem, int start) {
        Encoding.Subject subject = TaskScope.of(problem);
        Scenario scenario = subject.scenario();
        return JsonText.write(json -> {
            json.writeStartObject();
            json.writeStringField("format", FORMAT);
            if (start != Encoding.timeZero(scenario)) {
                json.writeNumberField("start", start);
            }
            json.writeFieldName("station");
            json.writeRawValue(nested(StationWriter.write(scenario.station())));
            json.writeFieldName("timetable");
            // A timetable file cannot say that a portion stays although it forms a train. The field "staying" does.
            Set<String> stock = scenario.trains().stream()
                    .flatMap(train -> train.stock().stream())
                    .collect(Collectors.toSet());
            json.writeRawValue(nested(TimetableWriter.write(staying(scenario.timetable(), stock, false))));
            JsonText.writeTexts(
                    json,
                    "staying",
                    scenario.trains().stream()
                            .filter(train -> train.stays() && stock.contains(train.id()))
                            .toList(),
                    Train::id);
            json.writeFieldName("disruption");
            DisruptionWriter.write(json, scenario);
            json.writeObjectFieldStart("earlier");
            if (scenario.buffer() > 0) {
                json.writeNumberField("buffer", scenario.buffer());
            }
            PlanWriter.writeRuns(
                    json,
                    Stream.concat(subject.anchored().stream(), subject.earlier().stream())
                            .toList());
            json.writeEndObject();
            JsonText.writeTexts(
                    json, "free", problem.jobs(), job -> job.service().first().id());
            json.writeNumberField(
                    "changePenalty",
                    problem.jobs().stream()
                            .mapToInt(job -> job.constraints().changePenalty())
                            .max()
                            .orElse(0));
            json.writeEndObject();
        });
    }

    private static Timetable staying(Timetable timetable, Set<String> ids, boolean stays) {
        return timetable.withTrains(timetable.trains().stream()
                .map(train -> ids.contains(train.id())
                        ? train.toBuilder().stays(stays).build(train.platforms())
                        : train)
                .toList());
    }

    private static String nested(String json) {
        return json.strip().replace("\n", "\n  ");
    }

    /** Whether the file is ours, whose heuristic follows the actions of a plan and cannot see further anchored ones. */
    public static boolean followsActions(Source source) {
        return JsonValue.parse(source).find("format") != null;
    }

    public static Guidance read(Source source, GroundTask task, Warnings warnings) {
        JsonValue file = JsonValue.parse(source);
        JsonValue format = file.find("format");
        if (format == null) {
            return PublishedFile.guidance(file, task);
        }
        format.oneOf(List.of(FORMAT));
        file.checkFields(FIELDS, warnings);
        Subproblem problem = subproblem(file, warnings);
        Scenario encoded = TaskScope.of(problem).scenario();
        PddlNames names = new PddlNames(encoded);
        for (Train train : encoded.trains()) {
            if (task.metric() == null || task.variables().fact(Symbol.of("trainHasFinished", names.of(train))) < 0) {
                throw file.get("timetable")
                        .error(
                                "the task was not encoded from this timetable: it has no train " + train.id(),
                                "Use the heuristics file that was written with this domain and problem.");
            }
        }
        JsonValue start = file.find("start");
        return Guidance.of(
                problem,
                task,
                names,
                start == null ? Encoding.timeZero(encoded) : start.integer(-Times.MAX, Times.MAX));
    }

    private static Subproblem subproblem(JsonValue file, Warnings warnings) {
        Station station = StationReader.read(file.get("station"), warnings);
        Scenario scenario = DisruptionReader.read(file.get("disruption"), station, warnings)
                .applyTo(
                        new Scenario(station, TimetableReader.read(file.get("timetable"), station, warnings)),
                        warnings);
        Set<String> staying =
                file.optionalItems("staying").stream().map(JsonValue::id).collect(Collectors.toSet());
        scenario = scenario.with(staying(scenario.timetable(), staying, true));
        PlanFile earlier = PlanReader.read(file.get("earlier"), scenario, warnings);
        Admission admission = new Admission(
                new CompiledStation(earlier.situation().scenario()),
                earlier.plan(),
                file.get("changePenalty").integer(0, Times.MAX));
        return admission.anchoring(
                file.get("free").items().stream().map(JsonValue::id).collect(Collectors.toSet()));
    }
}
