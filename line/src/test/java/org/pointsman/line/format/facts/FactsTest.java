package org.pointsman.line.format.facts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;

class FactsTest {
    private static final String SAMPLE =
            """
            % a comment with a(1).
            a( ((1, -2), n) , "x, \\"y\\" %" )
              .
            %* a(2).
               a(3). *% a(f(007,(b)), ub), a((c,), -0).
            #const ub = top. #const top = 15.
            &diff{ (t,1)-0 } <= -2.
            """;

    @Test
    void readsNestedTermsCommentsConstantsAndDifferences() {
        Facts facts = read(SAMPLE);

        assertThat(facts.all("a", 2))
                .map(Fact::toString)
                .containsExactly("a(((1,-2),n),\"x, \\\"y\\\" %\")", "a(f(7,b),15)", "a((c,),0)");
        assertThat(facts.named("a").get(0).term(1).label()).isEqualTo("x, \"y\" %");
        assertThat(facts.named(Facts.DIFFERENCE)).map(Fact::toString).containsExactly("&diff((t,1),0,-2)");
    }

    @Test
    void readsAnAnswerAsSolversPrintIt() {
        Facts facts = Facts.readAnswer(new Source("answer", "b(t,k,1) b(t,m)=2\nb(t,n,3)."));

        assertThat(facts.all("b", 3)).map(fact -> fact.time(2)).containsExactly(1, 2, 3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
                    a(1) :- b(1).             | 2:6: a rule cannot
                    :~ a(1). [1]              | 2:1: a weak constraint cannot
                    {a(1)}.                   | 2:1: a choice rule cannot
                    a(Train).                 | 2:3: the variable Train cannot
                    a(1..3).                  | 2:4: an interval cannot
                    a(1;2).                   | 2:4: a pool
                    a(1+2).                   | 2:4: arithmetic cannot
                    `#show a/1.`              | 2:1: the directive #show cannot
                    &sum{a} <= 1.             | 2:1: the theory atom &sum cannot
                    a(1) a(2).                | 2:6: expected a full stop
                    a(1.5).                   | 2:3: this number has a fraction
                    a(12345678901234567890).  | 2:3: this number is too large
                    a("x).                    | 2:3: this string does not end
                    %* a(1).                  | 2:1: this comment never ends
                    a((1,2                    | 2:7: the file ends
                    `#const x=y. #const y=x.` | 2:1: the constant x never
                    `#const x=1. #const x=2.` | 2:13: #const(x,2) contradicts
                    """)
    void refusesWhatIsNoGroundFactByNameAndPlace(String text, String message) {
        assertThatThrownBy(() -> read("ok.\n" + text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("f.lp:" + message);
    }

    @Test
    void refusesDeepNesting() {
        assertThatThrownBy(() -> read("a" + "(".repeat(100_000))).hasMessageContaining("nested more than 64 deep");
    }

    @Test
    void refusesANearMissAndWarnsOfOtherNames() {
        List<Diagnostic> warnings = new ArrayList<>();
        Facts.read(new Source("f.lp", "colour(1).\ncolour(2)."), warnings::add).expectOnly(List.of("penalty"));

        assertThat(warnings).map(Diagnostic::cause).containsExactly("unknown fact colour is ignored");
        assertThatThrownBy(() -> read("penality(1).").expectOnly(List.of("penalty")))
                .hasMessageContaining("Did you mean penalty?");
    }

    @Test
    void aDamagedTextIsReadOrRefusedWithALine() {
        Random random = new Random(1);
        for (int i = 0; i < 3000; i++) {
            StringBuilder text = new StringBuilder(SAMPLE);
            text.setCharAt(random.nextInt(text.length()), SAMPLE.charAt(random.nextInt(text.length())));
            text.setLength(i % 2 == 0 ? text.length() : random.nextInt(text.length()));
            try {
                assertThat(read(text.toString()).named("a")).hasSizeLessThan(7);
            } catch (InputException refusal) {
                assertThat(refusal.diagnostics().get(0).line()).isPositive();
            }
        }
    }

    private static Facts read(String text) {
        return Facts.read(new Source("f.lp", text));
    }
}
