package org.pointsman.dispatcher.annealing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.state.JobNode;
import org.pointsman.dispatcher.state.Leg;

/** Gives a train a random route from where it is, and places in the order for its new steps. */
final class Rerouting {
    /** A leg may be drawn if it is slower than the quickest by less than so many seconds. */
    private static final int DETOUR = 60;

    /** A leg of the present route counts as so many seconds quicker, so that a change is mostly small. */
    private static final int HABIT = 15;

    /** A new step may go before those that start so many seconds earlier, or after those that start that much later. */
    private static final int MAX_LEAD = 50;

    private final Trial trial;
    private final SplittableRandom random;
    private final List<Leg> route = new ArrayList<>();

    Rerouting(Trial trial, SplittableRandom random) {
        this.trial = trial;
        this.random = random;
    }

    /**
     * Returns false if it has drawn no route.
     *
     * @param platform the one to go by, or -1 for any
     * @param mustDiffer whether the present route counts as none
     */
    boolean propose(TrainPath train, int platform, boolean mustDiffer) {
        if (!drawRoute(train, platform)) {
            return false;
        }
        int oldLength = 0;
        for (Step old = train.present.head; old != null; old = old.next) {
            oldLength++;
        }
        // The old steps that the new route ends with keep their places.
        Step kept = null;
        int fresh = route.size();
        int at = route.size() - oldLength;
        for (Step old = train.present.head; old != null; old = old.next, at++) {
            if (at < 1 || !old.leg.equals(route.get(at))) {
                kept = null;
                fresh = route.size();
            } else if (kept == null) {
                kept = old;
                fresh = at;
            }
        }
        Step head = train.present.head;
        if (mustDiffer
                && head != null
                && fresh == 1
                && route.size() == oldLength
                && head.leg.equals(route.get(0))
                && !train.anchored) {
            return false;
        }
        if (train.anchored) {
            train.touch(trial.number()).eager = random.nextInt(3) == 0;
        }
        trial.replan(train, steps(train, fresh, kept), kept);
        return true;
    }

    /** Steps for the first legs of the route. They take the places of the old steps, or come when they are ready. */
    private Step steps(TrainPath train, int count, @Nullable Step kept) {
        boolean inOldPlaces = random.nextBoolean();
        boolean shuffled = !inOldPlaces && random.nextBoolean();
        Step next = kept;
        for (int at = count - 1; at >= 0; at--) {
            Leg leg = route.get(at);
            next = new Step(train, leg, inOldPlaces ? oldPlace(train, leg, at == 0) : Times.BEGINNING, next);
            next.lead = shuffled ? random.nextInt(-MAX_LEAD, MAX_LEAD) : 0;
        }
        return requireNonNull(next);
    }

    private static int oldPlace(TrainPath train, Leg leg, boolean first) {
        for (Step old = train.present.head; old != null; old = old.next) {
            if (first || (leg.departs && old.leg.departs) || (leg.arrives && old.leg.arrives)) {
                return old.start - 1;
            }
        }
        return Times.BEGINNING;
    }

    /** A random walk through the train's graph. */
    private boolean drawRoute(TrainPath train, int platform) {
        route.clear();
        for (JobNode node = train.present.node; !node.isLast; ) {
            Leg leg = drawLeg(train, node, platform >= 0 && node.leadsTo(platform) ? platform : -1);
            if (leg == null) {
                return false;
            }
            route.add(leg);
            node = leg.next;
        }
        return true;
    }

    private @Nullable Leg drawLeg(TrainPath train, JobNode node, int platform) {
        Leg best = null;
        long bestScore = Long.MAX_VALUE;
        for (Leg leg : node.legs) {
            boolean leads =
                    platform < 0 || (leg.platform == null ? leg.next.leadsTo(platform) : leg.platformIndex == platform);
            // A trial goes back to the legs of an earlier plan by itself, wherever it can.
            if (leads && !leg.isTimed()) {
                long score =
                        leg.offset + (long) leg.weight * (random.nextInt(DETOUR) - (isTaken(train, leg) ? HABIT : 0));
                if (score < bestScore) {
                    best = leg;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    private static boolean isTaken(TrainPath train, Leg leg) {
        for (Step old = train.present.head; old != null; old = old.next) {
            if (old.leg.isLike(leg)) {
                return true;
            }
        }
        return false;
    }
}
