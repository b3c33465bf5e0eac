package org.pointsman.web.desk;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.api.RepairOptions;
import org.pointsman.preprocessor.encoding.StationDomain;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Solution;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;
import org.pointsman.station.rules.Figures;

/** Three repairs for one amendment, searched for side by side with different prices for changing and cancelling a train. */
record Alternatives(DeskSettings settings) {
    /** A train is changed only if that saves ten minutes. */
    private static final int FEWEST_CHANGES_PENALTY = 600;
    /** Almost free, but enough to keep trains from being moved for nothing. */
    private static final int LEAST_LATENESS_PENALTY = 5;
    /** Unless the timetable has a price, a train is cancelled if that saves half an hour. */
    private static final int CANCEL_PENALTY = 1800;
    /** A train that a dispatcher has placed counts this many times, so that the others give way to it. */
    private static final int PLACED_WEIGHT = 50;
    /** The greatest weight that a timetable may state. */
    private static final int MOST_WEIGHT = 10_000;

    /** The others give way to the train {@code placed}, if one is named. */
    List<Outcome> search(Amendment amendment, @Nullable String placed, boolean hasNews) {
        Scenario scenario = amendment.situation().scenario();
        UnaryOperator<Train> weighted = placed == null
                ? UnaryOperator.identity()
                : favouring(Placement.train(scenario, placed).id());
        boolean priced = scenario.timetable().cancelPenalty() != null;
        UnaryOperator<Train> cancelling = priced ? weighted : cancellable(amendment.base(), placed, weighted);
        int usual = RepairOptions.DEFAULT.changePenalty();
        StationDomain domain = settings.domain();
        List<PlanSearch> searches = Stream.of(
                        amendment.repair(weighted, hasNews ? FEWEST_CHANGES_PENALTY : usual, domain),
                        amendment.repair(weighted, LEAST_LATENESS_PENALTY, domain),
                        amendment.repair(cancelling, usual, domain))
                .map(task -> PlanSearch.start(task, settings.limit()))
                .toList();
        try {
            searches.forEach(search -> search.await(settings.deliberation()));
        } finally {
            searches.forEach(PlanSearch::cancel);
        }
        List<Outcome> outcomes = new ArrayList<>();
        for (PlanSearch search : searches) {
            Solution found = search.await(Duration.ZERO);
            boolean mayCancel = !priced && outcomes.size() == searches.size() - 1;
            Amendment own = mayCancel ? withCancellations(amendment, found.plan()) : amendment;
            Solution solution = placed == null && !mayCancel ? found : own.appraise(found.plan());
            outcomes.add(own.outcome(solution, search.age().toMillis()));
        }
        return outcomes;
    }

    private static UnaryOperator<Train> favouring(String id) {
        return train -> train.id().equals(id)
                ? train.toBuilder()
                        .weight(Math.min(MOST_WEIGHT, PLACED_WEIGHT * train.weight()))
                        .build(train.platforms())
                : train;
    }

    /** The penalty includes the train's cost in the present plan. Otherwise a train would be cancelled just for being late. */
    private static UnaryOperator<Train> cancellable(
            Outcome present, @Nullable String placed, UnaryOperator<Train> weighted) {
        Timetable timetable = present.situation().scenario().timetable();
        Map<String, Long> costs = new HashMap<>();
        present.plan()
                .runs()
                .forEach(run -> costs.put(
                        run.train().id(),
                        Figures.cost(timetable, run) / run.train().weight()));
        return train -> train.cancelPenalty() != null || train.id().equals(placed) || !costs.containsKey(train.id())
                ? weighted.apply(train)
                : train.toBuilder()
                        .cancelPenalty((int) Math.min(Times.MAX, CANCEL_PENALTY + costs.getOrDefault(train.id(), 0L)))
                        .build(train.platforms());
    }

    /** The cancellations become incidents, so that each can be lifted, and later repairs cancel nothing on their own. */
    private static Amendment withCancellations(Amendment amendment, Plan plan) {
        List<String> ids = plan.cancelled().stream().map(Train::id).toList();
        if (ids.isEmpty()) {
            return amendment;
        }
        int time = amendment.situation().scenario().restrictions().now();
        Integer now = time == Times.BEGINNING ? null : time;
        News news =
                News.of(Map.of("cancel", ids), amendment.situation().scenario().station());
        IncidentList incidents = amendment.incidents().add(news.incidents(), now);
        return new Amendment(
                amendment.base(),
                incidents,
                incidents.situation(amendment.base().day().scenario(), now),
                amendment.warnings());
    }
}
