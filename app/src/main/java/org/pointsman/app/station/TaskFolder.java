package org.pointsman.app.station;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.app.shell.OutputPaths;
import org.pointsman.common.output.AtomicFile;
import org.pointsman.dispatcher.api.TaskFiles;

/** The three files of a grounded task. */
record TaskFolder(Path domain, Path problem, Path heuristic) {
    /** Checks at once that they can be written, and that none is an input. */
    TaskFolder(Path folder, List<Path> inputs, @Nullable Path furtherInput) {
        this(folder.resolve("domain.pddl"), folder.resolve("problem.pddl"), folder.resolve("heuristic.json"));
        List.of(domain, problem, heuristic).forEach(file -> OutputPaths.check(file, inputs, furtherInput));
    }

    void write(TaskFiles task) {
        AtomicFile.write(domain, task.domain());
        AtomicFile.write(problem, task.problem());
        AtomicFile.write(heuristic, task.heuristic());
    }
}
