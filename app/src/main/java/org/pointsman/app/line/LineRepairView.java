package org.pointsman.app.line;

import java.time.Duration;
import java.util.List;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.text.Table;
import org.pointsman.common.text.Wording;
import org.pointsman.line.format.base.LineFile;
import org.pointsman.line.model.Schedule;
import org.pointsman.line.repair.LineIncident;
import org.pointsman.line.repair.LineRepair;
import org.pointsman.line.repair.RunChange;
import org.pointsman.line.repair.Scope;
import org.pointsman.web.view.View;

/**
 * What the repair of a line's schedule changes, and what that costs.
 *
 * @param repair one that has a schedule
 */
record LineRepairView(LineFile file, LineIncident incident, Scope scope, LineRepair repair, Duration age)
        implements View {
    @Override
    public String readable() {
        List<RunChange> changes = incident.changes(schedule());
        return (changes.isEmpty() ? "" : table(changes).text() + "\n") + status() + ": " + changes.size() + " of "
                + Wording.count(file.problem().trains().size(), "train") + " changed, cost "
                + repair.result().cost() + ", bound " + repair.result().lowerBound() + ", scope "
                + Wording.lowerCase(scope) + (repair.widenings().isEmpty() ? "" : " (widened)") + ", "
                + Wording.seconds(age) + "\n";
    }

    @Override
    public String json() {
        return JsonText.write(json -> {
            json.writeStartObject();
            json.writeStringField("status", status());
            json.writeNumberField("cost", repair.result().cost());
            json.writeNumberField("lowerBound", repair.result().lowerBound());
            json.writeStringField("format", file.format());
            json.writeNumberField("problemCost", file.problem().cost(schedule()) + file.costOffset());
            json.writeFieldName("seconds");
            json.writeNumber(Wording.decimal(age.toMillis() / 1000.0, 3));
            json.writeStringField("scope", Wording.lowerCase(scope));
            JsonText.writeTexts(json, "predicted", repair.predicted(), this::name);
            JsonText.writeTexts(json, "widenings", repair.widenings(), text -> text);
            json.writeArrayFieldStart("changes");
            for (RunChange change : incident.changes(schedule())) {
                json.writeStartObject();
                json.writeStringField("train", name(change.train()));
                json.writeNumberField("from", change.from());
                json.writeNumberField("oldEnd", change.oldEnd());
                json.writeNumberField("end", change.end());
                json.writeNumberField("lateness", change.lateness());
                json.writeNumberField("routeChanges", change.routeChanges());
                json.writeNumberField("cost", change.cost());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    @Override
    public String csv() {
        return table(incident.changes(schedule())).csv();
    }

    private Table table(List<RunChange> changes) {
        Table table = new Table("train", "from", "old end", "end", "late", "route changes", "cost");
        for (RunChange change : changes) {
            table.add(
                    name(change.train()),
                    change.from(),
                    change.oldEnd(),
                    change.end(),
                    change.lateness(),
                    change.routeChanges(),
                    change.cost());
        }
        return table;
    }

    private Schedule schedule() {
        return repair.result().schedule().orElseThrow();
    }

    private String status() {
        return Wording.lowerCase(repair.result().status());
    }

    private String name(int train) {
        return file.problem().train(train).name();
    }
}
