package org.pointsman.dispatcher.annealing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Moves a train to a platform where it is in few trains' way, and then each of those trains in the same manner. */
final class EjectionChain {
    private static final int MAX_LENGTH = 12;

    /** Each chain draws, up to this, the overlap in seconds that it leaves to waiting instead of ejecting a train. */
    private static final int MAX_TOLERANCE = 400;

    /** About the seconds between one train's departure from a platform and the next one's start towards it. */
    private static final int CLEARING = 40;

    /** Ejecting a train counts like waiting for so many seconds. */
    private static final int EJECTION = 60;

    /** The seconds of chance in the choice of a platform: much for the first train, little for those that it ejects. */
    private static final int FIRST_NOISE = 300;

    private static final int LATER_NOISE = 75;

    /** Caps a wait, so that a sum of them cannot overflow. */
    private static final int HOPELESS = 100_000;

    private final MoveSequence sequence;
    private final Trial trial;
    private final Rerouting rerouting;
    private final SplittableRandom random;
    private final int[] waiting;
    private final List<TrainPath> chain = new ArrayList<>();

    EjectionChain(MoveSequence sequence, Trial trial, Rerouting rerouting, SplittableRandom random) {
        this.sequence = sequence;
        this.trial = trial;
        this.rerouting = rerouting;
        this.random = random;
        waiting = new int
                [sequence.problem.compiled().scenario().station().platforms().size()];
    }

    /** Returns false if the first train has no other platform. */
    boolean propose(TrainPath first) {
        chain.clear();
        chain.add(first);
        int tolerance = random.nextInt(MAX_TOLERANCE);
        for (int at = 0; at < chain.size(); at++) {
            TrainPath train = chain.get(at);
            int platform = drawPlatform(train, tolerance, at == 0 ? FIRST_NOISE : LATER_NOISE);
            if (platform < 0 || !rerouting.propose(train, platform, false)) {
                return at > 0;
            }
            train.trial.platform = platform;
            for (TrainPath other : sequence.near) {
                if (other.in(trial.number()).platform == platform
                        && isEjected(other, overlap(train, other), tolerance)
                        && chain.size() < MAX_LENGTH
                        && !chain.contains(other)) {
                    chain.add(other);
                }
            }
        }
        return true;
    }

    private boolean isEjected(TrainPath train, int overlap, int tolerance) {
        return overlap > tolerance && train.replannedIn != trial.number() && train.canChoosePlatform();
    }

    /** How long one of the two would have to wait if they used one platform. */
    private static int overlap(TrainPath one, TrainPath other) {
        return CLEARING
                + Math.min(
                        one.present.platformUntil - other.present.platformFrom,
                        other.present.platformUntil - one.present.platformFrom);
    }

    private int drawPlatform(TrainPath train, int tolerance, int noise) {
        Arrays.fill(waiting, 0);
        for (TrainPath other : sequence.near) {
            int platform = other.in(trial.number()).platform;
            int overlap = platform < 0 || other.equals(train) ? 0 : overlap(train, other);
            if (overlap > 0) {
                waiting[platform] += isEjected(other, overlap, tolerance) ? EJECTION : Math.min(overlap, HOPELESS);
            }
        }
        TrainProgress present = train.present;
        int best = -1;
        int least = Integer.MAX_VALUE;
        for (int platform = 0; platform < waiting.length; platform++) {
            if (platform != present.platform && present.node.leadsTo(platform)) {
                int score = waiting[platform] + random.nextInt(noise);
                if (score < least) {
                    score += Math.min(
                            HOPELESS,
                            sequence.problem.blocked.closedFor(platform, present.platformFrom, present.platformUntil));
                    best = score < least ? platform : best;
                    least = Math.min(least, score);
                }
            }
        }
        return best;
    }
}
