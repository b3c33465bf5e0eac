package org.pointsman.dispatcher.state;

import java.util.Arrays;
import org.pointsman.common.time.Times;

/**
 * A single-machine bound for each exit. Trains that leave by one portal share its last segment, so their ends lie at least
 * a headway apart. This works out the waiting that this adds to the bounds of the single trains.
 */
final class ExitQueueBound {
    private final CompiledStation compiled;
    private final int[] sizes;
    /** By portal: agents in the order of their earliest ends. */
    private final int[][] queues;

    private final int[] ends;
    private final int[] weights;
    private final long[] slacks;
    private int lastEnd;

    ExitQueueBound(Subproblem problem) {
        compiled = problem.compiled;
        int agents = problem.agents.length;
        sizes = new int[compiled.scenario().station().portals().size()];
        queues = new int[sizes.length][agents];
        ends = new int[agents];
        weights = new int[agents];
        slacks = new long[agents];
    }

    void clear() {
        Arrays.fill(sizes, 0);
    }

    /** Adds an agent whose bound grows by {@code weight} a second after {@code end}, once {@code slack} is used up. */
    void add(int portal, int agent, int end, int weight, long slack) {
        ends[agent] = end;
        weights[agent] = weight;
        slacks[agent] = slack;
        int[] queue = queues[portal];
        int at = sizes[portal]++;
        for (; at > 0 && ends[queue[at - 1]] > end; at--) {
            queue[at] = queue[at - 1];
        }
        queue[at] = agent;
    }

    /**
     * What queueing adds among the agents numbered under {@code limit}. With equal headways, first come first served gives the
     * least total wait, whoever bears it.
     */
    long extraCost(int limit) {
        long extra = 0;
        lastEnd = 0;
        for (int portal = 0; portal < sizes.length; portal++) {
            int headway = compiled.exitHeadway(portal);
            int end = Times.BEGINNING;
            int leastWeight = 0;
            long waited = 0;
            long slack = 0;
            for (int at = 0; at < sizes[portal]; at++) {
                int agent = queues[portal][at];
                if (agent >= limit) {
                    continue;
                } else if (ends[agent] >= end + headway) {
                    extra += Math.max(0, leastWeight * waited - slack);
                    leastWeight = weights[agent];
                    waited = 0;
                    slack = 0;
                }
                end = Math.max(ends[agent], end + headway);
                waited += end - ends[agent];
                leastWeight = Math.min(leastWeight, weights[agent]);
                slack += slacks[agent];
            }
            extra += Math.max(0, leastWeight * waited - slack);
            lastEnd = Math.max(lastEnd, end);
        }
        return extra;
    }

    /** The latest end in any queue, as of the last {@link #extraCost}. */
    int lastEnd() {
        return lastEnd;
    }
}
