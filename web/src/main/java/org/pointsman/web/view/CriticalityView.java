package org.pointsman.web.view;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.text.Table;
import org.pointsman.common.text.Wording;
import org.pointsman.dispatcher.criticality.Criticality;
import org.pointsman.station.model.Itinerary;

/**
 * The ranking of segments and platforms.
 *
 * @param work what it took, for the summary line
 */
public record CriticalityView(List<Criticality> ranking, int timetables, String work) implements View {
    @Override
    public String readable() {
        Table table = new Table(
                "Kind",
                "Id",
                "Itineraries",
                "Essential",
                "Timetables broken",
                "Trains unserved",
                "Added delay",
                "Nodes");
        for (Criticality row : ranking) {
            boolean measured = row.timetablesBroken() < timetables;
            table.add(
                    Wording.lowerCase(row.kind()),
                    row.id(),
                    row.itineraries().size(),
                    row.essential() ? "yes" : "no",
                    row.timetablesBroken(),
                    row.trainsUnserved(),
                    measured ? row.addedDelay() : null,
                    measured ? row.expanded() : null);
        }
        long essential = ranking.stream().filter(Criticality::essential).count();
        return table.text() + "\n" + essential + " of " + ranking.size() + " essential, "
                + Wording.count(timetables, "timetable") + ", " + work + "\n";
    }

    @Override
    public String json() {
        return JsonText.write(json -> {
            json.writeStartObject();
            json.writeNumberField("timetables", timetables);
            for (Criticality.Kind kind : Criticality.Kind.values()) {
                json.writeArrayFieldStart(Wording.lowerCase(kind) + "s");
                for (Criticality row : ranking) {
                    if (row.kind() == kind) {
                        write(json, row);
                    }
                }
                json.writeEndArray();
            }
            json.writeEndObject();
        });
    }

    private static void write(JsonGenerator json, Criticality row) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", row.id());
        JsonText.writeTexts(json, "itineraries", row.itineraries(), Itinerary::id);
        json.writeBooleanField("essential", row.essential());
        json.writeNumberField("timetablesBroken", row.timetablesBroken());
        json.writeNumberField("trainsUnserved", row.trainsUnserved());
        json.writeNumberField("addedDelay", row.addedDelay());
        json.writeNumberField("expanded", row.expanded());
        json.writeEndObject();
    }

    @Override
    public String csv() {
        Table table = new Table(
                "kind",
                "id",
                "itineraryCount",
                "essential",
                "timetablesBroken",
                "trainsUnserved",
                "addedDelay",
                "expanded",
                "itineraries");
        for (Criticality row : ranking) {
            table.add(
                    Wording.lowerCase(row.kind()),
                    row.id(),
                    row.itineraries().size(),
                    Boolean.toString(row.essential()),
                    row.timetablesBroken(),
                    row.trainsUnserved(),
                    row.addedDelay(),
                    row.expanded(),
                    row.itineraries().stream().map(Itinerary::id).collect(Collectors.joining(" ")));
        }
        return table.csv();
    }
}
