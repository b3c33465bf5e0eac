package org.pointsman.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ConsoleTest {
    @Test
    void aMessageErasesTheProgressLine() {
        StringWriter err = new StringWriter();
        Console console = new Console(new StringWriter(), err, true);

        console.showProgress("searching");
        console.error("first");
        console.error("bell\007");

        assertThat(err).hasToString("\r\033[Ksearching\r\033[Kerror: first\nerror: bell\\u0007\n");
    }
}
