package org.pointsman.benchmarks.harness;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One whole process.
 *
 * @param exitCode {@link #KILLED} if it outran its time
 * @param seconds wall time, from before its start until its end
 */
public record Execution(int exitCode, double seconds, String out, String err) {
    public static final int KILLED = -1;

    private static final int BAD_INPUT = 2;
    private static final int LIMIT = 4;

    /** Runs a command to its end, or kills it and its children after {@code patience}. */
    public static Execution of(List<String> command, Map<String, String> environment, Duration patience)
            throws IOException, InterruptedException {
        Path out = Files.createTempFile("benchmark", ".out");
        Path err = Files.createTempFile("benchmark", ".err");
        try {
            ProcessBuilder builder =
                    new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
            builder.environment().putAll(environment);
            long start = System.nanoTime();
            int exitCode = await(builder.start(), patience);
            return new Execution(exitCode, (System.nanoTime() - start) / 1e9, read(out), read(err));
        } finally {
            Files.delete(out);
            Files.delete(err);
        }
    }

    private static int await(Process process, Duration patience) throws InterruptedException {
        try {
            return process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS) ? process.exitValue() : KILLED;
        } finally {
            if (process.isAlive()) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
            }
        }
    }

    private static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }

    public boolean succeeded() {
        return exitCode == 0;
    }

    public boolean refusedInput() {
        return exitCode == BAD_INPUT;
    }

    /** Whether the product stopped itself at its limit of time or memory. */
    public boolean ranOut() {
        return exitCode == LIMIT;
    }

    /** Why it did not succeed, for a table's cell. */
    public String failure() {
        return switch (exitCode) {
            case KILLED -> "killed";
            case LIMIT -> err.contains("memory") ? "out of memory" : "out of time";
            default -> "exit " + exitCode;
        };
    }

    /** A field of the JSON object on standard output; a missing node if the process failed. */
    public JsonNode field(String name) throws IOException {
        return succeeded() ? new ObjectMapper().readTree(out).path(name) : MissingNode.getInstance();
    }

    /** A figure of the line that {@code --stats} prints, or null if there is none. */
    public @Nullable Long stat(String name) {
        Matcher figure = Pattern.compile("(?m)^stats:.* " + name + "=(\\d+)").matcher(err);
        return figure.find() ? Long.valueOf(figure.group(1)) : null;
    }
}
