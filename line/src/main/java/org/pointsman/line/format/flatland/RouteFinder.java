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
 * one at some switch. Each such turning is queued under a lower bound on its length, and is searched only when it
 * reaches the front of the queue.
 */
final class RouteFinder {
    /**
     * The routes that follow {@code poses} up to the position {@code fork} and are at {@code turn} there.
     *
     * @param whole whether {@code poses} is the shortest of them; if not, {@code length} is a lower bound
     */
    private record Turning(int length, int serial, int[] poses, int fork, int turn, boolean whole)
            implements Comparable<Turning> {
        @Override
        public int compareTo(Turning other) {
            if (length != other.length) {
                return Integer.compare(length, other.length);
            }
            return whole != other.whole ? (whole ? -1 : 1) : Integer.compare(serial, other.serial);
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
        PriorityQueue<Turning> turnings = new PriorityQueue<>();
        int serial = 0;
        if (toGo[start] != Grid.UNREACHABLE) {
            turnings.add(new Turning(toGo[start], serial++, new int[0], 0, start, false));
        }
        while (routes.size() < count && !turnings.isEmpty()) {
            Turning turning = turnings.remove();
            if (!turning.whole()) {
                int[] route = complete(turning, toGo);
                if (route.length > 0) {
                    turnings.add(new Turning(route.length - 1, serial++, route, turning.fork(), turning.turn(), true));
                }
                continue;
            }
            int[] route = turning.poses();
            routes.add(route);
            for (int fork = turning.fork() + 1; fork < route.length; fork++) {
                for (int turn : grid.next(route[fork - 1])) {
                    if (turn != route[fork] && toGo[turn] != Grid.UNREACHABLE) {
                        turnings.add(new Turning(fork + toGo[turn], serial++, route, fork, turn, false));
                    }
                }
            }
        }
        return routes;
    }

    /** A* with one stack for each length of detour. It returns no pose if the way is barred by the route so far. */
    private int[] complete(Turning turning, int[] toGo) {
        search++;
        for (int i = 0; i < turning.fork(); i++) {
            closedIn[turning.poses()[i]] = search;
        }
        List<Deque<Step>> byDetour = new ArrayList<>();
        push(byDetour, 0, new Step(turning.turn(), turning.fork(), null));
        for (int detour = 0; detour < byDetour.size(); detour++) {
            Deque<Step> open = byDetour.get(detour);
            while (!open.isEmpty()) {
                Step step = open.pop();
                if (closedIn[step.pose()] == search) {
                    continue;
                }
                closedIn[step.pose()] = search;
                if (toGo[step.pose()] == 0) {
                    return route(turning, step);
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

    private static int[] route(Turning turning, Step last) {
        int[] route = Arrays.copyOf(turning.poses(), last.moves() + 1);
        for (Step step = last; step != null; step = step.before()) {
            route[step.moves()] = step.pose();
        }
        return route;
    }
}
