package org.pointsman.periodic.genetic;

/** What the twelve scenarios vary, one thing at a time and over four levels. */
public enum StressFactor {
    DEMAND_FACTOR(1),
    TRAINS_PER_HOUR(1),
    BREAKDOWN_MIN(2);

    public static final int LEVELS = 4;
    static final int TOTAL_WEIGHT = 4;

    final int weight;

    StressFactor(int weight) {
        this.weight = weight;
    }

    /** Takes a level from 0, the mildest. */
    public int at(int level) {
        return switch (this) {
            case DEMAND_FACTOR -> 1 << level;
            case TRAINS_PER_HOUR -> level + 1;
            case BREAKDOWN_MIN -> level == 0 ? 5 : 15 << level;
        };
    }
}
