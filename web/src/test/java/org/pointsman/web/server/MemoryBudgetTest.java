package org.pointsman.web.server;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class MemoryBudgetTest {
    private final MemoryBudget budget = new MemoryBudget(512L << 20);

    @Test
    void aLargeJobWaitsItsTurnAndOneThatCanNeverFitIsToldSo() {
        try (MemoryBudget.Reservation first = budget.open()) {
            first.addText(12 << 20);
            assertThatThrownBy(() -> budget.open().addText(12 << 20)).hasMessageContaining("Try again");
            assertThatThrownBy(() -> first.addTrains(200_000)).hasMessageContaining("room for 307 MB");
        }
        assertThatCode(() -> budget.open().addText(12 << 20)).doesNotThrowAnyException();
    }
}
