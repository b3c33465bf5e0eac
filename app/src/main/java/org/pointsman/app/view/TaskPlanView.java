package org.pointsman.app.view;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.app.text.Table;
import org.pointsman.app.text.Wording;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.planner.validation.Verdict;
import org.pointsman.preprocessor.json.JsonText;

/**
 * The plan of a PDDL+ task.
 *
 * @param work what finding it took, for the summary line
 */
public record TaskPlanView(PddlPlan plan, Verdict.Valid replay, long expanded, String work) implements View {
    /** The summary is a comment, so that the whole is a plan file too. */
    @Override
    public String readable() {
        return txt() + "; feasible: " + figures(replay) + ", " + work + "\n";
    }

    @Override
    public String json() {
        return JsonText.write(json -> {
            json.writeStartObject();
            json.writeStringField("status", "feasible");
            json.writeArrayFieldStart("steps");
            for (PddlPlan.Step step : plan.steps()) {
                json.writeStartObject();
                writeNumber(json, "time", step.time());
                json.writeStringField("action", step.operator().text());
                JsonText.writeTexts(json, "arguments", step.arguments(), Name::text);
                json.writeEndObject();
            }
            json.writeEndArray();
            writeNumber(json, "makespan", replay.end());
            writeNumber(json, "metric", replay.metric());
            json.writeNumberField("expanded", expanded);
            json.writeEndObject();
        });
    }

    @Override
    public String csv() {
        Table table = new Table("time", "action", "arguments");
        for (PddlPlan.Step step : plan.steps()) {
            String arguments = step.arguments().stream().map(Name::text).collect(Collectors.joining(" "));
            table.add(number(step.time()), step.operator().text(), arguments);
        }
        return table.csv();
    }

    @Override
    public String txt() {
        return PddlPrinter.print(plan);
    }

    static String figures(Verdict.Valid replay) {
        BigDecimal metric = number(replay.metric());
        return Wording.count(replay.actions(), "action") + ", makespan " + PddlPrinter.number(replay.end())
                + (metric == null ? "" : ", metric " + metric);
    }

    static void writeNumber(JsonGenerator json, String field, @Nullable Double value) throws IOException {
        json.writeNumberField(field, number(value));
    }

    static @Nullable BigDecimal number(@Nullable Double value) {
        return value == null || !Double.isFinite(value) ? null : new BigDecimal(PddlPrinter.number(value));
    }
}
