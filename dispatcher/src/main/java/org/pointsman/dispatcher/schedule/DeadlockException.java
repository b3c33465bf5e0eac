package org.pointsman.dispatcher.schedule;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.station.model.Connection;
import org.pointsman.station.model.Train;

/** It is proven that some trains shut one another out for good. */
public final class DeadlockException extends NoPlanException {
    private static final long serialVersionUID = 1L;

    private final transient List<Job> jobs;

    /** These jobs cannot all be served, given the trains that are stuck. */
    DeadlockException(List<Job> jobs, List<Working> obstacles, List<Connection> connections) {
        super(describe(jobs, obstacles) + remedy(jobs, connections));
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

    private static String remedy(List<Job> jobs, List<Connection> connections) {
        Set<String> ids = jobs.stream()
                .flatMap(job -> job.service().trains().stream())
                .map(Train::id)
                .collect(Collectors.toSet());
        String waits = connections.stream()
                .filter(link -> link.penalty() == null && ids.contains(link.from()) && ids.contains(link.to()))
                .map(link -> link.to() + " waits for " + link.from())
                .collect(Collectors.joining(", "));
        if (!waits.isEmpty()) {
            return ": " + waits + ". Give a connection a \"penalty\", or allow the trains other platforms.";
        }
        boolean joins = jobs.stream()
                .flatMap(job -> job.service().trains().stream())
                .anyMatch(train -> train.stock().size() > 1);
        return joins
                ? ". A train may be caught behind one portion and ahead of another: allow it another platform, or change the order of entry."
                : "";
    }

    public List<Job> jobs() {
        return jobs;
    }
}
