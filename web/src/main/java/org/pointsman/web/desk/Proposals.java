package org.pointsman.web.desk;

import java.security.SecureRandom;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.api.RepairOptions;
import org.pointsman.preprocessor.encoding.StationDomain;
import org.pointsman.station.files.PlanFile;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Solution;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;
import org.pointsman.station.rules.Figures;
import org.pointsman.web.picture.GivenPlan;
import org.pointsman.web.picture.Picture;

/**
 * Repairs that a dispatcher can compare before one is adopted. They are not stored, and lapse with the next event.
 *
 * <p>Three searches run side by side, with different prices for changing and for cancelling a train. Each result is then
 * judged by what it really does, and offered only if it is clearly better than the others in some way.
 */
public final class Proposals {
    /** A train is changed only if that saves ten minutes. */
    private static final int RELUCTANT_PENALTY = 600;
    /** Almost free, but enough to keep trains from being moved for nothing. */
    private static final int EAGER_PENALTY = 5;
    /** Unless the timetable has a price, a train is cancelled if that saves half an hour. */
    private static final int CANCEL_PENALTY = 1800;
    /** A train that a dispatcher has placed counts this many times, so that the others give way to it. */
    private static final int PLACED_WEIGHT = 50;
    /** The greatest weight that a timetable may state. */
    private static final int MOST_WEIGHT = 10_000;
    /** Plans whose lateness differs by fewer seconds are not worth choosing between. */
    private static final int CLEAR_GAIN = 60;
    /** Each holds a whole plan. This many serve several dispatchers at once. */
    private static final int MOST_KEPT = 12;

    /**
     * One choice. Its figures are those of the whole day.
     *
     * @param aims what it is best at: {@code fewest-changes}, {@code least-lateness} or {@code cancellations}
     * @param lost the trains that could run before, and now cannot
     */
    public record Proposal(
            long id,
            List<String> aims,
            Picture.Summary summary,
            List<Picture.ChangedTrain> changes,
            List<String> lost,
            List<String> warnings) {}

    private record Offer(Outcome outcome, long version) {}

    private final Desk desk;
    /** Two sets at a time already ask for six cores. */
    private final Semaphore permits = new Semaphore(2);

    private final NavigableMap<Long, Offer> offers = new TreeMap<>();
    /** Starts at random, so that an id from before a restart does not name another proposal. */
    private long lastId = new SecureRandom().nextInt(1 << 30) * 1000L;

    public Proposals(Desk desk) {
        this.desk = desk;
    }

    /**
     * Up to three repairs for the news. Without news, they are the plans that beat the present one, if any is found.
     *
     * @param replacing the incident that the news corrects
     * @param placed the id of a train that the others are to give way to
     */
    public List<Proposal> make(News news, @Nullable Integer replacing, @Nullable String placed, @Nullable Long seen) {
        DeskState present = desk.state();
        present.requireSeen(seen);
        Amendment amendment = desk.amend(present, news, replacing);
        if (!permits.tryAcquire()) {
            throw new DeskRefusal(
                    DeskRefusal.Reason.BUSY, "the desk is working out other proposals. Try again shortly.");
        }
        try {
            boolean hasNews = !news.incidents().isEmpty() || replacing != null;
            return choose(present, search(amendment, placed, hasNews), hasNews);
        } finally {
            permits.release();
        }
    }

    /** The last outcome is that of the search that may cancel. */
    private List<Outcome> search(Amendment amendment, @Nullable String placed, boolean hasNews) {
        Scenario scenario = amendment.situation().scenario();
        UnaryOperator<Train> weighed = placed == null
                ? UnaryOperator.identity()
                : favouring(Placement.train(scenario, placed).id());
        boolean priced = scenario.timetable().cancelPenalty() != null;
        UnaryOperator<Train> cancelling = priced ? weighed : cancellable(amendment.base(), placed, weighed);
        int usual = RepairOptions.DEFAULT.changePenalty();
        StationDomain domain = desk.settings().domain();
        List<PlanSearch> searches = Stream.of(
                        amendment.repair(weighed, hasNews ? RELUCTANT_PENALTY : usual, domain),
                        amendment.repair(weighed, EAGER_PENALTY, domain),
                        amendment.repair(cancelling, usual, domain))
                .map(task -> PlanSearch.start(task, desk.settings().limit()))
                .toList();
        try {
            searches.forEach(search -> search.await(desk.settings().deliberation()));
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

    /** Cancelling also costs what the train costs in the present plan, so that being late already is no reason for it. */
    private static UnaryOperator<Train> cancellable(
            Outcome present, @Nullable String placed, UnaryOperator<Train> weighed) {
        Timetable timetable = present.situation().scenario().timetable();
        Map<String, Long> costs = new HashMap<>();
        present.plan()
                .runs()
                .forEach(run -> costs.put(
                        run.train().id(),
                        Figures.cost(timetable, run) / run.train().weight()));
        return train -> train.cancelPenalty() != null || train.id().equals(placed) || !costs.containsKey(train.id())
                ? weighed.apply(train)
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

    private List<Proposal> choose(DeskState present, List<Outcome> outcomes, boolean hasNews) {
        int fewestCancelled = outcomes.stream()
                .mapToInt(outcome -> outcome.summary().cancelled())
                .min()
                .orElseThrow();
        List<Outcome> running = outcomes.stream()
                .filter(outcome -> outcome.summary().cancelled() == fewestCancelled)
                .toList();
        Comparator<Outcome> byChanges =
                Comparator.comparingInt(outcome -> outcome.changes().size());
        Comparator<Outcome> byLateness = Comparator.<Outcome>comparingLong(
                        outcome -> outcome.summary().lateness())
                .thenComparingLong(outcome -> outcome.solution().cost());
        Outcome punctual = Collections.min(running, byLateness.thenComparing(byChanges));
        Outcome calm = Collections.min(
                hasNews
                        ? running
                        : running.stream()
                                .filter(outcome -> outcome.equals(punctual) || beats(outcome, present.outcome))
                                .toList(),
                byChanges.thenComparing(byLateness));
        List<Proposal> chosen = new ArrayList<>();
        boolean differ = beats(punctual, calm);
        if (hasNews || beats(calm, present.outcome)) {
            chosen.add(offer(
                    present, calm, differ ? List.of("fewest-changes") : List.of("fewest-changes", "least-lateness")));
        }
        if (differ) {
            chosen.add(offer(present, punctual, List.of("least-lateness")));
        }
        outcomes.stream()
                .filter(outcome -> outcome.summary().cancelled() > fewestCancelled && beats(outcome, punctual))
                .min(byLateness)
                .ifPresent(outcome -> chosen.add(offer(present, outcome, List.of("cancellations"))));
        return chosen;
    }

    /** Time in station stands in for lateness where that is equal, as it is in a timetable without booked times. */
    private static boolean beats(Outcome one, Outcome other) {
        long gain = other.summary().lateness() - one.summary().lateness();
        return gain >= CLEAR_GAIN
                || (gain >= 0 && other.solution().cost() - one.solution().cost() >= CLEAR_GAIN);
    }

    private synchronized Proposal offer(DeskState present, Outcome outcome, List<String> aims) {
        offers.values().removeIf(offer -> offer.version < present.lastEvent);
        offers.put(++lastId, new Offer(outcome, present.version));
        if (offers.size() > MOST_KEPT) {
            offers.pollFirstEntry();
        }
        Set<String> known = present.outcome.lost().keySet();
        List<String> lost = outcome.lost().keySet().stream()
                .filter(id -> !known.contains(id))
                .toList();
        return new Proposal(lastId, aims, outcome.summary(), outcome.changes(), lost, outcome.warnings());
    }

    private synchronized Offer find(long id) {
        Offer offer = offers.get(id);
        if (offer == null) {
            throw new DeskRefusal(DeskRefusal.Reason.STALE, "this proposal has lapsed. Ask for new ones.");
        }
        return offer;
    }

    public Picture picture(long id) {
        Outcome outcome = find(id).outcome;
        return outcome.picture(outcome.planFile());
    }

    /** Adopts exactly this plan, with its incidents. */
    public DeskState accept(long id) {
        Offer offer = find(id);
        return desk.adopt(
                offer.outcome,
                offer.outcome.now(),
                offer.version,
                new DeskRefusal(
                        DeskRefusal.Reason.STALE,
                        "trains have moved on since this was proposed, so nothing was done. Ask for new proposals."));
    }

    /** Adopts a plan from elsewhere, with the disruption that it carries, if it is valid and has the desk's past. */
    public DeskState adopt(Source plan, @Nullable Long seen) {
        DeskState present = desk.state();
        present.requireSeen(seen);
        PlanFile file = GivenPlan.read(plan, present.day().scenario(), Warnings.ignored())
                .file();
        int planned = file.situation().scenario().restrictions().now();
        Integer now = Amendment.later(desk.now(), planned == Times.BEGINNING ? null : planned);
        DeskRefusal rewrites = new DeskRefusal(
                DeskRefusal.Reason.PAST,
                "this plan differs from what has already happened, so it cannot be used. Only a report changes the past.");
        Integer clock = desk.now();
        if (clock != null && !present.outcome.agreesWith(file.plan(), Times.BEGINNING, clock)) {
            throw rewrites;
        }
        IncidentList incidents = present.outcome
                .incidents()
                .add(
                        News.added(
                                present.situation().disruption(),
                                file.situation().disruption(),
                                "desk"),
                        now);
        Amendment amendment = new Amendment(
                present.outcome, incidents, incidents.situation(present.day().scenario(), now), List.of());
        Outcome outcome = new Outcome(
                present.day(),
                incidents,
                amendment.situation(),
                amendment.appraise(file.plan()),
                List.of(),
                List.of(),
                0);
        return desk.adopt(outcome, Times.BEGINNING, present.version, rewrites);
    }
}
