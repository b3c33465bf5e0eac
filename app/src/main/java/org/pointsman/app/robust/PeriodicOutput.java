package org.pointsman.app.robust;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.pointsman.app.shell.CommonOptions;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.Output;
import org.pointsman.app.shell.OutputPaths;
import org.pointsman.common.input.InputException;
import org.pointsman.common.output.AtomicFile;
import org.pointsman.web.chart.PeriodicPicture;
import org.pointsman.web.page.ReportPage;
import org.pointsman.web.view.View;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;

/** Where a result about periodic timetables goes: to standard output, and to a file or a page. */
final class PeriodicOutput {
    /** Puts these rules for {@code -o} into a command's help. */
    static final class Help implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            return CommonOptions.describeOutput(
                    command, "Write the result here too: .json, .csv, .txt, or .html for a page of charts.");
        }
    }

    private static final List<String> ENDINGS = List.of(".json", ".csv", ".txt", ".html", ".htm");

    private final Console console;
    private final CommonOptions options;

    /** Checks {@code -o} at once, so that a bad name is refused before any work. */
    PeriodicOutput(Console console, CommonOptions options, List<Path> inputs) {
        this.console = console;
        this.options = options;
        Path file = options.output();
        if (file != null) {
            OutputPaths.check(file, inputs);
            if (ENDINGS.stream().noneMatch(ending -> OutputPaths.endsIn(file, ending))) {
                throw new InputException(
                        file.toString(),
                        "the ending names no form of output",
                        "End the name in .json, .csv, .txt or .html.");
            }
        }
    }

    boolean isPage() {
        Path file = options.output();
        return file != null && OutputPaths.isPage(file);
    }

    void present(View view, Supplier<PeriodicPicture> picture) {
        Path file = options.output();
        if (file != null && isPage()) {
            AtomicFile.write(file, ReportPage.of(picture.get()));
            console.result(options.json() ? view.json() : view.readable());
        } else {
            new Output(console, options, List.of()).present(view);
        }
    }
}
