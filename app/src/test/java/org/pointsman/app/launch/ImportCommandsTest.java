package org.pointsman.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandsTest {
    /** 0:00 on Monday 3 March 2025 in Berlin. */
    private static final long MIDNIGHT = 1_740_956_400L;

    private final Map<String, String> tables = new TreeMap<>(Map.of(
            "agency.txt", "agency_name,agency_timezone\nRail,Europe/Berlin\n",
            "stops.txt",
                    "\uFEFFstop_id,stop_name,parent_station,platform_code\nC,Central,,\nC1,,C,1\nC2,,C,2\nW,West,,\nW1,,W,\nE,=East,,\n",
            "routes.txt", "route_id,route_type\nrail,2\nbus,3\n",
            "calendar.txt",
                    "service_id,monday,tuesday,saturday,sunday,start_date,end_date\nweek,1,1,0,0,20250101,20251231\noff,1,0,0,0,20250101,20251231\n",
            "calendar_dates.txt", "service_id,date,exception_type\noff,20250303,2\nextra,20250303,1\n",
            "frequencies.txt", "trip_id,start_time,end_time,headway_secs\nshuttle,12:00:00,13:00:00,1800\n",
            "trips.txt",
                    """
            trip_id,route_id,service_id,block_id
            early,rail,week,
            night,rail,extra,
            holiday,rail,off,
            coach,bus,week,
            in,rail,week,b
            out,rail,week,b
            ends,rail,week,
            soon,rail,week,
            later,rail,week,
            shuttle,rail,week,
            """,
            "stop_times.txt",
                    "trip_id,stop_id,arrival_time,departure_time,stop_sequence\n"
                            + calls("early", "W1 7:50", "C1 8:00", "E 8:10")
                            + calls("night", "E 23:55", "C2 24:05", "W1 24:15")
                            + calls("holiday", "W1 9:50", "C1 10:00")
                            + calls("coach", "W1 9:50", "C1 10:00")
                            + calls("in", "W1 8:50", "C1 9:00")
                            + calls("out", "C1 9:03", "W1 9:13")
                            + calls("ends", "E 9:50", "C2 10:00")
                            + calls("soon", "C2 10:02", "E 10:12")
                            + calls("later", "C2 10:20", "E 10:30")
                            + calls("shuttle", "W1 0:00", "C1 ", "E 0:20")));

    @TempDir
    Path folder;

    private Path station;
    private Path portals;
    private Path timetable;
    private Path feed;

    private static String calls(String trip, String... stops) {
        StringBuilder rows = new StringBuilder();
        for (int index = stops.length - 1; index >= 0; index--) {
            String[] call = stops[index].split(" ", -1);
            String time = call[1].isEmpty() ? "" : call[1] + ":00";
            rows.append(String.join(",", trip, call[0], time, time, Integer.toString(10 * index)))
                    .append("\r\n");
        }
        return rows.toString();
    }

    @BeforeEach
    void writeStation() throws IOException {
        Call.of("init", folder, "--platforms", 2).expect(0);
        station = folder.resolve("station.json");
        timetable = folder.resolve("day.csv");
        feed = folder.resolve("feed.zip");
        portals = Files.writeString(
                folder.resolve("portals.csv"), "stop_id;entry;exit\nW;West-in;West-out\nE;East-in;East-out\n");
    }

    private Call importDay(String date, Object... more) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(feed))) {
            for (Map.Entry<String, String> table : tables.entrySet()) {
                zip.putNextEntry(new ZipEntry("feed/" + table.getKey()));
                zip.write(table.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return Call.of(Stream.concat(
                        Stream.of("import", "gtfs", feed, "--stop", "C", "--date", date, "--station", station),
                        Stream.of(more))
                .toArray());
    }

    @Test
    void aDayBecomesATimetable() throws IOException {
        importDay("2025-03-03", "--portals", portals, "-o", timetable).expect(0);

        assertThat(Files.readAllLines(timetable))
                .map(row -> row.replaceFirst("^((?:[^,]*,){4})[^,]*,((?:[^,]*,){5}[^,]*).*", "$1$2"))
                .containsExactly(
                        "id,type,entry,exit,arrival,departure,minDwell,plannedPlatform,fromYard,formedBy",
                        "early,stop,West-in,East-out,08:00:00,08:00:00,30,1,,",
                        "in,destination,West-in,,09:00:00,,180,1,,",
                        "out,origin,,West-out,,09:03:00,,1,,in",
                        "ends,destination,East-in,,10:00:00,,300,2,,",
                        "soon,origin,,East-out,,10:02:00,30,2,true,",
                        "later,origin,,East-out,,10:20:00,,2,,ends",
                        "shuttle@12:00:00,stop,West-in,East-out,12:10:00,12:10:00,30,1,,",
                        "shuttle@12:30:00,stop,West-in,East-out,12:40:00,12:40:00,30,1,,",
                        "night,stop,East-in,West-out,24:05:00,24:05:00,30,2,,");
    }

    @Test
    void withoutPortalsATableIsPrintedToFillIn() throws IOException {
        assertThat(importDay("20250303").expect(2).out())
                .isEqualTo("stop_id,stop_name,arriving,leaving,entry,exit\nE,'=East,2,5,,\nW,West,4,2,,\n");
    }

    @Test
    void aBadFeedOrDateIsRefused() throws IOException {
        assertThat(importDay("2026-03-02").expect(2).err()).contains("The feed covers 2025-01-01 to 2025-12-31");
        tables.merge("stop_times.txt", "early,E,8h,8h,99\n", String::concat);
        assertThat(importDay("2025-03-03").expect(2).err()).contains("stop_times.txt:25: arrival_time \"8h\"");
        tables.put("stops.txt", "x".repeat(2 << 20));
        assertThat(importDay("2025-03-03").expect(2).err()).contains("longer than 1 MB");
        tables.put("stops.txt", "\n".repeat(17 << 20));
        assertThat(importDay("2025-03-03").expect(2).err()).contains("stops.txt expands to 17 MB");
    }

    @Test
    void tripUpdatesBecomeADisruptionThatRepairTakes() throws IOException {
        importDay("2025-03-03", "--portals", portals, "-o", timetable).expect(0);
        Path plan = folder.resolve("plan.json");
        Call.of("plan", station, timetable, "-o", plan).expect(0);
        String json =
                """
                {'header': {'gtfsRealtimeVersion': '2.0', 'timestamp': %d}, 'entity': [
                 {'id': 'a', 'tripUpdate': {'trip': {'tripId': 'early'}, 'stopTimeUpdate': [{'stopId': 'C1', 'departure': {'time': %d}}]}},
                 {'id': 'b', 'tripUpdate': {'trip': {'tripId': 'soon', 'scheduleRelationship': 'CANCELED'}}},
                 {'id': 'c', 'tripUpdate': {'trip': {'tripId': 'night'}, 'stopTimeUpdate': [{'stopSequence': 0, 'departure': {'delay': 120}}]}},
                 {'id': 'd', 'tripUpdate': {'trip': {'tripId': 'later', 'startDate': '20250302'}, 'delay': 600}},
                 {'id': 'e', 'tripUpdate': {'trip': {'tripId': 'shuttle', 'startTime': '12:30:00'},
                  'stopTimeUpdate': [{'stopId': 'C1', 'scheduleRelationship': 'SKIPPED'}]}}]}
                """
                        .formatted(MIDNIGHT + 28_800, MIDNIGHT + 29_100)
                        .replace('\'', '"');
        Path updates = Files.writeString(folder.resolve("updates"), json);
        Path late = folder.resolve("late.json");

        Call.of(
                        "import",
                        "gtfs-rt",
                        updates,
                        "--feed",
                        feed,
                        "--stop",
                        "C",
                        "--station",
                        station,
                        "--timetable",
                        timetable,
                        "--plan",
                        plan,
                        "--date",
                        "2025-03-03",
                        "-o",
                        late)
                .expect(0);

        JsonNode disruption = new ObjectMapper().readTree(late.toFile());
        assertThat(disruption.get("now").asText()).isEqualTo("08:00:00");
        assertThat(disruption.get("cancel")).map(JsonNode::asText).containsExactly("soon");

        assertThat(disruption.get("reports").toString())
                .isEqualTo("[{\"train\":\"early\",\"delay\":300},{\"train\":\"night\",\"delay\":120}]");
        assertThat(disruption.get("trains").findValuesAsText("id")).containsExactly("shuttle@12:30:00");
        assertThat(disruption.at("/trains/0/type").asText()).isEqualTo("transit");
        Call.of("repair", station, timetable, plan, "--disruption", late).expect(0);
    }
}
