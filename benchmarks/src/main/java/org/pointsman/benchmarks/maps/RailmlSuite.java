package org.pointsman.benchmarks.maps;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pointsman.benchmarks.harness.Execution;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.PointsmanProcess;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.benchmarks.harness.Suite;
import picocli.CommandLine.Command;

/** Imports and builds each railML file, and compares the itineraries with the routes that the file lists. */
@Command(name = "railml", description = "import railml and build, with the routes that a file lists.")
public final class RailmlSuite extends Suite {
    private static final Pattern ROUTES = Pattern.compile("lists (\\d+) routes?\\..* finds (\\d+),.* keeps (\\d+) ");

    private record Measured(boolean built, boolean allFound) {}

    @Override
    protected void measure(Report report) throws IOException, InterruptedException {
        List<Path> files;
        try (Stream<Path> all = Files.list(data.resolve("railml"))) {
            files = all.filter(file -> file.toString().endsWith(".railml") && isPicked("railml/" + file.getFileName()))
                    .sorted()
                    .toList();
        }
        if (files.isEmpty()) {
            return;
        }
        MarkdownTable table = report.table(
                "railML", "File", "Platforms", "Itineraries", "Routes listed", "Found", "Kept", "Import and build, s");
        PointsmanProcess product = pointsman("", 60);
        List<Measured> results = new ArrayList<>();
        Path folder = Files.createTempDirectory("railml");
        try {
            Path layout = folder.resolve("layout.json");
            for (Path file : files) {
                Execution imported = product.run("import railml", List.of(file), "--fresh", "-o", layout.toString());
                Execution built = product.run("build", List.of(layout));
                Matcher routes = ROUTES.matcher(imported.err());
                boolean listed = routes.find();
                table.row(
                        file.getFileName(),
                        imported.field("platforms").size(),
                        built.field("itineraries").size(),
                        listed ? routes.group(1) : null,
                        listed ? routes.group(2) : null,
                        listed ? routes.group(3) : null,
                        imported.seconds() + built.seconds());
                results.add(new Measured(
                        imported.succeeded() && built.succeeded(),
                        !listed || routes.group(1).equals(routes.group(2))));
            }
        } finally {
            MapBuild.delete(folder);
        }
        report.targetForAll("The file is imported and built", results, Measured::built);
        report.targetForAll("The search from signal to signal finds every listed route", results, Measured::allFound);
    }
}
