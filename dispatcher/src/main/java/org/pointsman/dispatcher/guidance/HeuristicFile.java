package org.pointsman.dispatcher.guidance;

import java.util.List;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.traffic.Subproblem;
import org.pointsman.dispatcher.traffic.Track;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.Symbol;
import org.pointsman.preprocessor.encoding.Encoding;
import org.pointsman.preprocessor.encoding.PddlNames;
import org.pointsman.preprocessor.files.StationReader;
import org.pointsman.preprocessor.files.StationWriter;
import org.pointsman.preprocessor.files.TimetableReader;
import org.pointsman.preprocessor.files.TimetableWriter;
import org.pointsman.preprocessor.json.JsonText;
import org.pointsman.preprocessor.json.JsonValue;
import org.pointsman.preprocessor.model.Objective;
import org.pointsman.preprocessor.model.Scenario;
import org.pointsman.preprocessor.model.Station;
import org.pointsman.preprocessor.model.Train;

/**
 * The file that lets the train heuristic steer a grounded task. Ours holds the station and the timetable, from which the
 * heuristic and the maximum times follow; the published form is read too.
 */
public final class HeuristicFile {
    private static final String FORMAT = "pointsman-heuristic/1";

    private HeuristicFile() {}

    /** The file for the task of a scenario. */
    public static String write(Scenario scenario) {
        return JsonText.write(json -> {
            json.writeStartObject();
            json.writeStringField("format", FORMAT);
            json.writeFieldName("station");
            json.writeRawValue(nested(StationWriter.write(scenario.station())));
            json.writeFieldName("timetable");
            json.writeRawValue(nested(TimetableWriter.write(scenario.timetable())));
            json.writeEndObject();
        });
    }

    private static String nested(String json) {
        return json.strip().replace("\n", "\n  ");
    }

    public static Guidance read(Source source, GroundTask task, Warnings warnings) {
        JsonValue file = JsonValue.parse(source);
        JsonValue format = file.find("format");
        if (format == null) {
            return PublishedFile.guidance(file, task);
        }
        format.oneOf(List.of(FORMAT));
        file.checkFields(List.of("format", "station", "timetable"), warnings);
        Station station = StationReader.read(file.get("station"), warnings);
        Scenario scenario = new Scenario(station, TimetableReader.read(file.get("timetable"), station, warnings));
        Subproblem problem = new Admission(new Track(scenario)).whole(Objective.COST);
        Scenario encoded = Subjects.of(problem).scenario();
        PddlNames names = new PddlNames(encoded);
        for (Train train : encoded.trains()) {
            if (task.metric() == null || task.variables().fact(Symbol.of("trainHasFinished", names.of(train))) < 0) {
                throw file.get("timetable")
                        .error(
                                "the task was not encoded from this timetable: it has no train " + train.id(),
                                "Use the heuristics file that was written with this domain and problem.");
            }
        }
        return Guidance.of(problem, task, names, Encoding.timeZero(encoded));
    }
}
