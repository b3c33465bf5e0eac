package org.pointsman.app.shell;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.pointsman.app.check.ViolationViews;
import org.pointsman.common.input.HeapGuard;
import org.pointsman.common.input.InputException;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.common.text.Printable;
import org.pointsman.dispatcher.schedule.RuleViolationException;

/** Turns what a command throws into a message and an exit code. */
public final class Failures {
    private static final String MORE_MEMORY = "\n  Give Java more, such as with JAVA_OPTS=-Xmx8g.";

    private final Invocation invocation;
    private final Console console;
    private final boolean json;

    /** With {@code json}, an outcome that is no plan is also printed as an object on standard output. */
    public Failures(Invocation invocation, boolean json) {
        this.invocation = invocation;
        this.console = invocation.console();
        this.json = json;
    }

    public ExitCode report(Throwable failure) {
        if (failure instanceof InputException bad) {
            bad.diagnostics().forEach(diagnostic -> console.error(diagnostic.toString()));
            return ExitCode.BAD_INPUT;
        } else if (failure instanceof RuleViolationException broken) {
            console.error(broken.getMessage() + ":\n"
                    + ViolationViews.list(broken.violations()).stripTrailing());
            if (json) {
                console.result(ViolationViews.json(broken.violations()));
            }
            return ExitCode.INVALID_PLAN;
        } else if (failure instanceof NoPlanException) {
            return withoutPlan(ExitCode.NO_PLAN, String.valueOf(failure.getMessage()), "");
        } else if (failure instanceof LimitException limit) {
            String remedy = limit.reason() == Limits.Reason.MEMORY ? MORE_MEMORY : "";
            return withoutPlan(ExitCode.LIMIT, String.valueOf(limit.getMessage()), remedy);
        } else if (failure instanceof OutOfMemoryError) {
            return report(
                    console.hasSearchBegun()
                            ? new LimitException(Limits.Reason.MEMORY)
                            : HeapGuard.tooSmall("", "the input", "check that the files are the right ones"));
        }
        return fault(failure);
    }

    private ExitCode withoutPlan(ExitCode code, String message, String remedy) {
        console.error(Printable.line(message) + remedy);
        if (json) {
            console.result(JsonText.write(object -> {
                object.writeStartObject();
                object.writeStringField("status", code == ExitCode.LIMIT ? "limit" : "unsolvable");
                object.writeStringField("message", message);
                object.writeEndObject();
            }));
        }
        return code;
    }

    private ExitCode fault(Throwable failure) {
        console.error("a fault of the program (POINTSMAN_DEBUG=1 shows where): " + Printable.line(failure.toString()));
        if (invocation.debug()) {
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            console.note(trace.toString().replace("\t", "    ").stripTrailing());
        }
        return ExitCode.FAULT;
    }
}
