package org.pointsman.dispatcher.schedule;

import java.util.List;
import java.util.stream.Stream;
import org.pointsman.dispatcher.traffic.Job;
import org.pointsman.dispatcher.traffic.Working;
import org.pointsman.preprocessor.model.Train;

/** It is proven that there is no plan. */
public final class NoPlanException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Job> jobs;

    public NoPlanException(String message) {
        super(message);
        this.jobs = List.of();
    }

    /** These jobs cannot all be served, given the trains that are stuck. */
    NoPlanException(List<Job> jobs, List<Working> obstacles) {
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
