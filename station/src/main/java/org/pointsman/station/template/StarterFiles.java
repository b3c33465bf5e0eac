package org.pointsman.station.template;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.common.input.Warnings;
import org.pointsman.station.files.StationWriter;
import org.pointsman.station.files.TimetableFiles;
import org.pointsman.station.files.TimetableWriter;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;

/** The files of a first station. */
public final class StarterFiles {
    public static final List<String> SCHEMAS = List.of("station", "timetable", "plan", "disruption", "layout");

    private static final String THROUGH =
            """
            id,type,entry,exit,entryTime,arrival,departure,minDwell,plannedPlatform,fromYard,formedBy,weight,lateArrivalWeight
            R101,stop,{West0}-in,{East0}-out,,08:02,08:03,45,{first},,,,1
            R202,stop,{East0}-in,{West0}-out,,08:04,08:05,45,{last},,,,
            X31,transit,{West1}-in,{East1}-out,08:05,,,,,,,2,
            R103,stop,{West0}-in,{East0}-out,,08:10,08:11,45,{first},,,,
            S404,destination,{East1}-in,,,08:13,,240,{last},,,,
            S405,origin,,{East1}-out,,,08:19,,{last},,S404,,
            R105,origin,,{West0}-out,,,08:24,120,{first},true,,,
            """;
    private static final String TERMINUS =
            """
            id,type,entry,exit,entryTime,arrival,departure,minDwell,plannedPlatform,fromYard,formedBy,weight,lateArrivalWeight
            R101,destination,{West0}-in,,,08:00,,240,{first},,,,1
            R202,origin,,{West1}-out,,,08:02,120,{last},true,,,
            R102,origin,,{West0}-out,,,08:06,,{first},,R101,,
            R103,destination,{West0}-in,,,08:10,,240,{first},,,2,
            S404,destination,{West1}-in,,,08:13,,120,{last},,,,
            R104,origin,,{West0}-out,,,08:16,,{first},,R103,2,
            """;
    private static final String DISRUPTION =
            """
            {
              "format": "pointsman-disruption/1",
              "now": "08:07",
              "blocked": [{"platform": "1", "from": "08:08", "until": "08:20"}],
              "trains": [{"id": "S404", "entryTime": "08:15"}]
            }
            """;

    private StarterFiles() {}

    /** The text of each file for the template station of this shape, by its path in the folder. */
    public static Map<String, String> files(String name, TemplateShape shape) {
        return files(StationTemplate.of(name, shape), shape);
    }

    /** The same for another station, which has the portals and platforms of this shape. */
    public static Map<String, String> files(Station station, TemplateShape shape) {
        String sheet = (shape.terminus() ? TERMINUS : THROUGH)
                .replace("{first}", "1")
                .replace("{last}", Integer.toString(shape.platforms()));
        for (String end : shape.ends()) {
            sheet = sheet.replace("{" + end + "0}", shape.line(end, 0)).replace("{" + end + "1}", shape.line(end, 1));
        }
        Timetable timetable = TimetableFiles.read(
                "timetable.csv", sheet.getBytes(StandardCharsets.UTF_8), station, Warnings.ignored());
        Map<String, String> files = new LinkedHashMap<>();
        files.put("station.json", withSchema("station", StationWriter.write(station)));
        files.put("timetable.csv", sheet);
        files.put("timetable.json", withSchema("timetable", TimetableWriter.write(timetable)));
        files.put("disruption.json", withSchema("disruption", DISRUPTION));
        SCHEMAS.forEach(kind -> files.put(schemaPath(kind), schema(kind)));
        return files;
    }

    /** The JSON with a first field that names the schema of its kind. */
    public static String withSchema(String kind, String json) {
        return "{\n  \"$schema\": \"" + schemaPath(kind) + "\"," + json.substring(1);
    }

    private static String schemaPath(String kind) {
        return "schemas/" + kind + ".schema.json";
    }

    private static String schema(String kind) {
        try (InputStream text =
                requireNonNull(StarterFiles.class.getResourceAsStream("/org/pointsman/" + schemaPath(kind)))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
