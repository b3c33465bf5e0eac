package org.pointsman.app.layout;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.app.shell.CommonOptions;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.Output;
import org.pointsman.app.shell.OutputPaths;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.infrastructure.layout.Corrections;
import org.pointsman.infrastructure.layout.Layout;
import org.pointsman.infrastructure.layout.LayoutReader;
import picocli.CommandLine.Option;

/** Where an import writes its layout, and the earlier layout whose corrections it keeps. */
final class LayoutOutput {
    @Option(
            names = "--corrections",
            paramLabel = "FILE",
            description = "An earlier layout whose corrections are kept. Default: the file of -o, if it exists.")
    @Nullable
    Path corrections;

    @Option(names = "--fresh", description = "Replace the file of -o without keeping its corrections.")
    boolean fresh;

    /** Checks {@code -o} before any work, and reads the earlier layout if there is one. */
    @Nullable
    Layout earlier(CommonOptions common, Path input, Console console) {
        Path output = common.output();
        if (output != null) {
            if (!OutputPaths.endsIn(output, ".json")) {
                throw new InputException(output.toString(), "a layout is written as JSON", "End the name in .json.");
            }
            OutputPaths.check(output, List.of(input));
        }
        if (corrections != null) {
            return LayoutReader.read(Source.read(corrections, console), console);
        }
        if (fresh
                || output == null
                || !Files.isRegularFile(output)
                || output.toFile().length() == 0) {
            return null;
        }
        Layout earlier;
        try {
            earlier = LayoutReader.read(Source.read(output, console), Warnings.ignored());
        } catch (InputException e) {
            List<Diagnostic> faults = new ArrayList<>(e.diagnostics());
            faults.add(Diagnostic.of(
                    output.toString(),
                    "the file exists, and its corrections cannot be read",
                    "Mend it, or replace it with --fresh."));
            throw new InputException(faults);
        }
        if (earlier.imported().isEmpty()) {
            throw new InputException(
                    output.toString(),
                    "the file is a layout that was not imported, so all of it would be lost",
                    "Name another file, or replace it with --fresh.");
        }
        return Corrections.count(earlier) == 0 ? null : earlier;
    }

    static void present(Layout layout, CommonOptions common, Console console) {
        new Output(console, common, List.of()).presentFile(new LayoutView(layout));
    }
}
