package org.pointsman.grammar.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Spelling;
import org.pointsman.common.input.Warnings;
import org.pointsman.grammar.tree.Name;

/** The errors and warnings of one file. Errors are gathered so that the user sees them all at once. */
final class FileDiagnostics {
    /** Errors, and warnings, shown for one file. More would mostly be consequences of the first. */
    static final int MAX_SHOWN = 20;

    private final Source source;
    private final Warnings warnings;
    private final Dialect dialect;
    private final Set<String> causes = new HashSet<>();
    private final List<Diagnostic> errors = new ArrayList<>();
    private int errorCount;
    private int warningCount;

    FileDiagnostics(Source source, Warnings warnings) {
        this(source, warnings, Dialect.STANDARD);
    }

    FileDiagnostics(Source source, Warnings warnings, Dialect dialect) {
        this.dialect = dialect;
        this.source = source;
        this.warnings = warnings;
    }

    /** Records an error, unless one with the same cause is known. */
    void error(Name at, String cause, String remedy) {
        if (causes.add(cause) && ++errorCount <= MAX_SHOWN) {
            errors.add(source.at(at.line(), at.column(), cause, remedy));
        }
    }

    /** An error that is only a warning in ENHSP's dialect. */
    void errorUnlessEnhsp(Name at, String cause, String remedy) {
        if (dialect == Dialect.ENHSP) {
            warn(at, cause, remedy);
        } else {
            error(at, cause, remedy);
        }
    }

    /** Records an unknown name. The search for a near miss is made only if the error will be shown. */
    void unknown(Name name, String kind, Collection<Name> known) {
        String cause = "unknown " + kind + " \"" + name + "\"";
        boolean shown = errorCount < MAX_SHOWN && !causes.contains(cause);
        error(name, cause, shown ? Spelling.suggest(name.text(), texts(known)) : "");
    }

    /** Warns, once for each cause. */
    void warn(Name at, String cause, String remedy) {
        if (!causes.add(cause)) {
            return;
        }
        warningCount++;
        if (warningCount <= MAX_SHOWN) {
            warnings.warn(source.at(at.line(), at.column(), cause, remedy));
        } else if (warningCount == MAX_SHOWN + 1) {
            warnings.warn(Diagnostic.of(source.name(), "further warnings are not shown", ""));
        }
    }

    boolean showsWarnings() {
        return warningCount < MAX_SHOWN;
    }

    /** An error that stops the reading. The exception also lists the errors found before it. */
    InputException fatal(Name at, String cause, String remedy) {
        List<Diagnostic> all = errors();
        all.add(source.at(at.line(), at.column(), cause, remedy));
        return new InputException(all);
    }

    /** Throws the errors of these files, if there are any. */
    static void throwErrors(FileDiagnostics... files) {
        List<Diagnostic> all = new ArrayList<>();
        for (FileDiagnostics file : files) {
            if (file.errorCount > 0) {
                all.addAll(file.errors());
            }
        }
        if (!all.isEmpty()) {
            throw new InputException(all);
        }
    }

    private List<Diagnostic> errors() {
        List<Diagnostic> sorted = new ArrayList<>(errors);
        sorted.sort(Comparator.comparingInt(Diagnostic::line).thenComparingInt(Diagnostic::column));
        if (errorCount > MAX_SHOWN) {
            sorted.add(Diagnostic.of(source.name(), "and " + (errorCount - MAX_SHOWN) + " more errors", ""));
        }
        return sorted;
    }

    static List<String> texts(Collection<Name> names) {
        List<String> texts = new ArrayList<>();
        for (Name name : names) {
            texts.add(name.text());
        }
        return texts;
    }
}
