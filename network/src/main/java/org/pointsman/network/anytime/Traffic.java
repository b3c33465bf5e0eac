package org.pointsman.network.anytime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.pointsman.network.model.Schedule;

/** One worker's routes, and the order of the trains on each resource. Times follow from them. Changes can be undone. */
final class Traffic {
    /** A state to come back to. */
    record Mark(int changes, int moves) {}

    private sealed interface Change {}

    private record Rerouted(Run run, Visit[] from) implements Change {}

    private record Added(Hold hold, int place) implements Change {}

    private record Removed(Hold hold, int place) implements Change {}

    final Run[] runs;
    final Track[] tracks;
    final Clock clock;

    private final List<Change> changes = new ArrayList<>();
    private int whole;

    Traffic(List<Service> services, int resources) {
        runs = services.stream().map(Run::new).toArray(Run[]::new);
        tracks = new Track[resources];
        Arrays.setAll(tracks, resource -> new Track());
        clock = new Clock(runs);
    }

    long cost() {
        return clock.cost();
    }

    /** How many trains do not reach their exits yet. */
    int unplanned() {
        return runs.length - whole;
    }

    /** Keeps only a run's first visits. The clock has work to do afterwards. */
    void cut(Run run, int kept) {
        for (int index = run.visits.length - 1; index >= kept; index--) {
            Visit visit = run.visits[index];
            if (!visit.step.outgoing.isEmpty()) {
                clock.touchDependants(visit);
            }
            for (Hold hold : visit.holds) {
                Hold follower = hold.follower();
                if (follower != null) {
                    clock.touch(follower.visit);
                }
                int place = tracks[hold.resource].placeOf(hold);
                tracks[hold.resource].remove(place);
                changes.add(new Removed(hold, place));
            }
        }
        Visit[] route = Arrays.copyOf(run.visits, kept == 0 ? 0 : kept + 1);
        if (kept > 0) {
            route[kept] = Visit.looseAfter(route[kept - 1]);
            route[kept].stamp = run.visits[kept].stamp;
            clock.touch(route[kept]);
        }
        reroute(run, route);
    }

    /**
     * Plans a run further. The clock has work to do afterwards.
     *
     * @param cuts for each new visit, a stamp: on its resources it goes behind the holds that start by then
     */
    void extend(Run run, List<Visit> added, long[] cuts) {
        int kept = run.planned();
        Visit end = added.get(added.size() - 1);
        Visit[] route = Arrays.copyOf(run.visits, end.index + (end.step.isExit() ? 1 : 2));
        for (Visit visit : added) {
            route[visit.index] = visit;
            // Until all are in place they bear their cuts, so that each track stays sorted.
            visit.stamp = cuts[visit.index - kept];
            for (Hold hold : visit.holds) {
                add(hold, tracks[hold.resource].placeAfter(visit.stamp));
            }
        }
        if (!end.step.isExit()) {
            route[end.index + 1] = Visit.looseAfter(end);
        }
        for (int index = kept; index < route.length; index++) {
            route[index].stamp = route[index].floor;
        }
        reroute(run, route);
        for (int index = kept; index < route.length; index++) {
            route[index].stamp = clock.earliest(route[index]);
        }
        for (int index = kept; index < route.length; index++) {
            clock.touch(route[index]);
            clock.touchDependants(route[index]);
        }
        clock.reprice(run);
    }

    void add(Hold hold, int place) {
        tracks[hold.resource].add(place, hold);
        changes.add(new Added(hold, place));
    }

    void reroute(Run run, Visit[] route) {
        changes.add(new Rerouted(run, run.visits));
        setRoute(run, route);
    }

    private void setRoute(Run run, Visit[] route) {
        whole -= run.isWhole() ? 1 : 0;
        run.route(route);
        whole += run.isWhole() ? 1 : 0;
        clock.reprice(run);
    }

    Mark mark() {
        return new Mark(changes.size(), clock.mark());
    }

    void undo(Mark mark) {
        while (changes.size() > mark.changes()) {
            Change change = changes.remove(changes.size() - 1);
            if (change instanceof Added added) {
                tracks[added.hold().resource].remove(added.place());
            } else if (change instanceof Removed removed) {
                tracks[removed.hold().resource].add(removed.place(), removed.hold());
            } else if (change instanceof Rerouted rerouted) {
                setRoute(rerouted.run(), rerouted.from());
            }
        }
        clock.undo(mark.moves());
    }

    void commit() {
        changes.clear();
        clock.commit();
    }

    Schedule schedule() {
        return new Schedule(Arrays.stream(runs)
                .flatMap(run -> Arrays.stream(run.visits))
                .sorted(Comparator.comparingLong(visit -> visit.stamp))
                .map(Visit::event)
                .toList());
    }
}
