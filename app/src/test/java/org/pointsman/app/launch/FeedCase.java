package org.pointsman.app.launch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.time.Times;
import org.pointsman.station.files.StationReader;
import org.pointsman.station.files.TimetableFiles;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;

/** A copy of one of the inputs on which the feed and sheet readers once went wrong, and the commands to run on it. */
record FeedCase(Path folder, String stop, String date) {
    static final Path CASES = Path.of("src/test/resources/feed-faults");

    static FeedCase of(String name, Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(CASES.resolve(name))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(CASES.resolve(name).relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
        boolean midton = Files.readString(folder.resolve("feed/stops.txt")).contains("Midton");
        return new FeedCase(folder, midton ? "M" : "C", midton ? "2025-06-10" : "2026-03-10");
    }

    /** A word that starts with @ is a file of the folder. */
    Call run(String command) {
        return Call.of(Stream.of(command.split(" "))
                .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
                .toArray());
    }

    FeedCase write(String file, String text) throws IOException {
        Files.writeString(folder.resolve(file), text);
        return this;
    }

    /** Replaces the trips. Each is its id, route and block, and then its stops as {@code M1=8:00} or {@code M1=8:00-8:05}. */
    FeedCase withTrips(String... trips) throws IOException {
        StringBuilder list = new StringBuilder("trip_id,route_id,block_id,service_id,direction_id\n");
        StringBuilder times = new StringBuilder("trip_id,stop_sequence,stop_id,arrival_time,departure_time\n");
        for (String trip : trips) {
            String[] words = trip.split(" ", -1);
            list.append(words[0]).append(",d,0\n");
            for (int at = 1; at < words.length; at++) {
                String[] call = words[at].split("[=-]", -1);
                times.append(String.join(
                                ",", words[0].split(",", -1)[0], "" + at, call[0], call[1], call[call.length - 1]))
                        .append('\n');
            }
        }
        return write("feed/trips.txt", list.toString()).write("feed/stop_times.txt", times.toString());
    }

    Call importDay(String options) {
        String portals = Files.exists(folder.resolve("portals.csv")) ? " --portals @portals.csv" : "";
        return run("import gtfs @feed --stop " + stop + " --date " + date + " --station @station.json -o @day.csv"
                        + portals + options)
                .expect(0);
    }

    Timetable timetable() {
        Station station = StationReader.read(Source.read(folder.resolve("station.json")), Warnings.ignored());
        return TimetableFiles.read(folder.resolve("day.csv"), station, Warnings.ignored());
    }

    /** Each train of the imported day as its id, and an origin with its stock: {@code b<a}, or {@code b<a?} for a guess. */
    List<String> trains() {
        return timetable().trains().stream()
                .map(train -> train.id()
                        + (train.isFormed() ? "<" + String.join("+", train.stock()) : "")
                        + (train.guessed() ? "?" : ""))
                .toList();
    }

    /** Imports the day, and plans it as {@code plan.json}. */
    FeedCase planned() {
        importDay("");
        run("plan @station.json @day.csv -o @plan.json").expect(0);
        return this;
    }

    Call importUpdates(String file, String options) {
        return run("import gtfs-rt @" + file + " --feed @feed --stop " + stop
                        + " --station @station.json --timetable @day.csv --json -o @late.json" + options)
                .expect(0);
    }

    /** A list of the disruption that a snapshot gives, as JSON without quotes. */
    String list(String file, String field) throws IOException {
        return importUpdates(file, "").json().path(field).toString().replace("\"", "");
    }

    /** Repairs {@code plan.json} after a snapshot, and returns each train as its id, platform, arrival and departure. */
    List<String> repair(String file) throws IOException {
        importUpdates(file, " --plan @plan.json");
        run("repair @station.json @day.csv @plan.json --disruption @late.json -o @next.json")
                .expect(0);
        Files.move(folder.resolve("next.json"), folder.resolve("plan.json"), StandardCopyOption.REPLACE_EXISTING);
        return plan();
    }

    List<String> plan() throws IOException {
        List<String> trains = new ArrayList<>();
        for (JsonNode train : new ObjectMapper()
                .readTree(folder.resolve("plan.json").toFile())
                .get("trains")) {
            trains.add(train.get("id").asText() + " " + train.path("platform").asText("-") + " "
                    + clock(train.path("arrival")) + " " + clock(train.path("departure")));
        }
        return trains;
    }

    private static String clock(JsonNode time) {
        return time.isNumber() ? Times.clock(time.asInt()) : "-";
    }
}
