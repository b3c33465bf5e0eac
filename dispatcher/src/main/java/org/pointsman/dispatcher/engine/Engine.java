package org.pointsman.dispatcher.engine;

import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.state.Subproblem;

/** Plans the jobs of a subproblem. */
@FunctionalInterface
public interface Engine {
    /** Does the work that all searches of the subproblem share. */
    Search prepare(Subproblem problem, Limits limits);

    /** The searches of one subproblem. */
    interface Search {
        /** Asks for any plan at all. */
        long NO_BOUND = Long.MAX_VALUE / 8;

        /**
         * Looks for the best plan whose value is under a bound, keeping {@code width} states for each number of moves.
         *
         * @throws LimitException if a limit runs out first
         */
        SearchOutcome run(int width, long bound, Limits limits);

        /** A width that gives a good plan quickly. */
        int firstWidth();

        /** Widens the search until its plan is the best. */
        default SearchOutcome best(Limits limits) {
            SearchOutcome best = widening(Integer.MAX_VALUE, NO_BOUND, limits);
            for (int width = 2 * firstWidth(); !best.exhaustive(); width *= 2) {
                best = best.improvedBy(run(width, best.value(), limits));
            }
            return best;
        }

        /** Decides whether there is any plan at all, after a search that cut nothing has found none. */
        default SearchOutcome lastResort(Limits limits) {
            return widening(Integer.MAX_VALUE, NO_BOUND, limits);
        }

        /** Widens the search until it has a plan or has cut nothing, but not past {@code maxWidth}. */
        default SearchOutcome widening(int maxWidth, long bound, Limits limits) {
            return widening(firstWidth(), maxWidth, bound, limits);
        }

        default SearchOutcome widening(int firstWidth, int maxWidth, long bound, Limits limits) {
            SearchOutcome outcome = run(firstWidth, bound, limits);
            for (long width = 2L * firstWidth;
                    !outcome.found() && !outcome.exhaustive() && width <= maxWidth;
                    width *= 2) {
                outcome = run((int) width, bound, limits);
            }
            return outcome;
        }
    }
}
