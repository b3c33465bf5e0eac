package org.pointsman.dispatcher.optimise;

import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.engine.SearchOutcome;

/** Searches the whole problem with a wider beam each round, under the best value so far. */
final class IterativeWidening implements ImprovementMethod {
    /** A larger factor repeats less work, but overshoots the width that a proof needs by more. */
    private static final int GROWTH = 4;

    private final Incumbent incumbent;
    private final Engine.Search search;
    private int width;

    IterativeWidening(Incumbent incumbent, Engine engine, Limits limits) {
        this.incumbent = incumbent;
        search = engine.prepare(incumbent.admission().whole(incumbent.objective()), limits);
        width = search.firstWidth();
    }

    @Override
    public boolean round(Limits limits) {
        width *= GROWTH;
        SearchOutcome outcome = search.run(width, incumbent.value(), limits);
        if (outcome.found()) {
            incumbent.offer(outcome.plan());
        }
        incumbent.raiseBound(outcome.lowerBound());
        return !outcome.exhaustive();
    }
}
