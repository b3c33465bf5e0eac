package org.pointsman.app.shell;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.text.Printable;
import org.pointsman.common.text.Wording;

/** Standard output and error. Control characters other than the line break are made harmless. Any thread may write. */
public final class Console implements Warnings {
    private static final String ERASE_LINE = "\r\033[K";

    private final Writer out;
    private final PrintWriter err;
    private final boolean terminal;
    private boolean progressShown;
    private volatile boolean searchBegun;

    /** {@code terminal} says that standard error is a terminal, which then gets a progress line. */
    public Console(Writer out, Writer err, boolean terminal) {
        this.out = out;
        this.err = new PrintWriter(err);
        this.terminal = terminal;
    }

    /** Prints text that ends in a line break on standard output. */
    public synchronized void result(String text) {
        eraseProgress();
        try {
            out.write(Printable.lines(text));
            out.flush();
        } catch (IOException e) {
            // A reader such as head may leave early, but a full disk must not pass for success.
            if (!String.valueOf(e.getMessage()).contains("pipe")) {
                throw new InputException("", "cannot write to standard output: " + e.getMessage(), "");
            }
        }
    }

    /** Prints a message and a line break on standard error. */
    public synchronized void note(String message) {
        eraseProgress();
        err.print(Printable.lines(message) + "\n");
        err.flush();
    }

    @Override
    public void warn(Diagnostic warning) {
        note("warning: " + warning);
    }

    public void error(String message) {
        note("error: " + message);
    }

    /** Prints a line of a search's progress, which begins with the time at which the search got there. */
    public void note(Duration time, String progress) {
        note(Wording.seconds(time) + ": " + progress);
    }

    /** Like {@link #note(Duration, String)}, but on a terminal each line replaces the one before it. */
    public void status(Duration time, String progress) {
        if (terminal) {
            showProgress(Wording.seconds(time) + ": " + progress);
        } else {
            note(time, progress);
        }
    }

    /** From now on, running out of memory is blamed on the search and not on the size of the input. */
    public void beginSearch() {
        searchBegun = true;
    }

    boolean hasSearchBegun() {
        return searchBegun;
    }

    public boolean isTerminal() {
        return terminal;
    }

    synchronized void showProgress(String line) {
        err.print(ERASE_LINE + Printable.line(line));
        err.flush();
        progressShown = true;
    }

    synchronized void eraseProgress() {
        if (progressShown) {
            err.print(ERASE_LINE);
            err.flush();
            progressShown = false;
        }
    }
}
