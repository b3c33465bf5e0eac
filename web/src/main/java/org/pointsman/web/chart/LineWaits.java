package org.pointsman.web.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.OperationConnection;
import org.pointsman.line.model.ResourceUse;
import org.pointsman.line.model.Schedule;

/** Finds where the trains of a line's schedule wait, and for whom. */
final class LineWaits {
    /**
     * A time for which a train stood although its own running times and time windows let it go on.
     *
     * @param at the resource at whose end it stood; null before it has taken any
     * @param cause {@code track}, {@code connection}, or {@code none} if nothing forced it to wait for so long
     * @param train the train that it waited for
     * @param resource the resource that this train held
     */
    record Delay(
            int from,
            int until,
            @Nullable Integer at,
            String cause,
            @Nullable Integer train,
            @Nullable Integer resource) {}

    private record Release(int train, int time) {}

    private final LineProblem problem;
    private final List<List<Event>> runs;
    /** For each event that takes a resource from another train: that train, and when the resource was free again. */
    private final Map<Event, Map<Integer, Release>> predecessors = new HashMap<>();
    /** By the train and the operation that wait. */
    private final Map<List<Integer>, List<OperationConnection>> connections;

    LineWaits(LineProblem problem, Schedule schedule) {
        this.problem = problem;
        runs = schedule.byTrain(problem.trains().size());
        connections = problem.connections().stream()
                .collect(Collectors.groupingBy(connection -> List.of(connection.toTrain(), connection.toOperation())));
        Map<Integer, Release> released = new HashMap<>();
        Map<Integer, Operation> running = new HashMap<>();
        for (Event event : schedule.events()) {
            Operation next = problem.train(event.train()).operation(event.operation());
            Operation ended = running.put(event.train(), next);
            for (ResourceUse use : ended == null ? List.<ResourceUse>of() : ended.uses()) {
                released.merge(
                        use.resource(),
                        new Release(event.train(), event.time() + use.release()),
                        (earlier, later) -> earlier.time > later.time ? earlier : later);
            }
            for (ResourceUse use : next.uses()) {
                Release release = released.get(use.resource());
                if (release != null && release.train != event.train()) {
                    predecessors
                            .computeIfAbsent(event, unused -> new TreeMap<>())
                            .put(use.resource(), release);
                }
            }
        }
    }

    List<Delay> of(int train) {
        List<Event> run = runs.get(train);
        List<Delay> waits = new ArrayList<>();
        Integer at = null;
        for (int k = 1; k < run.size(); k++) {
            List<ResourceUse> held = operation(run.get(k - 1)).uses();
            if (!held.isEmpty()) {
                at = held.get(0).resource();
            }
            int ready = ready(run, k);
            if (ready < run.get(k).time()) {
                waits.add(explain(run, k, ready, at));
            }
        }
        return waits;
    }

    private int ready(List<Event> run, int k) {
        Event before = run.get(k - 1);
        return Math.max(
                before.time() + operation(before).leastDuration(),
                operation(run.get(k)).earliest());
    }

    /**
     * A train may wait early, so as to reach contested track just as it comes free. So the cause is sought at every
     * event up to its next wait, and the one that leaves the least slack is taken.
     */
    private Delay explain(List<Event> run, int first, int ready, @Nullable Integer at) {
        int until = run.get(first).time();
        Delay cause = new Delay(ready, until, at, "none", null, null);
        int leastSlack = until - ready;
        for (int k = first;
                k < run.size() && (k == first || ready(run, k) == run.get(k).time());
                k++) {
            Event event = run.get(k);
            for (Map.Entry<Integer, Release> taken :
                    predecessors.getOrDefault(event, Map.of()).entrySet()) {
                if (event.time() - taken.getValue().time < leastSlack) {
                    leastSlack = event.time() - taken.getValue().time;
                    cause = new Delay(ready, until, at, "track", taken.getValue().train, taken.getKey());
                }
            }
            for (OperationConnection connection :
                    connections.getOrDefault(List.of(event.train(), event.operation()), List.of())) {
                for (Event feeder : runs.get(connection.fromTrain())) {
                    int slack = event.time() - feeder.time() - connection.gap();
                    if (feeder.operation() == connection.fromOperation() && slack < leastSlack) {
                        leastSlack = slack;
                        cause = new Delay(ready, until, at, "connection", feeder.train(), null);
                    }
                }
            }
        }
        return cause;
    }

    private Operation operation(Event event) {
        return problem.train(event.train()).operation(event.operation());
    }
}
