package org.pointsman.common.input;

import java.util.List;
import java.util.stream.Collectors;

/** Bad input or bad usage: the user can mend it, and the message says how. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Diagnostic> diagnostics;

    public InputException(List<Diagnostic> diagnostics) {
        super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
        this.diagnostics = List.copyOf(diagnostics);
    }

    public InputException(Diagnostic diagnostic) {
        this(List.of(diagnostic));
    }

    public InputException(String file, String cause, String remedy) {
        this(Diagnostic.of(file, cause, remedy));
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
