package org.pointsman.common.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {
    private static final List<String> KNOWN = List.of("platform", "entry_time", "train", "trains", "P1");

    @ParameterizedTest
    @CsvSource({"paltform,platform", "pltaforn,platform", "Entry Time,entry_time", "TRAINS,trains", "p1,P1"})
    void aSlipFindsTheNearestName(String typed, String meant) {
        assertThat(Spelling.nearMiss(typed, KNOWN)).contains(meant);
    }

    @ParameterizedTest
    @ValueSource(strings = {"signal", "P2", "tram", ""})
    void anotherWordFindsNone(String typed) {
        assertThat(Spelling.nearMiss(typed, KNOWN)).isEmpty();
    }

    @Test
    void theRemedyIsTheNearMissOrTheChoices() {
        List<String> many = IntStream.range(0, 50).mapToObj(i -> "s" + i).toList();

        assertThat(Spelling.suggest("trian", KNOWN)).isEqualTo("Did you mean \"train\"?");
        assertThat(Spelling.suggest("x", List.of("a", "b"))).isEqualTo("Use one of: a, b.");
        assertThat(Spelling.suggest("x", many)).endsWith("s11, ...");
        assertThat(Spelling.suggest("x", List.of())).startsWith("None is declared");
    }

    @Test
    void aNameThatOnlyLooksTheSameIsExplained() {
        assertThat(Spelling.suggest("Zu\u0308rich", List.of("Z\u00fcrich")))
                .contains("accents are encoded another way");
    }
}
