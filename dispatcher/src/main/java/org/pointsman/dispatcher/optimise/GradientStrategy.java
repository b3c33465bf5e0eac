package org.pointsman.dispatcher.optimise;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.guidance.Guidance;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.dispatcher.pddl.PddlSearch;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.JobConstraints;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.preprocessor.encoding.Encoding;
import org.pointsman.station.model.Run;

/**
 * Algorithm 3 of Formica (2022): no train may end later than it does, and the one furthest from its ideal must end
 * earlier. If that one cannot, the next is tried. Finding nothing is no proof, since a better plan may need one train
 * to end later.
 */
final class GradientStrategy implements ImprovementMethod {
    /**
     * How many times wider than at first the search for one train may grow. More finds more gains, and spends longer on
     * trains that cannot gain.
     */
    private static final int PATIENCE = 16;

    private final Incumbent incumbent;
    private final PddlSearch search;
    private final MetricBounds bounds;
    private final Map<String, Integer> idealEnds;
    /** The trains for which no earlier end was found. Deadlines only tighten, so they are not tried again. */
    private final Set<String> stuck = new HashSet<>();

    GradientStrategy(Incumbent incumbent, PddlSearch search, Strategy strategy) {
        this.incumbent = incumbent;
        this.search = search;
        bounds = new MetricBounds(strategy, search.encoding());
        idealEnds = incumbent.admission().ideal().ends();
    }

    @Override
    public boolean round(Limits limits) {
        List<Run> runs = incumbent.workings().stream()
                .flatMap(working -> working.runs().stream())
                .toList();
        Optional<Run> furthest = runs.stream()
                .filter(run -> distance(run) > 0 && !stuck.contains(run.train().id()))
                .max(Comparator.comparingInt(this::distance));
        if (furthest.isEmpty()) {
            return false;
        }
        Map<String, JobConstraints.Deadline> latestEnds = new HashMap<>();
        runs.forEach(run -> latestEnds.put(run.train().id(), endingBy(run.end())));
        latestEnds.put(furthest.get().train().id(), endingBy(furthest.get().end() - 1));
        if (!squeeze(new JobConstraints(List.of(), 0, latestEnds), limits)) {
            stuck.add(furthest.get().train().id());
        }
        return true;
    }

    private static JobConstraints.Deadline endingBy(int end) {
        return new JobConstraints.Deadline(Times.NEVER, Times.NEVER, end);
    }

    private int distance(Run run) {
        return run.end() - requireNonNull(idealEnds.get(run.train().id()));
    }

    private boolean squeeze(JobConstraints deadlines, Limits limits) {
        Admission admission = incumbent.admission();
        List<Job> jobs = admission.jobs().stream()
                .map(job -> Job.of(admission.compiled(), job.service(), deadlines))
                .toList();
        Subproblem bounded = new Subproblem(admission.compiled(), jobs, admission.obstacles(), incumbent.objective());
        Encoding encoding = search.encoding();
        Guidance guidance = Guidance.of(bounded, encoding.task(), encoding.names(), encoding.timeZero());
        // An earlier end need not lower the makespan at once, so a plan of equal value will do.
        long bound = incumbent.value() + 1;
        for (int width = guidance.firstWidth(); width <= PATIENCE * guidance.firstWidth(); width *= 4) {
            SearchOutcome outcome = search.run(
                    encoding.task(),
                    guidance.settings(SearchAids.ALL, width, (double) bound, bounds.constraints(bound)),
                    limits);
            if (outcome.found() || outcome.exhaustive()) {
                return outcome.found() && incumbent.offer(outcome.plan());
            }
        }
        return false;
    }
}
