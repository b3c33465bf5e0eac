package org.pointsman.planner.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.planner.Tasks;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.State;
import org.pointsman.planner.task.Symbol;
import org.pointsman.planner.task.Variables;

class AStarTest {
    private static GroundTask tank(String goal) {
        return Tasks.ground(Tasks.TANK, "(:init (= (level) 0)) (:goal " + goal + ")");
    }

    @Test
    void findsTheCheapestPlanUnderTheMetric() {
        SearchResult result = Tasks.search(
                Tasks.ground(Tasks.ROADS, Tasks.MAP + "(:goal (at c)) (:metric minimize (walked))"),
                true,
                new SearchStatistics());
        assertThat(Tasks.steps(result.plan()))
                .containsExactly("0 (walk a bridge)", "0 (walk bridge b)", "0 (walk b c)");
        assertThat(result.cost()).isEqualTo(6);
    }

    @Test
    void withoutAMetricFindsTheShortestPlan() {
        SearchResult result =
                Tasks.search(Tasks.ground(Tasks.ROADS, Tasks.MAP + "(:goal (at c))"), true, new SearchStatistics());
        assertThat(Tasks.steps(result.plan())).containsExactly("0 (walk a b)", "0 (walk b c)");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void actsInTheMiddleOfAQuietStretch(boolean deltaQueue) {
        SearchResult result =
                Tasks.search(tank("(and (corked) (= (* (level) (level)) 196))"), deltaQueue, new SearchStatistics());
        assertThat(Tasks.steps(result.plan())).containsExactly("0 (open-tap)", "7 (cork)");
    }

    @Test
    void theDeltaQueueMakesOneNodeOfALongWait() {
        GroundTask task = Tasks.ground(
                Tasks.domain("(:functions (x)) (:process run :parameters () :effect (increase (x) #t))"),
                "(:init (= (x) 0)) (:goal (>= (x) 5000))");
        SearchStatistics jumping = new SearchStatistics();
        SearchStatistics ticking = new SearchStatistics();
        assertThat(Tasks.search(task, true, jumping).plan().end()).isEqualTo(5000);
        assertThat(Tasks.search(task, false, ticking).plan().end()).isEqualTo(5000);
        assertThat(List.of(jumping.expanded(), ticking.expanded())).containsExactly(1L, 5000L);
    }

    @Test
    void runsOutOfStatesWhenThereIsNoPlanOnTheGrid() {
        SearchResult result = Tasks.search(tank("(and (corked) (= (level) 7))"), true, new SearchStatistics());
        assertThat(result.plan()).isNull();
        assertThat(result.anyCut()).isFalse();
    }

    @Test
    void aStateConstraintCutsAndSaysSo() {
        StateConstraint hurry = (state, action) -> state.time() <= 2;
        SearchSettings settings = new SearchSettings(
                Heuristic.blind(), List.of(hurry), TimeDiscretisation.complete(1, true), 100, Double.POSITIVE_INFINITY);
        SearchResult result = AStar.search(tank("(corked)"), settings, Limits.none(), new SearchStatistics());
        assertThat(result.plan()).isNull();
        assertThat(result.lowestCut()).isEqualTo(3);
    }

    @Test
    void aLimitIsNotTakenForAProof() {
        SearchSettings settings = SearchSettings.of(Heuristic.blind(), TimeDiscretisation.complete(1, true));
        assertThatThrownBy(() -> AStar.search(
                        tank("(corked)"), settings, Limits.none().within(Duration.ZERO), new SearchStatistics()))
                .isInstanceOfSatisfying(
                        LimitException.class, e -> assertThat(e.reason()).isEqualTo(Limits.Reason.TIME));
        assertThatThrownBy(() ->
                        AStar.search(tank("(corked)"), settings, Limits.none().withMemory(1), new SearchStatistics()))
                .isInstanceOfSatisfying(
                        LimitException.class, e -> assertThat(e.reason()).isEqualTo(Limits.Reason.MEMORY));
    }

    @Property(tries = 200, seed = "1")
    void aPackedStateUnpacksToItself(@ForAll double level, @ForAll boolean open) {
        GroundTask task = tank("(corked)");
        int fact = task.variables().fact(Symbol.of("open"));
        int fluent = task.variables().fluent(Symbol.of("level"));
        State state = task.variables().initialState();
        state.set(fact, open);
        state.assign(fluent, level);
        StateRegistry registry = new StateRegistry(Relevance.of(task));
        int first = registry.add(state);
        registry.register(first);
        State other = task.variables().initialState();
        other.assign(Variables.CLOCK, 5);
        registry.load(first, other);
        assertThat(other.values()).isEqualTo(state.values());
        assertThat(other.holds(fact)).isEqualTo(open);
        other.assign(Variables.CLOCK, 9);
        assertThat(registry.duplicate(registry.add(other))).isEqualTo(first);
    }
}
