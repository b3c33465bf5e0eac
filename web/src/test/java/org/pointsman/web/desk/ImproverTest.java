package org.pointsman.web.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pointsman.web.testing.Morning.at;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.dispatcher.optimise.Strategy;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Solution;
import org.pointsman.web.testing.Morning;

/** The search is a stand-in that finds its better plan when the test lets it. */
class ImproverTest {
    private final Scenario scenario = Morning.scenario();
    private final DeskStore store = new DeskStore(null);
    private final DeskJournal journal = new DeskJournal(store, InstantSource.fixed(Instant.EPOCH));
    private final Improver improver =
            new Improver(journal, new DeskSettings(Morning.AMPLE, Morning.AMPLE, Morning.AMPLE, Morning.AMPLE, null));
    private final CompletableFuture<Void> mayImprove = new CompletableFuture<>();
    private final CompletableFuture<Void> improved = new CompletableFuture<>();
    private final Solution best = solve(scenario);
    private final Solution first = solve(
            Morning.scenario(Morning.TIMETABLE.replace("\"plannedPlatform\": \"1\"", "\"plannedPlatform\": \"2\"")));

    @BeforeEach
    void answerWithTheFirstPlan() {
        WorkingDay day = WorkingDay.of(1, "morning", scenario);
        IncidentList none = IncidentList.of(scenario.station(), List.of(), 0);
        improver.answer(
                "opening",
                (limits, listener) -> {
                    listener.accept(first);
                    mayImprove.join();
                    listener.accept(best);
                    improved.complete(null);
                    return best;
                },
                Duration.ZERO,
                (solution, millis) ->
                        new Outcome(day, none, new DisruptedScenario(scenario), solution, List.of(), List.of(), millis),
                UndoHistory.EMPTY);
        assertThat(journal.latest().plan()).isEqualTo(first.plan()).isNotEqualTo(best.plan());
    }

    @AfterEach
    void close() {
        store.close();
    }

    @Test
    void aBetterPlanIsStoredAsAVersionThatMakesNoEditStale() {
        journal.setClock(at(8, 20), 0);
        improver.adoptBetter();
        assertThat(store.lastVersion()).isEqualTo(1);

        improve();
        assertThat(journal.latest().plan()).isEqualTo(best.plan());
        assertThat(store.journal(1)).extracting(DeskStore.JournalEntry::kind).containsExactly("improvement");
        journal.latest().requireSeen(1L);
    }

    @Test
    void aBetterPlanThatWouldChangeThePastIsDropped() {
        journal.setClock(at(8, 35), 0);
        improve();
        assertThat(journal.latest().plan()).isEqualTo(first.plan());
    }

    private void improve() {
        mayImprove.complete(null);
        improved.join();
        improver.adoptBetter();
    }

    private static Solution solve(Scenario scenario) {
        return new Dispatcher(scenario).optimise(Strategy.EXACT, Objective.COST, 0, Limits.none(), better -> {});
    }
}
