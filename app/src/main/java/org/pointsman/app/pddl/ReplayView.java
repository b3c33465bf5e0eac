package org.pointsman.app.pddl;

import org.pointsman.common.json.JsonText;
import org.pointsman.common.text.Printable;
import org.pointsman.common.text.Table;
import org.pointsman.planner.validation.Verdict;
import org.pointsman.web.view.View;

/**
 * What the replay of a PDDL+ plan showed.
 *
 * @param file the plan's name
 */
record ReplayView(Verdict verdict, String file) implements View {
    @Override
    public String readable() {
        if (verdict instanceof Verdict.Invalid fault) {
            String place = file + (fault.line() > 0 ? ":" + fault.line() : "");
            return Printable.line("invalid: " + place + ": " + fault.message()) + "\n";
        }
        return "valid: " + TaskPlanView.figures((Verdict.Valid) verdict) + "\n";
    }

    @Override
    public String json() {
        return JsonText.write(json -> {
            json.writeStartObject();
            json.writeBooleanField("valid", verdict instanceof Verdict.Valid);
            if (verdict instanceof Verdict.Valid valid) {
                json.writeNumberField("actions", valid.actions());
                TaskPlanView.writeNumber(json, "makespan", valid.end());
                TaskPlanView.writeNumber(json, "metric", valid.metric());
            } else if (verdict instanceof Verdict.Invalid fault) {
                if (fault.step() > 0) {
                    json.writeNumberField("step", fault.step());
                    json.writeNumberField("line", fault.line());
                }
                TaskPlanView.writeNumber(json, "time", fault.time());
                json.writeStringField("message", fault.message());
            }
            json.writeEndObject();
        });
    }

    @Override
    public String csv() {
        Table table = new Table("step", "line", "time", "message");
        if (verdict instanceof Verdict.Invalid fault) {
            table.add(fault.step(), fault.line(), TaskPlanView.number(fault.time()), fault.message());
        }
        return table.csv();
    }
}
