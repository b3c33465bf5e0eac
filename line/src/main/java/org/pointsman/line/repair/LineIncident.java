package org.pointsman.line.repair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.pointsman.common.input.InputException;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.Schedule;

/** A malfunction in a valid schedule, with the weights by which its repair is judged. */
public final class LineIncident {
    private final LineProblem problem;
    private final Schedule old;
    private final Malfunction malfunction;
    private final RepairWeights weights;
    private final List<OriginalRun> originals = new ArrayList<>();

    public LineIncident(LineProblem problem, Schedule old, Malfunction malfunction, RepairWeights weights) {
        this.problem = problem;
        this.old = old;
        this.malfunction = malfunction;
        this.weights = weights;
        for (List<Event> run : old.byTrain(problem.trains().size())) {
            OriginalRun original = new OriginalRun(problem.train(originals.size()), run, malfunction);
            if (original.end() + malfunction.duration() >= Operation.NEVER) {
                throw new InputException(
                        "", "the malfunction could push times beyond " + Operation.NEVER, "Give a shorter one.");
            }
            originals.add(original);
        }
    }

    public Malfunction malfunction() {
        return malfunction;
    }

    /** Whether the broken train has already ended its run, so that there is nothing to repair. */
    public boolean comesTooLate() {
        return originals.get(malfunction.train()).hasEnded();
    }

    /** The trains that run otherwise in a whole schedule than in the old one. */
    public List<RunChange> changes(Schedule repaired) {
        List<RunChange> changes = new ArrayList<>();
        for (List<Event> run : repaired.byTrain(originals.size())) {
            int train = run.get(0).train();
            OriginalRun original = originals.get(train);
            int same = original.shared(run);
            if (same < run.size()) {
                int from =
                        Math.min(run.get(same).time(), original.run().get(same).time());
                int end = run.get(run.size() - 1).time();
                int deviations = (int) run.stream()
                        .filter(event -> original.isDeviation(event.operation()))
                        .count();
                long cost = lateness(original, end) + (long) deviations * weights.routeChange();
                changes.add(new RunChange(train, from, original.end(), end, deviations, cost));
            }
        }
        return changes;
    }

    /** Lateness against the old schedule plus route changes. */
    public long cost(Schedule repaired) {
        return changes(repaired).stream().mapToLong(RunChange::cost).sum();
    }

    /** The cost of the lateness that the broken train cannot make up, even with the line to itself. */
    long unavoidableCost() {
        OriginalRun broken = originals.get(malfunction.train());
        RepairWindows windows = new RepairWindows(broken, malfunction);
        return windows.isEmpty()
                ? 0
                : lateness(broken, windows.earliest(broken.train().exit()));
    }

    BitSet allTrains() {
        BitSet all = new BitSet();
        all.set(0, originals.size());
        return all;
    }

    LineProblem problem() {
        return problem;
    }

    Schedule old() {
        return old;
    }

    RepairWeights weights() {
        return weights;
    }

    List<OriginalRun> originals() {
        return originals;
    }

    private long lateness(OriginalRun original, int end) {
        return Math.max(0, (long) end - original.end()) * weights.lateness();
    }
}
