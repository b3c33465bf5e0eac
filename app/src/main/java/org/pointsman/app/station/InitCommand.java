package org.pointsman.app.station;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.OutputPaths;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.InputException;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.output.AtomicFile;
import org.pointsman.infrastructure.build.StationBuilder;
import org.pointsman.infrastructure.layout.Layout;
import org.pointsman.infrastructure.layout.LayoutWriter;
import org.pointsman.infrastructure.starter.StarterLayout;
import org.pointsman.station.template.StarterFiles;
import org.pointsman.station.template.TemplateShape;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pointsman init}. */
@Command(
        description = "Writes a working station, its layout, a sample timetable and a disruption, to edit from there.",
        customSynopsis = "pointsman init [DIR] [--kind through|terminus] [--platforms N] [--lines N]",
        footer = {"%nExample:", "  pointsman init my-station --kind terminus --platforms 6 --lines 2"})
public final class InitCommand extends Subcommand {
    enum Kind {
        THROUGH,
        TERMINUS
    }

    @Parameters(
            arity = "0..1",
            paramLabel = "DIR",
            description = "The folder to write to. Default: that of -o, or this one.")
    @Nullable
    Path folder;

    @Option(names = "--kind", paramLabel = "KIND", description = "through (default) or terminus.")
    Kind kind = Kind.THROUGH;

    @Option(names = "--platforms", paramLabel = "N", description = "Default: 4.")
    int platforms = 4;

    @Option(names = "--lines", paramLabel = "N", description = "Lines at each end. Default: 1.")
    int lines = 1;

    @Option(names = "--single-track", description = "Each line has one track for both directions, not two.")
    boolean singleTrack;

    @Option(names = "--name", paramLabel = "TEXT", description = "The station's name.")
    String name = "My station";

    @Override
    protected ExitCode run(Console console, Limits limits) {
        if (folder != null) {
            refuse(common.output(), "-o", "init with a folder");
        }
        Path target = folder != null ? folder : Objects.requireNonNullElse(common.output(), Path.of(""));
        Map<Path, String> files = new LinkedHashMap<>();
        TemplateShape shape = new TemplateShape(kind == Kind.TERMINUS, platforms, lines);
        Layout layout = StarterLayout.of(name.isBlank() ? "Station" : name, shape, singleTrack);
        Map<String, String> texts = singleTrack
                ? StarterFiles.files(
                        StationBuilder.build("layout.json", layout, console).station(), shape)
                : StarterFiles.files(name, shape);
        texts.forEach((file, text) -> files.put(target.resolve(file), text));
        files.put(target.resolve("layout.json"), StarterFiles.withSchema("layout", LayoutWriter.write(layout)));
        for (Path file : files.keySet()) {
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                throw new InputException(
                        file.toString(), "the file exists, so nothing is written", "Name another folder.");
            }
            OutputPaths.check(file, List.of());
        }
        files.forEach(AtomicFile::write);
        List<Path> written = List.copyOf(files.keySet());
        console.result(common.json() ? json(written) : readable(written));
        return ExitCode.DONE;
    }

    private static String readable(List<Path> written) {
        return written.stream().map(file -> "wrote " + file + "\n").collect(Collectors.joining())
                + "\nNext: pointsman plan " + written.get(0) + " " + written.get(1) + "\n";
    }

    private static String json(List<Path> written) {
        return JsonText.write(json -> {
            json.writeStartObject();
            JsonText.writeTexts(json, "files", written, Path::toString);
            json.writeEndObject();
        });
    }
}
