package org.pointsman.app.line;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pointsman.app.shell.CommonOptions;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.OutputPaths;
import org.pointsman.common.input.InputException;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.output.AtomicFile;
import org.pointsman.common.progress.Progress;
import org.pointsman.common.text.Wording;
import org.pointsman.line.format.base.LineFile;
import org.pointsman.line.model.Schedule;
import org.pointsman.line.search.LineResult;
import org.pointsman.web.chart.LinePicture;
import org.pointsman.web.page.ReportPage;
import org.pointsman.web.view.View;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;

/** Where a line's schedule goes: its figures to standard output, and the schedule itself to the file of {@code -o}. */
final class LineOutput {
    /** Puts these rules for {@code -o} into a command's help. */
    static final class Help implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            return CommonOptions.describeOutput(
                    command,
                    "Write the solution here, in its format's own form; as charts if the name ends in .html, or as a"
                            + " table of operations if in .csv.");
        }
    }

    private final Console console;
    private final CommonOptions options;
    private final Path problem;
    private boolean cutShort;

    /** Checks {@code -o} at once, so that a bad name is refused before any work. The first input is the problem. */
    LineOutput(Console console, CommonOptions options, List<Path> inputs) {
        this.console = console;
        this.options = options;
        this.problem = inputs.get(0);
        Path file = options.output();
        if (file != null) {
            OutputPaths.check(file, inputs);
            if (OutputPaths.endsIn(file, ".svg")) {
                throw new InputException(file.toString(), "a line is not drawn as SVG", "End the name in .html.");
            }
        }
    }

    /**
     * Prints a search's first schedule at once, and then its latest cost and bound once a second.
     *
     * @param costOffset what to add to the model's costs to get those of the file's format
     */
    Progress<LineResult> progress(Supplier<Duration> age, long costOffset) {
        console.beginSearch();
        Progress<LineResult> progress = new Progress<>(
                age, result -> result.schedule().isPresent() ? result.cost() : Progress.UNSOLVED, 1, (time, result) -> {
                    if (result.status() != LineResult.Status.INFEASIBLE) {
                        String cost = result.schedule().isPresent()
                                ? "cost " + (result.cost() + costOffset)
                                : "no schedule yet";
                        console.note(time, cost + ", bound " + (result.lowerBound() + costOffset));
                    }
                });
        return progress.every(Duration.ofSeconds(1));
    }

    /** Estimates how long writing will take from how long reading took. A page takes half as long again. */
    Duration writingTime(Duration reading) {
        Path file = options.output();
        return (file != null && OutputPaths.isPage(file))
                ? reading.multipliedBy(3).dividedBy(2)
                : reading;
    }

    /** Notes whether these limits ended the search, so that a page can say so. */
    void searchEnded(Limits searching) {
        cutShort = searching.exceeded().isPresent();
    }

    void present(LineSolutionView solution) {
        present(solution, solution.lowerBound(), solution);
    }

    /** Writes the solution, and prints the view. A page shows the bound, if there is one on the file's own cost. */
    void present(LineSolutionView solution, @Nullable Long lowerBound, View printed) {
        Path file = options.output();
        if (file != null && OutputPaths.isPage(file)) {
            draw(file, solution.file(), solution.schedule(), lowerBound);
        } else if (file != null) {
            AtomicFile.write(file, OutputPaths.endsIn(file, ".csv") ? solution.csv() : solution.txt());
        }
        console.result(options.json() ? printed.json() : printed.readable());
    }

    /** Writes the page of a valid schedule. The bound is null if the schedule was only checked. */
    void draw(Path page, LineFile file, Schedule schedule, @Nullable Long lowerBound) {
        String name = String.valueOf(problem.getFileName());
        AtomicFile.write(page, ReportPage.of(LinePicture.of(name, file, schedule, lowerBound, cutShort)));
    }

    /** Says why a search within these limits has ended without a schedule. */
    ExitCode presentNone(long costOffset, LineResult result, Limits limits, Duration age) {
        boolean proven = result.status() == LineResult.Status.INFEASIBLE;
        String message = proven
                ? "the problem is infeasible: no schedule keeps all its rules"
                : limits.exceeded()
                        .map(reason -> new LimitException(reason).getMessage())
                        .orElse("the search gave up before a plan was found");
        console.error(problem + ": " + message);
        if (options.json()) {
            console.result(JsonText.write(json -> {
                json.writeStartObject();
                json.writeStringField("status", proven ? "unsolvable" : "limit");
                json.writeNullField("cost");
                json.writeObjectField("lowerBound", proven ? null : result.lowerBound() + costOffset);
                json.writeFieldName("seconds");
                json.writeNumber(Wording.decimal(age.toMillis() / 1000.0, 3));
                json.writeStringField("message", message);
                json.writeEndObject();
            }));
        }
        return proven ? ExitCode.NO_PLAN : ExitCode.LIMIT;
    }
}
