package org.pointsman.line.repair;

import java.util.BitSet;
import java.util.List;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;

/** One train's old run, and how much of it is already fixed at the malfunction. Positions count the run's events. */
final class OriginalRun {
    private final LineTrain train;
    private final List<Event> run;
    private final int past;
    private final int settled;
    private final long resumes;
    private final BitSet deviations = new BitSet();

    OriginalRun(LineTrain train, List<Event> run, Malfunction malfunction) {
        this.train = train;
        this.run = run;
        int happened = 0;
        while (happened < run.size() && run.get(happened).time() <= malfunction.time()) {
            happened++;
        }
        int departure = 0;
        while (departure < run.size() - 1 && Malfunction.isMarker(operation(departure))) {
            departure++;
        }
        past = happened;
        settled = Math.max(past, departure);
        long stop = run.get(0).train() == malfunction.train() ? malfunction.duration() : 0;
        if (past <= departure) {
            resumes = Math.max(run.get(departure).time(), malfunction.time() + stop);
        } else {
            long through = (long) run.get(past - 1).time() + operation(past - 1).leastDuration();
            resumes = Math.max(malfunction.time() + 1L, Math.max(through, malfunction.time()) + stop);
        }
        for (int position = Math.max(0, settled - 1); position < run.size(); position++) {
            operation(position).successors().forEach(deviations::set);
        }
        run.forEach(event -> deviations.clear(event.operation()));
    }

    LineTrain train() {
        return train;
    }

    List<Event> run() {
        return run;
    }

    Operation operation(int position) {
        return train.operation(run.get(position).operation());
    }

    /** How many events have happened, and keep their times. */
    int past() {
        return past;
    }

    /** How many events keep their operations: the past, and the markers that say where the train starts. */
    int settled() {
        return settled;
    }

    /** How many first events a whole run with the same past shares with this one. */
    int shared(List<Event> other) {
        int same = past;
        while (same < run.size()
                && run.get(same).time() == other.get(same).time()
                && run.get(same).operation() == other.get(same).operation()) {
            same++;
        }
        return same;
    }

    boolean isChangedBy(List<Event> other) {
        return shared(other) < run.size();
    }

    boolean hasEnded() {
        return past == run.size();
    }

    /** No operation after the settled ones starts sooner. */
    long resumes() {
        return resumes;
    }

    int end() {
        return run.get(run.size() - 1).time();
    }

    /** Whether an operation lies off the old route, and can be entered from it. */
    boolean isDeviation(int operation) {
        return deviations.get(operation);
    }
}
