package org.pointsman.benchmarks.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The peer on PDDL+ tasks.
 *
 * @param command as the user gave it; the shell splits it into words
 */
public record Enhsp(String command, Duration patience) {
    /** Plans a task with these flags, which are separated by spaces. */
    public Execution run(Path domain, Path problem, String flags) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(
                List.of("sh", "-c", command + " \"$@\"", "enhsp", "-o", domain.toString(), "-f", problem.toString()));
        if (!flags.isBlank()) {
            words.addAll(List.of(flags.strip().split(" +")));
        }
        return Execution.of(words, Map.of(), patience);
    }

    public static boolean solved(Execution run) {
        return run.out().contains("Problem Solved");
    }
}
