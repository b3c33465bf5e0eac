package org.pointsman.app.shell;

import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.limits.Limits;
import picocli.CommandLine.Mixin;

/** A command. Picocli fills its options; what it throws becomes a message and an exit code. */
public abstract class Subcommand {
    @Mixin
    protected final CommonOptions common = new CommonOptions();

    private Supplier<Duration> age = () -> Duration.ZERO;

    /** Does the work within the limits, which hold {@code --time-limit} and Ctrl-C. */
    protected abstract ExitCode run(Console console, Limits limits);

    /** The seconds that apply without {@code --time-limit}; null for no limit. */
    protected @Nullable Double defaultTimeLimit() {
        return null;
    }

    /** The wall time that the command has taken so far. */
    protected final Duration age() {
        return age.get();
    }

    public final ExitCode execute(Invocation invocation) {
        age = invocation.age();
        try {
            return run(invocation.console(), limits(invocation));
        } catch (RuntimeException | Error failure) {
            return new Failures(invocation, common.json).report(failure);
        }
    }

    /** Refuses an option that was given although it has no meaning for these inputs. */
    public static void refuse(@Nullable Object value, String option, String inputs) {
        if (value != null) {
            throw new InputException("", option + " does not apply to " + inputs, "Leave it out.");
        }
    }

    private Limits limits(Invocation invocation) {
        Double seconds = common.timeLimit != null ? common.timeLimit : defaultTimeLimit();
        if (seconds == null) {
            return invocation.limits();
        }
        Duration whole = Duration.ofNanos((long) (seconds * 1e9));
        return invocation.limits().within(whole.minus(invocation.age().get()));
    }
}
