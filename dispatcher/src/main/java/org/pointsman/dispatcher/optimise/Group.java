package org.pointsman.dispatcher.optimise;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.state.Job;

/** Jobs in order of rank, and what is known of them when they have the station to themselves. Groups compare by identity. */
final class Group {
    final List<Job> jobs;
    final SearchOutcome alone;
    final RussianDollSearch.Dolls dolls;

    Group(RussianDollSearch.Dolls dolls) {
        this.dolls = dolls;
        jobs = dolls.jobs();
        alone = dolls.whole();
    }

    int rank() {
        return jobs.get(0).service().rank();
    }

    /** The jobs of some groups, in order of rank. */
    static List<Job> jobsOf(Collection<Group> groups) {
        return groups.stream()
                .flatMap(group -> group.jobs.stream())
                .sorted(Comparator.comparingInt(job -> job.service().rank()))
                .toList();
    }
}
