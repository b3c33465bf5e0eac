package org.pointsman.app.line;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.text.Table;
import org.pointsman.common.text.Wording;
import org.pointsman.line.format.base.LineFile;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.Schedule;
import org.pointsman.line.search.LineResult;
import org.pointsman.web.view.LineRun;
import org.pointsman.web.view.View;

/**
 * A line's schedule, with costs as its format counts them.
 *
 * @param result one that has a schedule
 * @param firstSolution the command's age at its first schedule
 * @param age the command's age at the end of the search
 */
record LineSolutionView(LineFile file, LineResult result, Duration firstSolution, Duration age) implements View {
    Schedule schedule() {
        return result.schedule().orElseThrow();
    }

    List<LineRun> runs() {
        return LineRun.of(file.problem(), schedule());
    }

    String status() {
        return Wording.lowerCase(result.status());
    }

    long cost() {
        return result.cost() + file.costOffset();
    }

    long lowerBound() {
        return result.lowerBound() + file.costOffset();
    }

    @Override
    public String readable() {
        Table table = new Table("train", "start", "end", "delay", "cost");
        List<LineRun> runs = runs();
        runs.forEach(run -> table.add(run.name(), run.start(), run.end(), run.delay(), run.cost()));
        return table.text() + "\n" + status() + ": " + Wording.count(runs.size(), "train") + ", cost " + cost()
                + ", bound " + lowerBound() + ", " + Wording.seconds(age) + "\n";
    }

    @Override
    public String json() {
        return JsonText.write(json -> {
            json.writeStartObject();
            json.writeStringField("status", status());
            json.writeNumberField("cost", cost());
            json.writeNumberField("lowerBound", lowerBound());
            json.writeStringField("format", file.format());
            writeSeconds(json, "firstSolutionSeconds", firstSolution);
            writeSeconds(json, "seconds", age);
            json.writeArrayFieldStart("trains");
            for (LineRun run : runs()) {
                json.writeStartObject();
                json.writeStringField("id", run.name());
                json.writeNumberField("start", run.start());
                json.writeNumberField("end", run.end());
                json.writeNumberField("delay", run.delay());
                json.writeNumberField("cost", run.cost());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    @Override
    public String csv() {
        LineProblem problem = file.problem();
        Table table = new Table("train", "operation", "start", "end", "resources");
        for (LineRun run : runs()) {
            for (int k = 0; k < run.events().size(); k++) {
                Event event = run.events().get(k);
                String resources = problem.train(event.train()).operation(event.operation()).uses().stream()
                        .map(use -> problem.resources().get(use.resource()))
                        .collect(Collectors.joining(" "));
                Integer end =
                        k + 1 < run.events().size() ? run.events().get(k + 1).time() : null;
                table.add(run.name(), file.describe(event.train(), event.operation()), event.time(), end, resources);
            }
        }
        return table.csv();
    }

    /** In the format's own form. */
    @Override
    public String txt() {
        return file.write(schedule());
    }

    private static void writeSeconds(JsonGenerator json, String field, Duration time) throws IOException {
        json.writeFieldName(field);
        json.writeNumber(Wording.decimal(time.toMillis() / 1000.0, 3));
    }
}
