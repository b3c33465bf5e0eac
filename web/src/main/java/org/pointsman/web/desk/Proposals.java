package org.pointsman.web.desk;

import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.time.Times;
import org.pointsman.station.files.PlanFile;
import org.pointsman.web.picture.GivenPlan;
import org.pointsman.web.picture.Picture;

/**
 * Repairs that a dispatcher can compare before one is adopted. They are not stored, and lapse with the next event.
 *
 * <p>Each of the {@link Alternatives} is judged by what it really does, and offered only if it is clearly better than the others in some way.
 */
public final class Proposals {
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
    /** Each call runs three searches side by side, so only two calls may run at once. */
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
     * @param placed the id of a train that the others are to give way to. A proposal warns if it delays that train all the same.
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
            List<Outcome> outcomes = new Alternatives(desk.settings()).search(amendment, placed, hasNews);
            return choose(present, placed == null ? outcomes : warnIfDisplaced(outcomes, placed, amendment), hasNews);
        } finally {
            permits.release();
        }
    }

    private List<Outcome> warnIfDisplaced(List<Outcome> outcomes, String id, Amendment amendment) {
        // A train that the news adds has not been moved from anywhere.
        if (amendment.base().situation().scenario().trains().stream()
                .noneMatch(train -> train.id().equals(id))) {
            return outcomes;
        }
        return new Placement(desk, id)
                .placedIn(amendment.situation().scenario())
                .map(placed -> outcomes.stream()
                        .map(outcome -> outcome.withWarnings(placed.warnings(outcome.plan())))
                        .toList())
                .orElse(outcomes);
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
        Outcome stable = Collections.min(
                hasNews
                        ? running
                        : running.stream()
                                .filter(outcome -> outcome.equals(punctual) || beats(outcome, present.outcome))
                                .toList(),
                byChanges.thenComparing(byLateness));
        List<Proposal> chosen = new ArrayList<>();
        boolean differ = beats(punctual, stable);
        if (hasNews || beats(stable, present.outcome)) {
            chosen.add(offer(
                    present, stable, differ ? List.of("fewest-changes") : List.of("fewest-changes", "least-lateness")));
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
