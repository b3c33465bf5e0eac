package org.pointsman.dispatcher.optimise;

import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.dispatcher.pddl.PddlSearch;
import org.pointsman.planner.search.SearchSettings;

/** Plans the one grounded task again and again, each time under the last value, until there is no better plan. */
final class BoundTightening implements ImprovementMethod {
    private final Incumbent incumbent;
    private final PddlSearch search;
    private final MetricBounds bounds;
    private int width;

    BoundTightening(Incumbent incumbent, PddlSearch search, Strategy strategy) {
        this.incumbent = incumbent;
        this.search = search;
        bounds = new MetricBounds(strategy, search.encoding());
        width = search.firstWidth();
    }

    @Override
    public boolean round(Limits limits) {
        long bound = incumbent.value();
        SearchSettings settings =
                search.guidance().settings(SearchAids.ALL, width, (double) bound, bounds.constraints(bound));
        SearchOutcome outcome = search.run(bounds.task(bound), settings, limits);
        incumbent.raiseBound(outcome.lowerBound());
        if (outcome.found()) {
            incumbent.offer(outcome.plan());
        } else {
            width *= 2;
        }
        return outcome.found() || !outcome.exhaustive();
    }
}
