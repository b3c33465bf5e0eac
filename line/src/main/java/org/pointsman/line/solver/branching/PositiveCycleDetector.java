package org.pointsman.line.solver.branching;

/**
 * Detects a propagation that would never end, by recording which operation last delayed which. A cycle of updates that
 * each raised a time is a deadlock. A cycle within one instant is a swap of places.
 */
final class PositiveCycleDetector {
    /** Stands for the cause of an update that another choice of route might avoid. */
    static final int UNCERTAIN = -1;

    private final int[] timeCause;
    private final int[] rankCause;
    private final int[] counts;
    private final int[] pushed;
    private int size;

    PositiveCycleDetector(int operations) {
        timeCause = new int[operations];
        rankCause = new int[operations];
        counts = new int[operations];
        pushed = new int[operations];
    }

    void clear() {
        while (size > 0) {
            counts[pushed[--size]] = 0;
        }
    }

    int count(int operation) {
        return counts[operation];
    }

    /**
     * Notes a push.
     *
     * @param later whether the time grew, and not just the rank
     * @param instant whether the operation need only follow its cause in the schedule
     */
    void note(int operation, int cause, boolean later, boolean instant) {
        if (counts[operation]++ == 0) {
            pushed[size++] = operation;
            timeCause[operation] = UNCERTAIN;
        }
        if (later) {
            timeCause[operation] = cause;
        }
        rankCause[operation] = instant ? cause : UNCERTAIN;
    }

    /** Whether an operation's causes lead into a cycle. To stay cheap, it looks only when the count has doubled. */
    boolean isOnCycle(int operation) {
        int count = counts[operation];
        return count > 1
                && (count & (count - 1)) == 0
                && (reachesCycle(operation, timeCause) || reachesCycle(operation, rankCause));
    }

    private boolean reachesCycle(int operation, int[] causes) {
        int at = operation;
        for (int steps = 0; steps <= size; steps++) {
            at = causes[at];
            if (at == UNCERTAIN || counts[at] == 0) {
                return false;
            } else if (at == operation) {
                break;
            }
        }
        return true;
    }
}
