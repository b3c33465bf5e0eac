import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.json.JsonText;
import org.pointsman.feeds.gtfs.GtfsTimetable;
import org.pointsman.feeds.gtfs.PortalMap;
import org.pointsman.feeds.gtfs.ServiceDay;
import org.pointsman.feeds.realtime.RealtimeImport;
import org.pointsman.feeds.realtime.RealtimeSnapshot;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.files.Disruption;
import org.pointsman.station.files.DisruptionReader;
import org.pointsman.station.files.DisruptionWriter;
import org.pointsman.station.files.TimetableFiles;
import org.pointsman.station.files.TimetableWriter;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;

/**
 * The targets for workbooks and feeds. Mutating an archive would only break its checksums, so an input lists the
 * archive's files as text, each under a line {@code == NAME}. What an import writes must be valid input in its turn.
 */
final class FeedTargets {
    private static final Warnings WARNINGS = warning -> {};
    private static final LocalDate DATE = LocalDate.of(2025, 6, 10);
    private static final List<String> TABLES =
            List.of("agency", "calendar", "calendar_dates", "feed_info", "frequencies", "routes", "stop_times", "stops", "transfers", "trips");

    private FeedTargets() {}

    static Consumer<byte[]> workbook(Station station) {
        return bytes -> TimetableFiles.read("input.xlsx", zip(bytes), station, WARNINGS);
    }

    static Consumer<byte[]> feed(Station station) {
        return bytes -> {
            Timetable timetable = timetable(day(bytes), station);
            if (timetable != null) {
                byte[] written = TimetableWriter.write(timetable).getBytes(StandardCharsets.UTF_8);
                mustBeValid(() -> TimetableFiles.read("imported.json", written, station, WARNINGS));
            }
        };
    }

    static Consumer<byte[]> updates(Station station) {
        ServiceDay day = day(Source.bytes(Path.of("seeds/feed.txt")));
        Scenario scenario = new Scenario(station, timetable(day, station));
        DisruptedScenario fresh = new DisruptedScenario(scenario);
        DisruptedScenario earlier = fresh.then(disruption(Source.bytes(Path.of("seeds/updates.json")), day, scenario), WARNINGS);
        return bytes -> {
            Disruption disruption = disruption(bytes, day, scenario);
            Source written = new Source("imported", JsonText.write(json -> DisruptionWriter.write(json, disruption)));
            mustBeValid(() -> fresh.then(DisruptionReader.read(written, station, WARNINGS), WARNINGS));
            if (RealtimeSnapshot.read("input", bytes, WARNINGS).isFull()) {
                mustBeValid(() -> earlier.then(disruption, WARNINGS));
            }
        };
    }

    private static Disruption disruption(byte[] bytes, ServiceDay day, Scenario scenario) {
        RealtimeSnapshot snapshot = RealtimeSnapshot.read("input", bytes, WARNINGS);
        return RealtimeImport.of(snapshot, day, scenario, null, snapshot.now(day.clock()), WARNINGS).disruption();
    }

    private static void mustBeValid(Runnable reading) {
        try {
            reading.run();
        } catch (InputException refusal) {
            throw new IllegalStateException("the import wrote what its readers refuse", refusal);
        }
    }

    private static Timetable timetable(ServiceDay day, Station station) {
        PortalMap portals = PortalMap.read(Path.of("seeds/portals.csv"), station, WARNINGS);
        return portals.gaps(day).isEmpty()
                ? new GtfsTimetable(station).of(day, portals, new GtfsTimetable.Options(30, 300, 3600, 600), WARNINGS)
                : null;
    }

    private static ServiceDay day(byte[] bytes) {
        try {
            Path folder = Files.createDirectories(Path.of("feed"));
            Map<String, byte[]> files = files(bytes);
            for (String table : TABLES) {
                Files.deleteIfExists(folder.resolve(table + ".txt"));
                if (files.containsKey(table)) {
                    Files.write(folder.resolve(table + ".txt"), files.get(table));
                }
            }
            return ServiceDay.read(folder, "M", DATE, WARNINGS);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] zip(byte[] listing) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files(listing).entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static Map<String, byte[]> files(byte[] listing) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (String file : new String(listing, StandardCharsets.ISO_8859_1).split("(?m)^== ")) {
            String[] parts = file.split("\n", 2);
            if (parts.length == 2) {
                files.put(parts[0], parts[1].getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return files;
    }
}
