package org.pointsman.common.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DiagnosticTest {
    @Test
    void theCaretStandsUnderTheColumnEvenAfterATab() {
        assertThat(new Diagnostic("a", 3, 4, "bad", "Mend it.", "\tx y"))
                .hasToString("a:3:4: bad\n  |  x y\n  |    ^\n  Mend it.");
    }

    @Test
    void whatIsUnknownIsLeftOut() {
        assertThat(Diagnostic.of("", "bad", "")).hasToString("bad");
        assertThat(new Diagnostic("a", 3, 0, "bad", "", "x")).hasToString("a:3: bad\n  | x");
    }

    @Test
    void aLongLineIsCutAroundTheColumn() {
        String line = "-".repeat(5000) + "X" + "-".repeat(5000);

        List<String> shown =
                new Diagnostic("a", 1, 5001, "bad", "", line).toString().lines().toList();

        assertThat(shown.get(1)).hasSizeLessThan(130);
        assertThat(shown.get(1).indexOf('X')).isEqualTo(shown.get(2).indexOf('^'));
    }

    @Test
    void anExceptionListsAllItsDiagnostics() {
        assertThat(new InputException(List.of(Diagnostic.of("a", "one", ""), Diagnostic.of("b", "two", ""))))
                .hasMessage("a: one\nb: two");
    }
}
