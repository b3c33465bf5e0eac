package org.pointsman.dispatcher.optimise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.station.model.Objective;

/**
 * Works on the makespan through the trains that end last. Solved alone they give a lower bound, and solved among the other
 * trains they may give a better plan. After each exhaustive search it takes 50% more trains.
 */
final class MakespanTail implements ImprovementMethod {
    private final Incumbent incumbent;
    private final Engine engine;
    private int count = 2;
    private int width = 64;

    MakespanTail(Incumbent incumbent, Engine engine) {
        this.incumbent = incumbent;
        this.engine = engine;
    }

    @Override
    public boolean round(Limits limits) {
        Admission admission = incumbent.admission();
        List<Job> last = new ArrayList<>(admission.jobs());
        last.sort(Comparator.comparingInt(
                job -> -incumbent.schedule().get(job.service()).end()));
        last.subList(Math.min(count, last.size()), last.size()).clear();
        Subproblem among = new Subproblem(
                admission.compiled(), last, incumbent.schedule().around(last, Times.NEVER), Objective.MAKESPAN);
        SearchOutcome better = engine.prepare(among, limits).run(width, incumbent.value(), limits);
        if (better.found()) {
            incumbent.offer(better.plan());
        }
        Subproblem alone = admission.among(last, Objective.MAKESPAN);
        SearchOutcome bound = engine.prepare(alone, limits).run(width, incumbent.value(), limits);
        incumbent.raiseBound(bound.lowerBound());
        if (bound.exhaustive()) {
            count = Math.min(admission.jobs().size(), count + count / 2);
        } else {
            width *= 4;
        }
        return true;
    }
}
