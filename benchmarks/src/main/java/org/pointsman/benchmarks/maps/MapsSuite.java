package org.pointsman.benchmarks.maps;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.benchmarks.harness.Execution;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.PointsmanProcess;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.benchmarks.harness.Suite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Builds the main station of each small map, and with {@code --all} every railway station of the regional extract. */
@Command(name = "maps", description = "import osm and build, on real stations.")
public final class MapsSuite extends Suite {
    private static final String REGION = "cologne-railway.osm.pbf";
    private static final List<Case> CASES = List.of(
            new Case("koeln-hbf.osm", "Köln Hbf", false),
            new Case("koeln-deutz.osm", "Köln Messe/Deutz", false),
            new Case("neuss-hbf.osm", "Neuss Hbf", false),
            new Case("neuss-s11.osm.pbf", "Neuss Hbf", false),
            new Case("grevenbroich.osm", "Grevenbroich", false),
            new Case("horrem.osm", "Horrem", false),
            new Case("naumburg.osm", "Naumburg", false),
            new Case("weimar.osm", "Weimar", false),
            new Case("london-waterloo.osm", "London Waterloo", false),
            new Case("london-charing-cross.osm", "London Charing Cross", false),
            new Case("helsinki.osm", "Helsinki", true),
            new Case("erfurt-hbf.osm", "Erfurt Hbf", true));

    @Option(names = "--all", description = "Also every railway station of the Cologne extract.")
    boolean all;

    @Option(
            names = "--station-checker",
            paramLabel = "FILE",
            description = "A Python script that holds each station against its map.")
    @Nullable
    Path stationChecker;

    private record Case(String map, String station, boolean cutOff) {}

    private record Measured(Case input, boolean usable, boolean accepted, boolean namesCuts) {}

    @Override
    protected void measure(Report report) throws IOException, InterruptedException {
        PointsmanProcess product = pointsman("-Xmx1g", 60);
        List<Case> cases = new ArrayList<>(CASES);
        for (JsonNode station : all
                ? product.run("import osm", List.of(data.resolve("maps/" + REGION)))
                        .field("stations")
                : List.<JsonNode>of()) {
            if (station.get("kind").asText().equals("rail")) {
                cases.add(new Case(REGION, station.get("name").asText(), false));
            }
        }
        cases.removeIf(input -> !isPicked(input.map + "/" + input.station));
        if (cases.isEmpty()) {
            return;
        }
        MarkdownTable table = report.table(
                "Stations from maps",
                "Map",
                "Station",
                "Platforms",
                "Sections",
                "Segments",
                "Itineraries",
                "Usable",
                "Import and build, s");
        List<Measured> results = new ArrayList<>();
        Path folder = Files.createTempDirectory("maps");
        try {
            for (Case input : cases) {
                results.add(measure(product, input, folder, table));
            }
        } finally {
            MapBuild.delete(folder);
        }
        report.targetForAll("Every platform can be reached and left", results, Measured::usable);
        report.targetForAll(
                "A map that is cut off in the throat has the cuts named",
                results.stream().filter(one -> one.input.cutOff).toList(),
                Measured::namesCuts);
        if (stationChecker != null) {
            report.targetForAll(stationChecker.getFileName() + " accepts the station", results, Measured::accepted);
        }
    }

    private Measured measure(PointsmanProcess product, Case input, Path folder, MarkdownTable table)
            throws IOException, InterruptedException {
        Path map = data.resolve("maps/" + input.map);
        MapBuild build = MapBuild.of(product, map, input.station, folder);
        if (!build.succeeded()) {
            table.row(input.map, input.station, null, null, null, null, false, null);
            return new Measured(input, false, false, false);
        }
        JsonNode station = MapBuild.read(build.station());
        int sections = station.get("platforms").findValues("partOf").size();
        Execution check = product.run("validate", List.of(build.station()));
        boolean usable = build.built().err().isEmpty()
                && !build.imported().err().contains("has no track of its own")
                && check.succeeded()
                && check.field("warnings").isEmpty();
        table.row(
                input.map,
                input.station,
                station.get("platforms").size() - sections,
                sections,
                station.get("segments").size(),
                station.get("itineraries").size(),
                usable,
                build.seconds());
        boolean accepted = stationChecker == null
                || Execution.of(
                                List.of(
                                        "python3",
                                        stationChecker.toString(),
                                        map.toString(),
                                        build.station().toString()),
                                Map.of(),
                                Duration.ofMinutes(2))
                        .succeeded();
        return new Measured(input, usable, accepted, build.imported().err().contains("cut off at map node"));
    }
}
