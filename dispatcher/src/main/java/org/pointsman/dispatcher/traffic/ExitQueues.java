package org.pointsman.dispatcher.traffic;

import java.util.Arrays;

/** Trains that leave by one portal end at least a headway apart; this counts what that adds to their own bounds. */
final class ExitQueues {
    private final Track track;
    private final int[] sizes;
    private final int[][] ends;
    private final int[][] weights;
    private final long[][] slacks;
    private int lastEnd;

    ExitQueues(Subproblem problem) {
        track = problem.track;
        int portals = track.scenario().station().portals().size();
        sizes = new int[portals];
        ends = new int[portals][problem.jobs.length];
        weights = new int[portals][problem.jobs.length];
        slacks = new long[portals][problem.jobs.length];
    }

    void clear() {
        Arrays.fill(sizes, 0);
    }

    /** Adds a job whose bound grows by {@code weight} a second after {@code end}, once {@code slack} is used up. */
    void add(int portal, int end, int weight, long slack) {
        int at = sizes[portal]++;
        while (at > 0 && ends[portal][at - 1] > end) {
            ends[portal][at] = ends[portal][at - 1];
            weights[portal][at] = weights[portal][at - 1];
            slacks[portal][at] = slacks[portal][at - 1];
            at--;
        }
        ends[portal][at] = end;
        weights[portal][at] = weight;
        slacks[portal][at] = slack;
    }

    /** With equal headways, first come first served gives the least total wait, whoever bears it. */
    long extraCost() {
        long extra = 0;
        lastEnd = 0;
        for (int portal = 0; portal < sizes.length; portal++) {
            int headway = track.exitHeadway(portal);
            for (int at = 0; at < sizes[portal]; ) {
                int end = ends[portal][at];
                int leastWeight = weights[portal][at];
                long slack = slacks[portal][at];
                long waited = 0;
                for (at++; at < sizes[portal] && ends[portal][at] < end + headway; at++) {
                    end += headway;
                    waited += end - ends[portal][at];
                    leastWeight = Math.min(leastWeight, weights[portal][at]);
                    slack += slacks[portal][at];
                }
                extra += Math.max(0, leastWeight * waited - slack);
                lastEnd = Math.max(lastEnd, end);
            }
        }
        return extra;
    }

    /** The latest end in any queue, as of the last {@link #extraCost}. */
    int lastEnd() {
        return lastEnd;
    }
}
