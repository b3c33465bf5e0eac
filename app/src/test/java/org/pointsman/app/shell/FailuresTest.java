package org.pointsman.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.io.Writer;
import org.junit.jupiter.api.Test;

class FailuresTest {
    @Test
    void aFullHeapIsBadInputUntilASearchHasBegun() {
        StringWriter errors = new StringWriter();
        Console console = new Console(Writer.nullWriter(), errors, false);
        Failures failures = new Failures(Invocation.of(console), false);

        assertThat(failures.report(new OutOfMemoryError())).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(errors.toString()).contains("the input does not fit", "-Xmx");
        SearchMeter.start(console, false).close();
        assertThat(failures.report(new OutOfMemoryError())).isEqualTo(ExitCode.LIMIT);
    }
}
