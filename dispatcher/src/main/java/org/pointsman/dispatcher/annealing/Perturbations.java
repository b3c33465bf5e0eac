package org.pointsman.dispatcher.annealing;

import java.util.SplittableRandom;
import org.pointsman.dispatcher.state.Job;

/** Draws a change that begins with the step at the cursor. */
final class Perturbations {
    /** How often each kind is drawn, in per cent. The rest are changes of platform, which succeed least often. */
    private static final int REORDERINGS = 25;

    private static final int REROUTINGS = 20;

    /** One in so many draws for a service that has not begun cancels it, or brings another back. */
    private static final int CANCELLATIONS = 10;

    private final MoveSequence sequence;
    private final Trial trial;
    private final SplittableRandom random;
    private final Reordering reordering;
    private final Rerouting rerouting;
    private final EjectionChain chain;

    Perturbations(MoveSequence sequence, Trial trial, SplittableRandom random) {
        this.sequence = sequence;
        this.trial = trial;
        this.random = random;
        reordering = new Reordering(sequence, trial, random);
        rerouting = new Rerouting(trial, random);
        chain = new EjectionChain(sequence, trial, rerouting, random);
    }

    /** Sets up a trial. Returns false if the change that it drew is not possible here. */
    boolean propose() {
        trial.begin();
        Step step = sequence.steps[sequence.cursor];
        TrainPath train = step.train;
        int draw = random.nextInt(100);
        if (train.mayBeCancelled && train.isAtStart(train.present) && random.nextInt(CANCELLATIONS) == 0) {
            return changeCancellations(train);
        } else if (draw < REORDERINGS) {
            return reordering.propose(step);
        } else if (draw < REORDERINGS + REROUTINGS || !train.canChoosePlatform()) {
            return rerouting.propose(train, train.present.platform, true);
        }
        return chain.propose(train);
    }

    /** Cancels the service, brings a cancelled one back, or does both. */
    private boolean changeCancellations(TrainPath train) {
        TrainPath revived = null;
        int seen = 1;
        for (TrainPath other : sequence.near) {
            if (other.present.cancelled
                    && other.mayBeCancelled
                    && hasPlaceInQueue(other)
                    && random.nextInt(++seen) == 0) {
                revived = other;
            }
        }
        if (revived == null || random.nextBoolean()) {
            trial.replan(train, null, null);
            train.trial.platform = -1;
        }
        return revived == null || revive(revived);
    }

    private static boolean hasPlaceInQueue(TrainPath train) {
        TrainPath behind = train.behind;
        while (behind != null && behind.present.cancelled) {
            behind = behind.behind;
        }
        return behind == null || behind.isAtStart(behind.present);
    }

    private boolean revive(TrainPath train) {
        Job job = train.job;
        train.present.platformFrom =
                Math.max(sequence.steps[sequence.cursor].start, job.service().firstUse());
        train.present.platformUntil = Math.max(job.leastEnd(), train.present.platformFrom + job.leastRun());
        return train.origin.platforms == 0 ? rerouting.propose(train, -1, false) : chain.propose(train);
    }
}
