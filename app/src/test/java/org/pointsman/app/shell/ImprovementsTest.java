package org.pointsman.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Solution;

class ImprovementsTest {
    private final StringWriter err = new StringWriter();
    private Duration now = Duration.ofMillis(250);
    private final Improvements improvements =
            new Improvements(new Console(new StringWriter(), err, false), () -> now, true);

    @Test
    void aPlanComesAtOnceAndABoundWithTheBeat() {
        improvements.accept(solution(200, 100));
        now = Duration.ofMillis(400);
        improvements.accept(solution(200, 120));
        improvements.accept(solution(200, 150));
        assertThat(err).hasToString("0.25 s: cost 200, bound 100, gap 50.00%\n");

        now = Duration.ofMillis(600);
        improvements.flush();
        improvements.flush();
        assertThat(err.toString().lines().skip(1)).containsExactly("0.40 s: cost 200, bound 150, gap 25.00%");
    }

    @Test
    void aFloodIsThinnedButItsLastPlanIsShown() {
        for (int cost = 1_000_500; cost > 1_000_000; cost--) {
            improvements.accept(solution(cost, 1_000_000));
            now = now.plusMillis(1);
        }
        improvements.close();

        assertThat(err.toString().lines())
                .hasSize(12)
                .endsWith(
                        "0.75 s: cost 1000001, bound 1000000, gap 0.01%",
                        "stats: plans=500 firstPlanMillis=250 bestPlanMillis=749");
    }

    private static Solution solution(long cost, long bound) {
        return new Solution(new Plan(List.of(), List.of()), Objective.COST, cost == bound, cost, 50, bound, 0);
    }
}
