package org.pointsman.feeds.portals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.sheets.Columns;
import org.pointsman.common.sheets.Row;
import org.pointsman.common.sheets.Sheet;
import org.pointsman.common.sheets.SheetOptions;
import org.pointsman.common.sheets.Sheets;
import org.pointsman.infrastructure.layout.Names;

/** The user's table of {@code stop,via}: which way each stop lies that the station does not know. */
public final class StopDirections {
    public static final StopDirections NONE = new StopDirections(Map.of());

    private final Map<String, String> byStop;

    private StopDirections(Map<String, String> byStop) {
        this.byStop = byStop;
    }

    public static StopDirections read(String name, byte[] bytes, Warnings warnings) {
        Columns columns = Columns.of("stop", "via")
                .alias(
                        "stop",
                        List.of("station", "stop name", "Halt", "Bahnhof", "gare", "arrêt", "stazione", "fermata"))
                .alias("via", List.of("portal", "direction", "über", "Richtung", "par", "direzione"));
        Map<String, String> byStop = new HashMap<>();
        for (Sheet sheet : Sheets.read(name, bytes, columns, SheetOptions.DEFAULT, warnings)) {
            sheet.require("stop");
            sheet.require("via");
            for (Row row : sheet.rows()) {
                sheet.checkWidth(row);
                String stop = row.cell(sheet.column("stop"));
                String via = row.cell(sheet.column("via"));
                if (stop.isEmpty()) {
                    throw new InputException(sheet.at(
                            row, sheet.column("stop"), "the row names no stop", "Write its name as the board does."));
                }
                String earlier = via.isEmpty() ? null : byStop.put(Names.key(stop), via);
                if (earlier != null && !earlier.equals(via)) {
                    throw new InputException(sheet.at(
                            row,
                            sheet.column("via"),
                            "\"" + stop + "\" lies via \"" + earlier + "\" in an earlier row",
                            "Keep one of the two rows."));
                }
            }
        }
        return new StopDirections(byStop);
    }

    public @Nullable String via(String stop) {
        return byStop.get(Names.key(stop));
    }
}
