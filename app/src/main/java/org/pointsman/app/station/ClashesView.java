package org.pointsman.app.station;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.text.Printable;
import org.pointsman.common.text.Table;
import org.pointsman.common.text.Wording;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.clash.Clash;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Train;
import org.pointsman.web.view.View;

/**
 * The clashes of a timetable as it is written.
 *
 * @param notes about trains that cannot keep their booking even alone
 */
record ClashesView(List<Clash> clashes, List<String> notes, int trains) implements View {
    private static final String NO_MEND = "no change to one of them will do";

    @Override
    public String readable() {
        Table table = new Table("Time", "Train", "Against", "Where", "Seconds", "Least change", "Or");
        clashes.forEach(clash -> table.add(
                Times.clock(clash.time()),
                clash.first().label(),
                clash.second().label(),
                clash.where(),
                clash.seconds(),
                least(clash),
                others(clash)));
        String remarks = notes.stream().map(note -> Printable.line(note) + "\n").collect(Collectors.joining());
        return (clashes.isEmpty() ? "" : table.text() + "\n") + remarks + clashes.size()
                + (clashes.size() == 1 ? " clash" : " clashes") + " among " + Wording.count(trains, "train") + "\n";
    }

    private static String least(Clash clash) {
        return clash.mends().isEmpty() ? NO_MEND : clash.mends().get(0).describe();
    }

    private static String others(Clash clash) {
        return clash.mends().stream().skip(1).map(Clash.Mend::describe).collect(Collectors.joining("; "));
    }

    @Override
    public String csv() {
        Table table = new Table("time", "train", "against", "where", "seconds", "leastChange", "otherChanges");
        clashes.forEach(clash -> table.add(
                Times.clock(clash.time()),
                clash.first().id(),
                clash.second().id(),
                clash.where(),
                clash.seconds(),
                least(clash),
                others(clash)));
        return table.csv();
    }

    @Override
    public String json() {
        return JsonText.write(json -> {
            json.writeStartObject();
            json.writeArrayFieldStart("clashes");
            for (Clash clash : clashes) {
                write(json, clash);
            }
            json.writeEndArray();
            JsonText.writeTexts(json, "notes", notes, note -> note);
            json.writeEndObject();
        });
    }

    private static void write(JsonGenerator json, Clash clash) throws IOException {
        json.writeStartObject();
        JsonText.writeTexts(json, "trains", List.of(clash.first(), clash.second()), Train::id);
        json.writeStringField("where", clash.where());
        json.writeNumberField("time", clash.time());
        Integer seconds = clash.seconds();
        json.writeNumberField("seconds", seconds == null ? null : BigDecimal.valueOf(seconds));
        json.writeArrayFieldStart("mends");
        for (Clash.Mend mend : clash.mends()) {
            json.writeStartObject();
            json.writeStringField("train", mend.train().id());
            Platform platform = mend.platform();
            if (platform == null) {
                json.writeNumberField("delay", mend.seconds());
            } else {
                json.writeStringField("platform", platform.id());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
