package org.pointsman.dispatcher.relaxation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pointsman.dispatcher.state.CompiledStation;

/** The resources of the cliques that are worth a price. */
final class CliqueResources {
    /** A clique is dropped if it is worth less than this once it has had two rounds to get a price. */
    private static final double LEAST_WORTH = 0.3;

    private final MoveConflicts conflicts;
    private final List<PricedJob> jobs;
    private final int until;
    private final List<Resource> established = new ArrayList<>();
    private final List<Resource> newest = new ArrayList<>();

    /** Cliques that close after {@code until} get no price. */
    CliqueResources(CompiledStation compiled, List<PricedJob> jobs, int until) {
        conflicts = new MoveConflicts(compiled);
        this.jobs = jobs;
        this.until = until;
    }

    Stream<Resource> all() {
        return Stream.concat(established.stream(), newest.stream());
    }

    void dropIdle() {
        Set<Resource> idle = established.stream()
                .filter(resource -> resource.worth() < LEAST_WORTH)
                .collect(Collectors.toSet());
        established.removeAll(idle);
        established.addAll(newest);
        newest.clear();
        for (PricedJob job : jobs) {
            job.cliques.forEach(holds -> holds.removeIf(hold -> idle.contains(hold.resource())));
        }
    }

    /** Adds the cliques that the jobs' samples, of so many paths each, overuse. */
    void addOverused(int paths) {
        for (Clique clique : new CliqueFinder(conflicts, jobs, paths).find()) {
            if (clique.closes() < until) {
                newest.add(clique.install());
            }
        }
    }
}
