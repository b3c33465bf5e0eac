package org.pointsman.app.station;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.text.Table;
import org.pointsman.common.text.Wording;
import org.pointsman.station.files.PlanWriter;
import org.pointsman.station.model.Plan;
import org.pointsman.web.view.TrainRows;
import org.pointsman.web.view.View;

/**
 * What is wrong with input files.
 *
 * @param contents such as {@code 5 platforms, 6 trains}; empty if the files could not be read
 */
record InspectionView(String contents, List<Diagnostic> errors, List<Diagnostic> warnings, List<Plan.Unserved> unserved)
        implements View {
    private boolean valid() {
        return errors.isEmpty() && unserved.isEmpty();
    }

    /** The errors and warnings go to standard error, as in every command. */
    @Override
    public String readable() {
        return TrainRows.unserved(unserved) + (valid() ? "valid: " : "invalid: ")
                + (contents.isEmpty() ? "" : contents + "; ")
                + Wording.count(errors.size(), "error") + ", " + Wording.count(warnings.size(), "warning")
                + (unserved.isEmpty() ? "" : ", " + Wording.count(unserved.size(), "train") + " with no route") + "\n";
    }

    @Override
    public String txt() {
        StringBuilder text = new StringBuilder();
        errors.forEach(error -> text.append("error: ").append(error).append('\n'));
        warnings.forEach(warning -> text.append("warning: ").append(warning).append('\n'));
        return text + readable();
    }

    @Override
    public String json() {
        return JsonText.write(json -> {
            json.writeStartObject();
            json.writeBooleanField("valid", valid());
            write(json, "errors", errors);
            write(json, "warnings", warnings);
            PlanWriter.writeUnserved(json, unserved);
            json.writeEndObject();
        });
    }

    @Override
    public String csv() {
        Table table = new Table("kind", "file", "line", "train", "message", "remedy");
        errors.forEach(fault -> table.add("error", fault.file(), fault.line(), null, fault.cause(), fault.remedy()));
        warnings.forEach(
                doubt -> table.add("warning", doubt.file(), doubt.line(), null, doubt.cause(), doubt.remedy()));
        unserved.forEach(
                entry -> table.add("unserved", null, null, entry.train().id(), entry.reason(), null));
        return table.csv();
    }

    private static void write(JsonGenerator json, String field, List<Diagnostic> diagnostics) throws IOException {
        json.writeArrayFieldStart(field);
        for (Diagnostic diagnostic : diagnostics) {
            json.writeStartObject();
            json.writeStringField("file", diagnostic.file());
            json.writeNumberField("line", diagnostic.line());
            json.writeStringField("message", diagnostic.cause());
            json.writeStringField("remedy", diagnostic.remedy());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
