package org.pointsman.dispatcher.annealing;

import java.util.Arrays;
import java.util.List;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.state.Bottlenecks;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.dispatcher.state.JobNode;
import org.pointsman.dispatcher.state.Leg;

/** When each segment is free again, and when the last train entered at each portal, after some moves. */
final class TrackOccupancy {
    private final Bottlenecks track;
    private final int segments;
    private final int buffer;

    /** By segment, then by portal. A segment on which a train stands has {@link #standing}. */
    private final int[] freeAt;

    TrackOccupancy(CompiledStation compiled) {
        track = compiled.bottlenecks();
        segments = track.count();
        buffer = compiled.scenario().buffer();
        freeAt = new int[segments + compiled.scenario().station().portals().size()];
        Arrays.fill(freeAt, Times.BEGINNING);
    }

    private static int standing(TrainPath train) {
        return Times.NEVER + 1 + train.number;
    }

    void copy(TrackOccupancy other) {
        System.arraycopy(other.freeAt, 0, freeAt, 0, freeAt.length);
    }

    /** Adds the holds of another. */
    void merge(TrackOccupancy other) {
        for (int at = 0; at < freeAt.length; at++) {
            freeAt[at] = Math.max(freeAt[at], other.freeAt[at]);
        }
    }

    int lastEntry(int portal) {
        return freeAt[segments + portal];
    }

    /** The first time from {@code from} on at which a leg's track is free; at least {@link Times#NEVER} if a train is on it. */
    int freeFor(TrainPath train, Leg leg, int from) {
        int own = standing(train);
        return latest(track.standing(leg.timed.stand()), own, latest(track.running(leg.timed), own, from));
    }

    private int latest(int[] needed, int own, int from) {
        int time = from;
        for (int segment : needed) {
            int free = freeAt[segment];
            time = Math.max(time, free == own ? from : free);
        }
        return time;
    }

    /** A segment of the leg that becomes free at just this time, or -1. */
    int freedAt(Leg leg, int time) {
        for (int[] segments : List.of(track.standing(leg.timed.stand()), track.running(leg.timed))) {
            for (int segment : segments) {
                if (freeAt[segment] == time) {
                    return segment;
                }
            }
        }
        return -1;
    }

    /** Puts a train on the track where it is from the start. */
    void place(TrainPath train) {
        for (int segment : track.standing(train.origin.stand)) {
            freeAt[segment] = standing(train);
        }
    }

    /** Starts a leg from a position. Returns the time from which no other move can be waiting for it. */
    int take(TrainPath train, JobNode from, Leg leg, int start) {
        int own = standing(train);
        int vacated = start + from.overlap + buffer;
        for (int segment : track.standing(from.stand)) {
            if (freeAt[segment] == own) {
                freeAt[segment] = vacated;
            }
        }
        int clearAt = Math.max(vacated, start + leg.duration + buffer);
        int[] running = track.running(leg.timed);
        int[] releases = track.releases(leg.timed);
        for (int position = 0; position < running.length; position++) {
            int released = start + releases[position] + buffer;
            hold(running[position], released);
            clearAt = Math.max(clearAt, released);
        }
        boolean leaves = leg.next.isLast && !leg.stays;
        for (int segment : track.standing(leg.timed.stand())) {
            hold(segment, leaves ? start + leg.duration + buffer : own);
        }
        if (train.portal >= 0 && from.index == train.origin.index) {
            freeAt[segments + train.portal] = start;
        }
        return leg.stays ? Times.NEVER : clearAt;
    }

    /** A train may take the segment on which it stands. */
    private void hold(int segment, int until) {
        freeAt[segment] = freeAt[segment] > Times.NEVER ? until : Math.max(freeAt[segment], until);
    }
}
