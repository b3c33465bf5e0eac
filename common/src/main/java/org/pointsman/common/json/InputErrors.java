package org.pointsman.common.json;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;

/** Collects the errors of one file, so that its author can correct them all at once. */
public final class InputErrors {
    private static final int USUAL_MAX_ERRORS = 20;
    private static final int THOROUGH_MAX_ERRORS = 1000;

    private final int maxErrors;

    private final Source source;
    private final Warnings warnings;
    private final List<Diagnostic> errors = new ArrayList<>();
    private final Set<String> warned = new HashSet<>();

    public InputErrors(Source source, Warnings warnings) {
        this(source, warnings, USUAL_MAX_ERRORS);
    }

    private InputErrors(Source source, Warnings warnings, int maxErrors) {
        this.source = source;
        this.warnings = warnings;
        this.maxErrors = maxErrors;
    }

    /** With a much higher limit on the number of errors, for commands whose purpose is to list them. */
    public static InputErrors thorough(Source source, Warnings warnings) {
        return new InputErrors(source, warnings, THOROUGH_MAX_ERRORS);
    }

    /** Runs the step and keeps any input error for {@link #throwIfAny}. Once the limit is passed, no more steps run. */
    public void attempt(Runnable step) {
        if (errors.size() <= maxErrors) {
            try {
                step.run();
            } catch (InputException e) {
                errors.addAll(e.diagnostics());
            }
        }
    }

    public <T> void each(Collection<T> items, Consumer<T> step) {
        for (T item : items) {
            attempt(() -> step.accept(item));
        }
    }

    /** Checks an object for unknown fields. Each unknown name draws one warning, however many objects have it. */
    public void checkFields(JsonValue object, List<String> known) {
        for (String name : object.fields().keySet()) {
            if (!known.contains(name) && !warned.contains(known + name)) {
                object.checkField(name, known, warnings);
                warned.add(known + name);
            }
        }
    }

    public void warnOnce(JsonValue at, String cause, String remedy) {
        if (warned.add(cause)) {
            warnings.warn(at.diagnostic(cause, remedy));
        }
    }

    public void throwIfAny() {
        if (!errors.isEmpty()) {
            throw new InputException(faults());
        }
    }

    /** In the order of the file. */
    public List<Diagnostic> faults() {
        List<Diagnostic> shown = new ArrayList<>(errors.subList(0, Math.min(errors.size(), maxErrors)));
        shown.sort(Comparator.comparingInt(Diagnostic::line));
        if (errors.size() > maxErrors) {
            shown.add(Diagnostic.of(source.name(), "there are more faults", "Mend these and run it again."));
        }
        return shown;
    }
}
