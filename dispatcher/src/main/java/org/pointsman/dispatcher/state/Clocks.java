package org.pointsman.dispatcher.state;

import java.util.Arrays;

/** Copies and changes the packed {@link SearchState#clocks} of a state. */
final class Clocks {
    private Clocks() {}

    static int[] with(int[] clocks, int agent, int ready, int deadline) {
        int at = clockOf(clocks, agent);
        int rest = at < clocks.length && clocks[at] == agent ? at + 3 : at;
        int[] changed = Arrays.copyOf(clocks, at + 3 + clocks.length - rest);
        System.arraycopy(clocks, rest, changed, at + 3, clocks.length - rest);
        changed[at] = agent;
        changed[at + 1] = ready;
        changed[at + 2] = deadline;
        return changed;
    }

    static int[] without(int[] clocks, int agent) {
        int at = clockOf(clocks, agent);
        if (at == clocks.length || clocks[at] != agent) {
            return clocks;
        }
        int[] changed = Arrays.copyOf(clocks, clocks.length - 3);
        System.arraycopy(clocks, at + 3, changed, at, changed.length - at);
        return changed;
    }

    private static int clockOf(int[] clocks, int agent) {
        int at = 0;
        while (at < clocks.length && clocks[at] < agent) {
            at += 3;
        }
        return at;
    }
}
