package org.pointsman.benchmarks.wholeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.benchmarks.harness.Execution;
import org.pointsman.benchmarks.harness.PointsmanProcess;

/**
 * One process of {@code line solve}, and what {@code line check} says of its solution.
 *
 * @param status or why there is no solution
 * @param cost null unless the solution is valid and costs what the solver said
 * @param inTime whether the process ended within its time limit
 */
record LineSolve(
        String status,
        int trains,
        @Nullable Long cost,
        @Nullable Long bound,
        @Nullable Double firstSeconds,
        double seconds,
        boolean inTime) {
    private static final int CHECKING_SECONDS = 120;

    /** Takes the options that say how to read the problem. */
    static LineSolve of(PointsmanProcess product, Path problem, String... options)
            throws IOException, InterruptedException {
        Path solution = Files.createTempFile("line", ".solution");
        try {
            List<String> solving = new ArrayList<>(List.of("-o", solution.toString()));
            solving.addAll(List.of(options));
            Execution run = product.run("line solve", List.of(problem), solving.toArray(String[]::new));
            if (!run.succeeded()) {
                return new LineSolve(run.failure(), 0, null, null, null, run.seconds(), false);
            }
            Execution check = new PointsmanProcess(product.launcher(), product.javaOptions(), CHECKING_SECONDS)
                    .run("line check", List.of(problem, solution), options);
            boolean valid = check.field("cost").equals(run.field("cost"));
            return new LineSolve(
                    valid ? run.field("status").asText() : "INVALID",
                    run.field("trains").size(),
                    valid ? run.field("cost").asLong() : null,
                    run.field("lowerBound").asLong(),
                    run.field("firstSolutionSeconds").asDouble(),
                    run.seconds(),
                    run.seconds() <= product.timeLimit());
        } finally {
            Files.delete(solution);
        }
    }

    boolean isValid() {
        return cost != null;
    }

    boolean reaches(long value) {
        return cost != null && cost <= value;
    }

    /** How far the cost is above a reference, in percent; infinite without a solution. */
    double gap(long reference) {
        return cost == null ? Double.POSITIVE_INFINITY : 100.0 * (cost - reference) / Math.max(1, reference);
    }
}
