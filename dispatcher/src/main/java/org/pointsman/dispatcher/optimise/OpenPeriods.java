package org.pointsman.dispatcher.optimise;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.state.Intervals;
import org.pointsman.dispatcher.state.Job;

/** Finds the periods in which a {@link Partition} has open groups. Each is a set of whole groups, and no group is in two. */
final class OpenPeriods {
    /** A longer period is cut, which loses a little at each cut and bounds the memory. */
    static final int MAX_SECONDS = 26 * 3600;

    private static final int MAX_JOBS = 2000;

    private OpenPeriods() {}

    /** A period includes the trains that are in the station up to {@code margin} seconds before or after an open group. */
    static List<List<Group>> of(Incumbent incumbent, Partition partition, int margin) {
        List<Group> groups = partition.groups();
        LongArrayList spans = new LongArrayList();
        for (Group group : groups) {
            if (partition.isOpen(group)) {
                spans.add(Intervals.pack(begins(group.jobs) - margin, ends(incumbent, group.jobs) + margin));
            }
        }
        int[] open = Intervals.union(spans);
        List<List<Group>> periods = new ArrayList<>();
        Set<Group> taken = new HashSet<>();
        int span = 0;
        int last = -1;
        int size = 0;
        int begins = 0;
        for (Job job : incumbent.admission().jobs()) {
            int firstUse = job.service().firstUse();
            while (span < open.length && open[span + 1] < firstUse) {
                span += 2;
            }
            Group group = partition.groupOf(job);
            if (span < open.length && ends(incumbent, List.of(job)) >= open[span] && taken.add(group)) {
                if (span != last || size >= MAX_JOBS || firstUse - begins > MAX_SECONDS) {
                    periods.add(new ArrayList<>());
                    last = span;
                    size = 0;
                    begins = firstUse;
                }
                periods.get(periods.size() - 1).add(group);
                size += group.jobs.size();
            }
        }
        return periods;
    }

    static int begins(List<Job> jobs) {
        return jobs.stream().mapToInt(job -> job.service().firstUse()).min().orElseThrow();
    }

    /** When the last of the jobs ends in the present plan, or could end if it is cancelled there. */
    static int ends(Incumbent incumbent, List<Job> jobs) {
        return jobs.stream()
                .mapToInt(job -> Math.min(
                        Times.MAX,
                        Math.max(
                                job.leastEnd(),
                                incumbent.schedule().get(job.service()).end())))
                .max()
                .orElseThrow();
    }
}
