package org.pointsman.app.check;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.text.Printable;
import org.pointsman.common.text.Table;
import org.pointsman.station.rules.Violation;

/** Broken rules as text, JSON and CSV. */
public final class ViolationViews {
    private ViolationViews() {}

    /** An indented line for each. */
    public static String list(List<Violation> violations) {
        return lines(Finding.of(violations));
    }

    /** The object that {@code validate} prints for an invalid plan. */
    public static String json(List<Violation> violations) {
        return object(Finding.of(violations));
    }

    static String lines(List<Finding> findings) {
        StringBuilder text = new StringBuilder();
        for (Finding finding : findings) {
            text.append("  ").append(Printable.line(finding.message())).append('\n');
        }
        return text.toString();
    }

    static String object(List<Finding> findings) {
        return JsonText.write(json -> {
            json.writeStartObject();
            json.writeBooleanField("valid", false);
            json.writeArrayFieldStart("violations");
            for (Finding finding : findings) {
                json.writeStartObject();
                json.writeStringField("rule", finding.rule());
                JsonText.writeTexts(json, "trains", finding.trains(), id -> id);
                if (finding.segment() != null) {
                    json.writeStringField("segment", finding.segment());
                    writeTime(json, "from", finding.from());
                    writeTime(json, "until", finding.until());
                }
                json.writeStringField("message", finding.message());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    static String csv(List<Finding> findings) {
        Table table = new Table("rule", "trains", "segment", "from", "until", "message");
        for (Finding finding : findings) {
            String trains = String.join(" ", finding.trains());
            table.add(finding.rule(), trains, finding.segment(), finding.from(), finding.until(), finding.message());
        }
        return table.csv();
    }

    private static void writeTime(JsonGenerator json, String field, @Nullable Integer time) throws IOException {
        if (time == null) {
            json.writeNullField(field);
        } else {
            json.writeNumberField(field, time);
        }
    }
}
