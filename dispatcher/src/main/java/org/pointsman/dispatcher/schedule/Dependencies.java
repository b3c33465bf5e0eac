package org.pointsman.dispatcher.schedule;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.station.model.Train;

/**
 * Says which later jobs a job cannot be planned without: its feeders, and those that are due before its last portion is.
 * Fixing a job before these are known could leave them no way in.
 */
final class Dependencies {
    /** By the position of a job: the position after the last that it depends on. */
    private final int[] ends;

    /** The jobs are in order of rank. */
    Dependencies(CompiledStation compiled, List<Job> jobs) {
        ends = new int[jobs.size()];
        int[] ranks = jobs.stream().mapToInt(job -> job.service().rank()).toArray();
        Map<String, Train> trains = new HashMap<>();
        jobs.forEach(job -> job.service().trains().forEach(train -> trains.put(train.id(), train)));
        for (int at = 0; at < ends.length; at++) {
            int last = ranks[at];
            for (Train train : jobs.get(at).service().trains()) {
                last = train.isFormed() ? last : Math.max(last, compiled.rank(train));
                for (int number : compiled.connections(train)) {
                    Train feeder = trains.get(compiled.connection(number).from());
                    last = feeder == null ? last : Math.max(last, compiled.rank(feeder));
                }
            }
            int found = Arrays.binarySearch(ranks, last);
            ends[at] = found >= 0 ? found + 1 : -found - 1;
        }
    }

    /** The position after the last job on which those from {@code from} up to {@code until} depend. */
    int end(int from, int until) {
        int end = until;
        for (int at = from; at < until; at++) {
            end = Math.max(end, ends[at]);
        }
        return end;
    }
}
