package org.pointsman.dispatcher.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.engine.CancellingEngine;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.Service;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.station.model.Objective;

/**
 * Looks for a few trains that shut one another out. If a subset of the trains has no plan, the whole timetable has none.
 * Searching the whole timetable would take far too long to show that.
 */
final class DeadlockFinder {
    /** A subset that this width does not settle is left alone, because the subsets are only a short cut to a proof. */
    private static final int MAX_WIDTH = 2048;

    private final Admission admission;
    private final Limits limits;
    private final Engine engine = new CancellingEngine(new MoveEngine(new SearchStatistics()));

    DeadlockFinder(Admission admission, Limits limits) {
        this.admission = admission;
        this.limits = limits;
    }

    /** Throws if it finds such trains. */
    void check() {
        // A train can shut another out if it is on the track from the start or for good,
        // or if it waits for a later train.
        List<Job> mustRun =
                admission.jobs().stream().filter(job -> !job.mayBeCancelled()).toList();
        List<Job> suspects = new ArrayList<>();
        Map<List<?>, Job> lastOfItsKind = new LinkedHashMap<>();
        for (Job job : mustRun) {
            if (job.isResident() || job.service().keepsPlatform()) {
                suspects.add(job);
            } else {
                lastOfItsKind.put(kind(job.service()), job);
            }
        }
        check(suspects);
        for (Job job : lastOfItsKind.values()) {
            check(Stream.concat(suspects.stream(), Stream.of(job)).toList());
        }
        suspects.addAll(lastOfItsKind.values());
        check(suspects);
        Dependencies dependencies = new Dependencies(admission.compiled(), mustRun);
        for (int at = 0; at < mustRun.size(); at++) {
            int end = dependencies.end(at, at + 1);
            if (end > at + 1 && end - at <= RollingWindow.MAX_WHOLE_SERVICES) {
                check(mustRun.subList(at, end));
            }
        }
    }

    private static List<?> kind(Service service) {
        return service.trains().stream()
                .map(train -> Arrays.asList(
                        train.type(), train.entry(), train.exit(), train.platforms(), train.category(), train.length()))
                .toList();
    }

    private void check(List<Job> jobs) {
        if (hasNoPlan(jobs, admission.obstaclesInTheWay())) {
            throw smallest(jobs);
        }
    }

    /** Names those among jobs without a plan that are needed for there to be none. */
    DeadlockException smallest(List<Job> jobs) {
        List<Job> core = new ArrayList<>(jobs);
        List<Working> obstacles = new ArrayList<>(admission.obstacles());
        obstacles.removeIf(working -> working.until()
                <= admission.compiled().scenario().restrictions().now());
        shrink(core, () -> hasNoPlan(core, obstacles));
        shrink(obstacles, () -> hasNoPlan(core, obstacles));
        return new DeadlockException(
                core, obstacles, admission.compiled().scenario().timetable().connections());
    }

    private <T> void shrink(List<T> items, BooleanSupplier stillNoPlan) {
        for (int at = items.size() - 1; at >= 0 && !limits.expired(); at--) {
            T item = items.remove(at);
            if (!stillNoPlan.getAsBoolean()) {
                items.add(at, item);
            }
        }
    }

    private boolean hasNoPlan(List<Job> jobs, List<Working> obstacles) {
        Subproblem problem = new Subproblem(admission.compiled(), jobs, obstacles, Objective.COST);
        SearchOutcome outcome = engine.prepare(problem, limits).widening(MAX_WIDTH, Engine.Search.NO_BOUND, limits);
        return !outcome.found() && outcome.proven();
    }
}
