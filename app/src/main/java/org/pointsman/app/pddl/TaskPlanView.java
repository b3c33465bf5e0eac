package org.pointsman.app.pddl;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.text.Table;
import org.pointsman.common.text.Wording;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.planner.validation.Verdict;
import org.pointsman.web.view.View;

/**
 * The plan of a PDDL+ task.
 *
 * @param work what finding it took, for the summary line
 * @param timeStep the step of time, for which a proof holds; null if the task has no time
 * @param restriction what else a proof assumes, as it follows "if"
 * @param chosenStep the integration step, if the planner had to choose a smaller one than it was given
 */
public record TaskPlanView(
        PddlPlan plan,
        Verdict.Valid replay,
        long expanded,
        String work,
        boolean optimal,
        @Nullable Double timeStep,
        @Nullable String restriction,
        @Nullable Double chosenStep)
        implements View {
    /** A plan without a proof. */
    public TaskPlanView(PddlPlan plan, Verdict.Valid replay, long expanded, String work) {
        this(plan, replay, expanded, work, false, null, null, null);
    }

    /** The summary is a comment, so that the whole is a plan file too. */
    @Override
    public String readable() {
        String grid = optimal && timeStep != null ? " for a step of " + PddlPrinter.number(timeStep) : "";
        return txt() + "; " + status() + grid + (optimal && restriction != null ? ", if " + restriction : "") + ": "
                + figures(replay) + ", " + work + "\n";
    }

    @Override
    public String json() {
        return JsonText.write(json -> {
            json.writeStartObject();
            json.writeStringField("status", status());
            if (optimal) {
                writeNumber(json, "optimalForStep", timeStep);
                if (restriction != null) {
                    json.writeStringField("optimalIf", restriction);
                }
            }
            if (chosenStep != null) {
                writeNumber(json, "integrationStep", chosenStep);
            }
            json.writeArrayFieldStart("steps");
            for (PddlPlan.Step step : plan.steps()) {
                json.writeStartObject();
                writeNumber(json, "time", step.time());
                json.writeStringField("action", step.operator().text());
                JsonText.writeTexts(json, "arguments", step.arguments(), Name::text);
                if (step.durative()) {
                    writeNumber(json, "duration", step.duration());
                }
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
        Table table = new Table("time", "action", "arguments", "duration");
        for (PddlPlan.Step step : plan.steps()) {
            String arguments = step.arguments().stream().map(Name::text).collect(Collectors.joining(" "));
            table.add(
                    number(step.time()),
                    step.operator().text(),
                    arguments,
                    step.durative() ? number(step.duration()) : null);
        }
        return table.csv();
    }

    @Override
    public String txt() {
        return PddlPrinter.print(plan) + (chosenStep == null ? "" : StepComment.line(chosenStep));
    }

    private String status() {
        return optimal ? "optimal" : "feasible";
    }

    /** Such as "3 actions, makespan 5, metric 7". */
    public static String figures(Verdict.Valid replay) {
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
