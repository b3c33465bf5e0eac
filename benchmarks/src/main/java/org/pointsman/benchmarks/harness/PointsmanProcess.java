package org.pointsman.benchmarks.harness;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The product, run through its launcher as a user runs it.
 *
 * @param javaOptions for {@code JAVA_OPTS}
 * @param timeLimit in seconds
 */
public record PointsmanProcess(String launcher, String javaOptions, double timeLimit) {
    private static final Duration GRACE = Duration.ofSeconds(10);
    private static final Duration BUILD = Duration.ofMinutes(15);

    /** Lets the launcher build the jar and its archive, so that no measurement holds that time. */
    void prepare() throws IOException, InterruptedException {
        Execution first = Execution.of(List.of(launcher, "--version"), Map.of(), BUILD);
        if (!first.succeeded()) {
            throw new IOException(launcher + " does not run: " + first.err());
        }
    }

    /** Runs a command with {@code --json} and the time limit. */
    public Execution run(String subcommand, List<Path> files, String... options)
            throws IOException, InterruptedException {
        List<String> withJson = new ArrayList<>(List.of("--json"));
        withJson.addAll(List.of(options));
        return runPlainly(subcommand, files, withJson.toArray(String[]::new));
    }

    public Execution run(String subcommand, Instance instance, String... options)
            throws IOException, InterruptedException {
        return run(subcommand, List.of(instance.station(), instance.timetable()), options);
    }

    /** Runs a command with the time limit. */
    public Execution runPlainly(String subcommand, List<Path> files, String... options)
            throws IOException, InterruptedException {
        return execute(subcommand, files, List.of("--time-limit", Double.toString(timeLimit)), options);
    }

    /** Runs a command with {@code --json} until it stops by itself. It is killed soon after the time limit. */
    public Execution runWithoutLimit(String subcommand, List<Path> files, String... options)
            throws IOException, InterruptedException {
        return execute(subcommand, files, List.of("--json"), options);
    }

    private Execution execute(String subcommand, List<Path> files, List<String> common, String... options)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(launcher));
        command.addAll(List.of(subcommand.split(" ", -1)));
        files.forEach(file -> command.add(file.toString()));
        command.addAll(common);
        command.addAll(List.of(options));
        return Execution.of(command, Map.of("JAVA_OPTS", javaOptions), GRACE.plusMillis((long) (timeLimit * 1000)));
    }

    /** The wall time until {@code optimise} reports its first plan. The process is killed then. */
    public double secondsToFirstPlan(Instance instance) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                launcher,
                "optimise",
                instance.station().toString(),
                instance.timetable().toString(),
                "--time-limit",
                Double.toString(timeLimit));
        builder.redirectOutput(ProcessBuilder.Redirect.DISCARD).environment().put("JAVA_OPTS", javaOptions);
        long start = System.nanoTime();
        Process process = builder.start();
        try (BufferedReader err = process.errorReader(StandardCharsets.UTF_8)) {
            StringBuilder messages = new StringBuilder();
            for (String line = err.readLine(); line != null; line = err.readLine()) {
                if (line.matches("[\\d.]+ s: cost .*")) {
                    return (System.nanoTime() - start) / 1e9;
                }
                messages.append('\n').append(line);
            }
            throw new IOException("no plan for " + instance.name() + messages);
        } finally {
            process.destroyForcibly().waitFor();
        }
    }
}
