package org.pointsman.planner.search;

/** Counts how a search gets on with its goal agenda, and decides when it should start again in another order. */
final class AgendaProgress {
    /** Expansions for one goal before the search restarts. Fewer try more orders; more cross wider plateaus. */
    private static final int PATIENCE = 3000;

    /** The same with {@link GreedyFeature#FREQUENT_RESTARTS}. */
    private static final int SHORT_PATIENCE = 100;

    /** Each such restart allows this many times more, so that every plateau is crossed in the end. */
    private static final double PATIENCE_GROWTH = 1.3;

    private double patience;
    private long expansions;
    private int goals;
    private int mostGoals;

    /** A single goal has no other order, so a restart would only lose work. */
    AgendaProgress(int goals, boolean frequentRestarts) {
        patience = goals <= 1 ? Double.POSITIVE_INFINITY : frequentRestarts ? SHORT_PATIENCE : PATIENCE;
    }

    /** Counts an expansion. Returns whether the present goal has had too many. */
    boolean givesUp() {
        boolean spent = expansions++ > patience;
        patience *= spent ? PATIENCE_GROWTH : 1;
        return spent;
    }

    /** Notes that the search turns to another goal. Returns whether it has reached more goals than ever before. */
    boolean beginGoal(boolean first) {
        expansions = 0;
        goals = first ? 0 : goals + 1;
        boolean further = goals > mostGoals;
        mostGoals = Math.max(mostGoals, goals);
        return further;
    }
}
