package org.pointsman.app.shell;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.output.AtomicFile;
import org.pointsman.common.text.Table;
import org.pointsman.web.view.View;

/** Where a command's result goes: to standard output, and to the file of {@code -o}. */
public final class Output {
    private enum Form {
        JSON,
        CSV,
        XLSX,
        TXT
    }

    private record Target(Path file, Form form) {}

    private final Console console;
    private final boolean json;
    private final @Nullable Target target;

    /** Checks {@code -o} at once, so that a bad name is refused before any work. Inputs that were not given are null. */
    public Output(Console console, CommonOptions options, List<Path> inputs, @Nullable Path... furtherInputs) {
        this.console = console;
        this.json = options.json;
        Path file = options.output;
        this.target = file == null ? null : new Target(file, form(file));
        if (file != null) {
            OutputPaths.check(file, inputs, furtherInputs);
        }
    }

    public void present(View view) {
        if (target != null) {
            AtomicFile.write(
                    target.file,
                    switch (target.form) {
                        case JSON -> view.json().getBytes(StandardCharsets.UTF_8);
                        case CSV -> view.csv().getBytes(StandardCharsets.UTF_8);
                        case XLSX -> Table.ofCsv(view.csv()).xlsx();
                        case TXT -> view.txt().getBytes(StandardCharsets.UTF_8);
                    });
        }
        console.result(json ? view.json() : view.readable());
    }

    /** For a result that is a file for other commands. Without {@code -o} its JSON is printed, and its summary is a note. */
    public void presentFile(View view) {
        if (target == null) {
            console.result(view.json());
            console.note(view.readable().strip());
        } else {
            present(view);
        }
    }

    private static Form form(Path file) {
        for (Form form : Form.values()) {
            if (file.toString().toUpperCase(Locale.ROOT).endsWith("." + form.name())) {
                return form;
            }
        }
        throw new InputException(
                file.toString(), "the ending names no form of output", "End the name in .json, .csv, .xlsx or .txt.");
    }
}
