package org.pointsman.dispatcher.optimise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.Replays;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.pddl.PddlEngine;
import org.pointsman.dispatcher.pddl.PddlSearch;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.schedule.SolutionBuilder;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.planner.search.SearchSettings;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.testing.RandomScenarios;
import org.pointsman.station.testing.SerialPlans;

/** Each method alone, from a poor first plan, against the plain move search. */
class ImprovementMethodsTest {
    private static Incumbent serial(long seed, int trains, Objective objective) {
        Scenario scenario = RandomScenarios.of(seed, trains);
        Admission admission = new Admission(new CompiledStation(scenario));
        Subproblem whole = admission.whole(objective);
        List<Working> workings = whole.workings(SerialPlans.of(scenario, seed).runs());
        return new Incumbent(admission, objective, new SearchOutcome(workings, whole.value(workings), 0, false));
    }

    private static long optimum(Incumbent incumbent) {
        Subproblem whole = incumbent.admission().whole(incumbent.objective());
        return new MoveEngine(new SearchStatistics())
                .prepare(whole, Limits.none())
                .best(Limits.none())
                .value();
    }

    private static void run(ImprovementMethod method, Incumbent incumbent, int rounds) {
        long optimum = optimum(incumbent);
        for (int round = 0; round < rounds && !incumbent.isProven() && method.round(Limits.none()); round++) {
            assertThat(optimum).isBetween(incumbent.lowerBound(), incumbent.value());
        }
        assertThat(new SolutionBuilder(incumbent.admission(), incumbent.objective())
                        .solution(incumbent.workings(), 0)
                        .value())
                .isEqualTo(incumbent.value());
    }

    private static PddlSearch grounded(Incumbent incumbent) {
        return new PddlEngine(Replays.DOMAIN, SearchAids.ALL, new SearchStatistics())
                .prepare(incumbent.admission().whole(incumbent.objective()), Limits.none());
    }

    @Property(tries = 40, seed = "1")
    void groupsProveTheOptimum(@ForAll @LongRange(max = 1_000_000) long seed) {
        Incumbent incumbent = serial(seed, 6, Objective.COST);
        run(new IndependenceDetection(incumbent, new Partition(incumbent), new SearchStatistics()), incumbent, 200);
        assertThat(incumbent.isProven()).isTrue();
    }

    @Property(tries = 40, seed = "7")
    void pricesProveTheOptimum(@ForAll @LongRange(max = 1_000_000) long seed) {
        Incumbent incumbent = serial(seed, 6, Objective.COST);
        run(
                new PeriodPricing(incumbent, new Partition(incumbent), new SearchStatistics(), (jobs, prices) -> {}),
                incumbent,
                20);
        assertThat(incumbent.isProven()).isTrue();
    }

    @Property(tries = 40, seed = "2")
    void theLastTrainsProveTheMakespan(@ForAll @LongRange(max = 1_000_000) long seed) {
        Incumbent incumbent = serial(seed, 5, Objective.MAKESPAN);
        run(new MakespanTail(incumbent, new MoveEngine(new SearchStatistics())), incumbent, 30);
        assertThat(incumbent.isProven()).isTrue();
    }

    @Property(tries = 20, seed = "3")
    void neighbourhoodsImproveAndRepeat(@ForAll @LongRange(max = 1_000_000) long seed) {
        Incumbent one = serial(seed, 7, Objective.COST);
        Incumbent other = serial(seed, 7, Objective.COST);
        long first = one.value();
        run(new LargeNeighbourhoodSearch(one, new SearchStatistics(), 5), one, 4);
        run(new LargeNeighbourhoodSearch(other, new SearchStatistics(), 5), other, 4);
        assertThat(one.value()).isLessThan(first);
        assertThat(one.admission().plan(one.workings()))
                .isEqualTo(other.admission().plan(other.workings()));
    }

    @Property(tries = 200, seed = "4")
    void tighteningDescendsToTheOptimum(@ForAll @LongRange(max = 1_000_000) long seed, @ForAll Objective objective) {
        Strategy strategy = List.of(Strategy.GOALS, Strategy.PRECONDITIONS, Strategy.CONSTRAINT, Strategy.DYNAMIC)
                .get((int) (seed % 4));
        Incumbent incumbent = serial(seed, 4, objective);
        run(new BoundTightening(incumbent, grounded(incumbent), strategy), incumbent, 50);
        assertThat(incumbent.value()).isEqualTo(optimum(incumbent));
    }

    @Property(tries = 12, seed = "5")
    void eachMetricBoundAloneShutsOutPlansThatAreNoBetter(@ForAll @LongRange(max = 1_000_000) long seed) {
        Incumbent incumbent = serial(seed, 2, Objective.COST);
        PddlSearch search = grounded(incumbent);
        long optimum = optimum(incumbent);
        for (Strategy strategy :
                List.of(Strategy.GOALS, Strategy.PRECONDITIONS, Strategy.CONSTRAINT, Strategy.DYNAMIC)) {
            MetricBounds bounds = new MetricBounds(strategy, search.encoding());
            for (long bound : new long[] {optimum, optimum + 1}) {
                SearchSettings settings = search.guidance()
                        .settings(SearchAids.ALL, 10_000, Double.POSITIVE_INFINITY, bounds.constraints(bound));
                assertThat(search.run(bounds.task(bound), settings, Limits.none())
                                .found())
                        .isEqualTo(bound > optimum);
            }
        }
    }

    @Property(tries = 20, seed = "6")
    void theGradientLetsNoTrainEndLaterAndProvesNothing(@ForAll @LongRange(max = 1_000_000) long seed) {
        Incumbent incumbent = serial(seed, 5, Objective.COST);
        List<Working> before = incumbent.workings();
        run(new GradientStrategy(incumbent, grounded(incumbent), Strategy.GRADIENT), incumbent, 500);
        assertThat(incumbent.value()).isLessThan(Working.cost(before));
        before.forEach(
                old -> assertThat(incumbent.schedule().get(old.service()).end()).isLessThanOrEqualTo(old.end()));
        assertThat(incumbent.lowerBound()).isZero();
    }
}
