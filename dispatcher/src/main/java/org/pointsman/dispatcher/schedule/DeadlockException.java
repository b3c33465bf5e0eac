package org.pointsman.dispatcher.schedule;

import java.util.List;
import java.util.stream.Stream;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.station.model.Train;

/** It is proven that some trains shut one another out for good. */
public final class DeadlockException extends NoPlanException {
    private static final long serialVersionUID = 1L;

    private final transient List<Job> jobs;

    /** These jobs cannot all be served, given the trains that are stuck. */
    DeadlockException(List<Job> jobs, List<Working> obstacles) {
        super(describe(jobs, obstacles));
        this.jobs = List.copyOf(jobs);
    }

    private static String describe(List<Job> jobs, List<Working> obstacles) {
        Stream<Train> stuck = obstacles.stream()
                .map(working -> working.runs().isEmpty()
                        ? working.service().first()
                        : working.runs().get(working.runs().size() - 1).train());
        List<String> trains = Stream.concat(jobs.stream().flatMap(job -> job.service().trains().stream()), stuck)
                .map(Train::id)
                .toList();
        return "there is no plan: "
                + (trains.size() == 1
                        ? "train " + trains.get(0) + " cannot be served"
                        : "trains " + String.join(", ", trains) + " shut one another out for good");
    }

    public List<Job> jobs() {
        return jobs;
    }
}
