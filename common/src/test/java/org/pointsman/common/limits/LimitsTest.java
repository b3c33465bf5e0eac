package org.pointsman.common.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.junit.jupiter.api.Test;

class LimitsTest {
    @Test
    void theLongestDurationDoesNotOverflow() {
        assertThat(Limits.none().within(ChronoUnit.FOREVER.getDuration()).exceeded())
                .isEmpty();
    }

    @Test
    void aDeadlineCanOnlyComeCloser() {
        Limits outer = Limits.none();
        Limits spent = outer.within(Duration.ZERO);

        assertThat(spent.within(Duration.ofDays(1)).exceeded()).contains(Limits.Reason.TIME);
        assertThat(outer.expired()).isFalse();
    }

    @Test
    void aCancelReachesAllDerivedLimitsAndNoOthers() {
        Limits outer = Limits.none();
        Limits inner = outer.within(Duration.ofDays(1)).withMemory(Long.MAX_VALUE);

        outer.cancel();

        assertThat(inner.exceeded()).contains(Limits.Reason.CANCELLED);
        assertThat(Limits.none().expired()).isFalse();
    }

    @Test
    void liveDataCountsAgainstTheMemoryLimit() {
        System.gc();
        Limits oneByte = Limits.none().withMemory(1);

        assertThat(oneByte.withMemory(Long.MAX_VALUE).exceeded()).contains(Limits.Reason.MEMORY);
        assertThat(oneByte.expired()).isFalse();
    }

    @Test
    void aCheckThrowsWithTheReason() {
        assertThatThrownBy(() -> LimitException.check(Limits.none().within(Duration.ZERO)))
                .isInstanceOfSatisfying(
                        LimitException.class, e -> assertThat(e.reason()).isEqualTo(Limits.Reason.TIME))
                .hasMessageContaining("time limit");
    }
}
