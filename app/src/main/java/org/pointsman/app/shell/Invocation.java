package org.pointsman.app.shell;

import java.time.Duration;
import java.util.function.Supplier;
import org.pointsman.common.limits.Limits;

/**
 * The surroundings of one command.
 *
 * @param limits cancelled by Ctrl-C
 * @param age the wall time that the command has taken so far
 * @param debug whether a fault of the program prints its stack trace
 */
public record Invocation(Console console, Limits limits, Supplier<Duration> age, boolean debug) {
    /** A command that starts now, in a JVM that is already running. */
    public static Invocation of(Console console) {
        long start = System.nanoTime();
        return new Invocation(console, Limits.none(), () -> Duration.ofNanos(System.nanoTime() - start), false);
    }
}
