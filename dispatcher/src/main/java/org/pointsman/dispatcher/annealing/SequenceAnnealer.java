package org.pointsman.dispatcher.annealing;

import java.util.List;
import java.util.SplittableRandom;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.Working;

/** Anneals the plan of some jobs among fixed workings. The seed alone decides the result. */
public final class SequenceAnnealer {
    /** The delay that arises in so many steps from the cursor on is its <em>congestion</em>. */
    private static final int CONGESTION_REACH = 60;

    /**
     * The first and the last temperature, in seconds of delay. They are multiplied by the square root of the
     * congestion, because a change in a queue moves many trains, and so needs more heat than a lone conflict does.
     */
    private static final double HOT = 1;

    private static final double COLD = 0.12;

    /** The share of the work, at the end, that takes nothing worse. */
    private static final double GREEDY_SHARE = 0.06;

    /** Times the square root of the congestion, this gives trials at each step. They let punctual trains make room. */
    private static final double TRIALS_NEARBY = 0.02;

    /** Times the square root of the delay that a step's train has or causes, this gives further trials. */
    private static final double TRIALS_OWN = 0.2;

    /** Drawing a change takes about as long as timing so many steps. */
    private static final int PROPOSAL_WORK = 50;

    /** Timing so many steps takes about as long as one node of the move search. */
    private static final int WORK_PER_NODE = 70;

    private final MoveSequence sequence;
    private final Trial trial;
    private final Perturbations perturbations;
    private final SplittableRandom random;
    private long work;

    /** The jobs are in order of rank, each with its working in {@code plan}. */
    public SequenceAnnealer(
            CompiledStation compiled, List<Job> jobs, List<Working> plan, List<Working> fixed, long seed) {
        sequence = SequenceBuilder.build(compiled, jobs, plan, fixed);
        trial = new Trial(sequence);
        random = new SplittableRandom(seed);
        perturbations = new Perturbations(sequence, trial, random);
    }

    /** The work so far, as the nodes that the move search would evaluate in the same time. */
    public long nodes() {
        return (work + trial.work()) / WORK_PER_NODE;
    }

    /**
     * Anneals once, from hot to cold, and tries changes only at the steps between two times. At a limit it stops where it is.
     *
     * @param budget in {@link #nodes}; it makes at most one sweep for each that it has for a job
     * @return the workings that it could move; they fit one another and the rest, but may cost more than before
     */
    public List<Working> anneal(long budget, int from, int until, Limits limits) {
        long maxSweeps = 1 + budget / Math.max(1, sequence.trains.size());
        for (int sweep = 1; ; sweep++) {
            double done = Math.max((double) nodes() / budget, (double) sweep / maxSweeps);
            sweep(done < 1 - GREEDY_SHARE ? HOT * Math.pow(COLD / HOT, done) : 0, from, until);
            if ((done >= 1 - GREEDY_SHARE && nodes() >= budget) || sweep >= maxSweeps || limits.expired()) {
                break;
            }
            sequence.rewind();
        }
        return sequence.trains.stream().map(TrainPath::working).toList();
    }

    private void sweep(double temperature, int from, int until) {
        work += 2L * sequence.steps.length;
        while (sequence.hasNext()) {
            int time = sequence.steps[sequence.cursor].start;
            if (from <= time && time < until) {
                perturb(temperature);
            }
            if (sequence.hasNext()) {
                sequence.pass();
            }
        }
    }

    private void perturb(double temperature) {
        long congestion = 0;
        int end = Math.min(sequence.steps.length, sequence.cursor + CONGESTION_REACH);
        for (int at = sequence.cursor; at < end; at++) {
            congestion += Math.max(0, sequence.steps[at].delay);
        }
        double scale = Math.sqrt((double) congestion);
        long trouble = sequence.steps[sequence.cursor].train.trouble;
        double trials = TRIALS_NEARBY * scale + TRIALS_OWN * Math.sqrt((double) trouble);
        for (int left = (int) (trials + random.nextDouble()); left > 0 && sequence.hasNext(); left--) {
            work += PROPOSAL_WORK;
            if (perturbations.propose()) {
                long allowed = (long) (-temperature * scale * Math.log(1 - random.nextDouble()));
                if (trial.run(allowed, congestion) <= allowed) {
                    trial.accept();
                }
            }
        }
    }
}
