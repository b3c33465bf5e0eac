package org.pointsman.line.solver.annealing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.pointsman.line.model.Schedule;

/** One worker's routes, and the order of the trains on each resource. Times follow from them. Changes can be undone. */
final class WorkingSchedule {
    /** A state to come back to. */
    record Mark(int changes, int moves) {}

    private sealed interface Change {}

    private record Rerouted(WorkingRoute run, RouteVisit[] from) implements Change {}

    private record Added(ResourceHold hold, int place) implements Change {}

    private record Removed(ResourceHold hold, int place) implements Change {}

    final WorkingRoute[] runs;
    final ResourceSequence[] sequences;
    final EarliestTimePropagator propagator;

    private final List<Change> changes = new ArrayList<>();
    private int whole;

    WorkingSchedule(List<TrainGraph> graphs, int resources) {
        runs = graphs.stream().map(WorkingRoute::new).toArray(WorkingRoute[]::new);
        sequences = new ResourceSequence[resources];
        Arrays.setAll(sequences, resource -> new ResourceSequence());
        propagator = new EarliestTimePropagator(runs);
    }

    long cost() {
        return propagator.cost();
    }

    /** How many trains do not reach their exits yet. */
    int unplanned() {
        return runs.length - whole;
    }

    /** Keeps only a run's first visits. The caller must propagate times afterwards. */
    void cut(WorkingRoute run, int kept) {
        for (int index = run.visits.length - 1; index >= kept; index--) {
            RouteVisit visit = run.visits[index];
            if (!visit.step.outgoing.isEmpty()) {
                propagator.touchDependants(visit);
            }
            for (ResourceHold hold : visit.holds) {
                ResourceHold follower = hold.follower();
                if (follower != null) {
                    propagator.touch(follower.visit);
                }
                int place = sequences[hold.resource].placeOf(hold);
                sequences[hold.resource].remove(place);
                changes.add(new Removed(hold, place));
            }
        }
        RouteVisit[] route = Arrays.copyOf(run.visits, kept == 0 ? 0 : kept + 1);
        if (kept > 0) {
            route[kept] = RouteVisit.placeholderAfter(route[kept - 1]);
            route[kept].stamp = run.visits[kept].stamp;
            propagator.touch(route[kept]);
        }
        reroute(run, route);
    }

    /**
     * Appends visits to a run. The caller must propagate times afterwards.
     *
     * @param cuts for each new visit, a stamp: on its resources it goes behind the holds that start by then
     */
    void extend(WorkingRoute run, List<RouteVisit> added, long[] cuts) {
        int kept = run.planned();
        RouteVisit end = added.get(added.size() - 1);
        RouteVisit[] route = Arrays.copyOf(run.visits, end.index + (end.step.isExit() ? 1 : 2));
        for (RouteVisit visit : added) {
            route[visit.index] = visit;
            // Until all visits are in place they carry their cuts as stamps, so that each sequence stays sorted.
            visit.stamp = cuts[visit.index - kept];
            for (ResourceHold hold : visit.holds) {
                add(hold, sequences[hold.resource].placeAfter(visit.stamp));
            }
        }
        if (!end.step.isExit()) {
            route[end.index + 1] = RouteVisit.placeholderAfter(end);
        }
        for (int index = kept; index < route.length; index++) {
            route[index].stamp = route[index].floor;
        }
        reroute(run, route);
        for (int index = kept; index < route.length; index++) {
            route[index].stamp = propagator.earliest(route[index]);
        }
        for (int index = kept; index < route.length; index++) {
            propagator.touch(route[index]);
            propagator.touchDependants(route[index]);
        }
        propagator.reprice(run);
    }

    void add(ResourceHold hold, int place) {
        sequences[hold.resource].add(place, hold);
        changes.add(new Added(hold, place));
    }

    void reroute(WorkingRoute run, RouteVisit[] route) {
        changes.add(new Rerouted(run, run.visits));
        setRoute(run, route);
    }

    private void setRoute(WorkingRoute run, RouteVisit[] route) {
        whole -= run.isWhole() ? 1 : 0;
        run.route(route);
        whole += run.isWhole() ? 1 : 0;
        propagator.reprice(run);
    }

    Mark mark() {
        return new Mark(changes.size(), propagator.mark());
    }

    void undo(Mark mark) {
        while (changes.size() > mark.changes()) {
            Change change = changes.remove(changes.size() - 1);
            if (change instanceof Added added) {
                sequences[added.hold().resource].remove(added.place());
            } else if (change instanceof Removed removed) {
                sequences[removed.hold().resource].add(removed.place(), removed.hold());
            } else if (change instanceof Rerouted rerouted) {
                setRoute(rerouted.run(), rerouted.from());
            }
        }
        propagator.undo(mark.moves());
    }

    void commit() {
        changes.clear();
        propagator.commit();
    }

    Schedule schedule() {
        return new Schedule(Arrays.stream(runs)
                .flatMap(run -> Arrays.stream(run.visits))
                .sorted(Comparator.comparingLong(visit -> visit.stamp))
                .map(RouteVisit::event)
                .toList());
    }
}
