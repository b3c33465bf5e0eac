package org.pointsman.dispatcher.state;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pointsman.common.time.Times;

/**
 * The segments that decide whether two moves conflict. A segment is left out if every itinerary that takes it holds some
 * other segment, the same for all, at least as long: two trains that meet on the one meet on the other too. On a real
 * station that is more than half of them.
 */
public final class Bottlenecks {
    private final int count;
    private final int[][] running;
    private final int[][] releases;
    private final int[][] stands;

    Bottlenecks(int segments, List<TimedItinerary> timedItineraries, int standCount) {
        List<List<TimedItinerary>> users = new ArrayList<>();
        IntStream.range(0, segments).forEach(segment -> users.add(new ArrayList<>()));
        for (TimedItinerary timed : timedItineraries) {
            for (int segment : segmentsOf(timed)) {
                users.get(segment).add(timed);
            }
        }
        int[] numbers = new int[segments];
        for (int segment = 0; segment < segments; segment++) {
            numbers[segment] = users.get(segment).isEmpty() || isCovered(segment, users.get(segment), numbers) ? -1 : 0;
        }
        int kept = 0;
        for (int segment = 0; segment < segments; segment++) {
            numbers[segment] = numbers[segment] < 0 ? -1 : kept++;
        }
        count = kept;
        running = new int[timedItineraries.size()][];
        releases = new int[timedItineraries.size()][];
        stands = new int[standCount][0];
        for (TimedItinerary timed : timedItineraries) {
            IntArrayList times = new IntArrayList();
            for (int position = 0; position < timed.running().length; position++) {
                if (numbers[timed.running()[position]] >= 0) {
                    times.add(timed.releases()[position]);
                }
            }
            running[timed.id()] = renumbered(timed.running(), numbers);
            releases[timed.id()] = times.toIntArray();
            stands[timed.stand().id()] = renumbered(timed.stand().segments(), numbers);
        }
    }

    private static int[] renumbered(int[] segments, int[] numbers) {
        IntArrayList kept = new IntArrayList();
        for (int segment : segments) {
            if (numbers[segment] >= 0) {
                kept.add(numbers[segment]);
            }
        }
        return kept.toIntArray();
    }

    private static IntArrayList segmentsOf(TimedItinerary timed) {
        IntArrayList segments = new IntArrayList(timed.running());
        segments.addElements(segments.size(), timed.stand().segments());
        return segments;
    }

    private static boolean isCovered(int segment, List<TimedItinerary> users, int[] numbers) {
        for (int other : segmentsOf(users.get(0))) {
            boolean covers = other != segment && numbers[other] >= 0;
            for (int at = 0; covers && at < users.size(); at++) {
                covers = hold(users.get(at), other) >= hold(users.get(at), segment);
            }
            if (covers) {
                return true;
            }
        }
        return false;
    }

    private static int hold(TimedItinerary timed, int segment) {
        return Arrays.binarySearch(timed.stand().segments(), segment) >= 0 ? Times.NEVER : timed.leastHold(segment);
    }

    /** They are numbered from 0 up to this. */
    public int count() {
        return count;
    }

    /** Those that a move releases on its way; to be read only, like all these arrays. */
    public int[] running(TimedItinerary timed) {
        return running[timed.id()];
    }

    /** When it releases them. */
    public int[] releases(TimedItinerary timed) {
        return releases[timed.id()];
    }

    public int[] standing(StandingSegments stand) {
        return stands[stand.id()];
    }
}
