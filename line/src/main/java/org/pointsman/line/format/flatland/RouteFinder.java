package org.pointsman.line.format.flatland;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Finds the k shortest loopless routes, by Yen's algorithm with lazy deviations. Every further route leaves an earlier
 * one at some switch. Each such deviation is queued under a lower bound on its length, and is searched only when it
 * reaches the front of the queue.
 */
final class RouteFinder {
    /**
     * The routes that follow {@code poses} before the position {@code spur}, and have {@code spurPose} at that
     * position.
     *
     * @param exact whether {@code poses} is the shortest of them; if not, {@code length} is a lower bound
     */
    private record Deviation(int length, int serial, int[] poses, int spur, int spurPose, boolean exact)
            implements Comparable<Deviation> {
        @Override
        public int compareTo(Deviation other) {
            if (length != other.length) {
                return Integer.compare(length, other.length);
            }
            return exact != other.exact ? (exact ? -1 : 1) : Integer.compare(serial, other.serial);
        }
    }

    private record Step(int pose, int moves, @Nullable Step before) {}

    private final Grid grid;
    private final Map<Integer, int[]> distances = new HashMap<>();
    private final int[] closedIn;
    private int search;

    RouteFinder(Grid grid) {
        this.grid = grid;
        closedIn = new int[grid.poses()];
    }

    /** Up to {@code count} routes as poses, shortest first. Each ends as it enters the target cell. */
    List<int[]> shortest(int start, int target, int count) {
        int[] toGo = distances.computeIfAbsent(target, grid::distancesTo);
        List<int[]> routes = new ArrayList<>();
        PriorityQueue<Deviation> deviations = new PriorityQueue<>();
        int serial = 0;
        if (toGo[start] != Grid.UNREACHABLE) {
            deviations.add(new Deviation(toGo[start], serial++, new int[0], 0, start, false));
        }
        while (routes.size() < count && !deviations.isEmpty()) {
            Deviation deviation = deviations.remove();
            if (!deviation.exact()) {
                int[] route = complete(deviation, toGo);
                if (route.length > 0) {
                    deviations.add(new Deviation(
                            route.length - 1, serial++, route, deviation.spur(), deviation.spurPose(), true));
                }
                continue;
            }
            int[] route = deviation.poses();
            routes.add(route);
            for (int spur = deviation.spur() + 1; spur < route.length; spur++) {
                for (int spurPose : grid.next(route[spur - 1])) {
                    if (spurPose != route[spur] && toGo[spurPose] != Grid.UNREACHABLE) {
                        deviations.add(new Deviation(spur + toGo[spurPose], serial++, route, spur, spurPose, false));
                    }
                }
            }
        }
        return routes;
    }

    /** The shortest route of a deviation, by A* with a bucket queue. It is empty if every way on repeats a pose. */
    private int[] complete(Deviation deviation, int[] toGo) {
        search++;
        for (int i = 0; i < deviation.spur(); i++) {
            closedIn[deviation.poses()[i]] = search;
        }
        List<Deque<Step>> byDetour = new ArrayList<>();
        push(byDetour, 0, new Step(deviation.spurPose(), deviation.spur(), null));
        for (int detour = 0; detour < byDetour.size(); detour++) {
            Deque<Step> open = byDetour.get(detour);
            while (!open.isEmpty()) {
                Step step = open.pop();
                if (closedIn[step.pose()] == search) {
                    continue;
                }
                closedIn[step.pose()] = search;
                if (toGo[step.pose()] == 0) {
                    return route(deviation, step);
                }
                for (int next : grid.next(step.pose())) {
                    if (closedIn[next] != search && toGo[next] != Grid.UNREACHABLE) {
                        int longer = detour + 1 + toGo[next] - toGo[step.pose()];
                        push(byDetour, longer, new Step(next, step.moves() + 1, step));
                    }
                }
            }
        }
        return new int[0];
    }

    private static void push(List<Deque<Step>> byDetour, int detour, Step step) {
        while (byDetour.size() <= detour) {
            byDetour.add(new ArrayDeque<>(2));
        }
        byDetour.get(detour).push(step);
    }

    private static int[] route(Deviation deviation, Step last) {
        int[] route = Arrays.copyOf(deviation.poses(), last.moves() + 1);
        for (Step step = last; step != null; step = step.before()) {
            route[step.moves()] = step.pose();
        }
        return route;
    }
}
