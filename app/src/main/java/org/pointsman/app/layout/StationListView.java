package org.pointsman.app.layout;

import java.math.BigDecimal;
import java.util.List;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.text.Table;
import org.pointsman.common.text.Wording;
import org.pointsman.infrastructure.osm.MapStation;
import org.pointsman.web.view.View;

/** The stations of a map. */
record StationListView(List<MapStation> stations) implements View {
    @Override
    public String readable() {
        return table("Station", "Kind", "Stopping positions", "Latitude", "Longitude")
                        .text() + "\n" + Wording.count(stations.size(), "station")
                + ". Import one with --station NAME.\n";
    }

    @Override
    public String json() {
        return JsonText.write(json -> {
            json.writeStartObject();
            json.writeArrayFieldStart("stations");
            for (MapStation station : stations) {
                json.writeStartObject();
                json.writeStringField("name", station.name());
                json.writeStringField("kind", station.kind());
                json.writeNumberField("platforms", station.platforms());
                json.writeNumberField("lat", Wording.significant(station.lat(), 7));
                json.writeNumberField("lon", Wording.significant(station.lon(), 7));
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    @Override
    public String csv() {
        return table("name", "kind", "platforms", "lat", "lon").csv();
    }

    private Table table(String... header) {
        Table table = new Table(header);
        stations.forEach(station -> table.add(
                station.name(),
                station.kind(),
                station.platforms(),
                new BigDecimal(Wording.decimal(station.lat(), 4)),
                new BigDecimal(Wording.decimal(station.lon(), 4))));
        return table;
    }
}
