package org.pointsman.line.repair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.pointsman.common.input.InputException;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.Schedule;

/** A malfunction in a valid schedule, with the terms of its repair. */
public final class Incident {
    private final LineProblem problem;
    private final Schedule old;
    private final Malfunction malfunction;
    private final RepairWeights terms;
    private final List<OriginalRun> courses = new ArrayList<>();

    public Incident(LineProblem problem, Schedule old, Malfunction malfunction, RepairWeights terms) {
        this.problem = problem;
        this.old = old;
        this.malfunction = malfunction;
        this.terms = terms;
        for (List<Event> run : old.byTrain(problem.trains().size())) {
            OriginalRun course = new OriginalRun(problem.train(courses.size()), run, malfunction);
            if (course.end() + malfunction.duration() >= Operation.NEVER) {
                throw new InputException(
                        "", "the malfunction could push times beyond " + Operation.NEVER, "Give a shorter one.");
            }
            courses.add(course);
        }
    }

    public Malfunction malfunction() {
        return malfunction;
    }

    /** Whether the broken train has already ended its run, so that there is nothing to repair. */
    public boolean comesTooLate() {
        return courses.get(malfunction.train()).hasEnded();
    }

    /** The trains that run otherwise in a whole schedule than in the old one. */
    public List<RunChange> changes(Schedule repaired) {
        List<RunChange> changes = new ArrayList<>();
        for (List<Event> run : repaired.byTrain(courses.size())) {
            int train = run.get(0).train();
            OriginalRun course = courses.get(train);
            int same = course.shared(run);
            if (same < run.size()) {
                int from = Math.min(run.get(same).time(), course.run().get(same).time());
                int end = run.get(run.size() - 1).time();
                int turnings = (int) run.stream()
                        .filter(event -> course.isTurning(event.operation()))
                        .count();
                long cost = lateness(course, end) + (long) turnings * terms.routeChange();
                changes.add(new RunChange(train, from, course.end(), end, turnings, cost));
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
        OriginalRun broken = courses.get(malfunction.train());
        RepairWindows windows = new RepairWindows(broken, malfunction);
        return windows.isEmpty()
                ? 0
                : lateness(broken, windows.earliest(broken.train().exit()));
    }

    BitSet allTrains() {
        BitSet all = new BitSet();
        all.set(0, courses.size());
        return all;
    }

    LineProblem problem() {
        return problem;
    }

    Schedule old() {
        return old;
    }

    RepairWeights terms() {
        return terms;
    }

    List<OriginalRun> courses() {
        return courses;
    }

    private long lateness(OriginalRun course, int end) {
        return Math.max(0, (long) end - course.end()) * terms.lateness();
    }
}
