package org.pointsman.line.format.flatland;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Routes between one start and one target, merged wherever they share a pose. Where that would close a cycle, a route
 * has its own copy of the pose, so that every route is kept.
 */
final class RouteGraph {
    /**
     * An operation: the way through a cell towards one neighbour, or the arrival in the target cell.
     *
     * @param successors operation numbers, which count from 1 since the entry comes first
     */
    record Move(int cell, List<Integer> successors) {}

    private static final class Node {
        final int pose;
        final @Nullable Node twin;
        final List<Node> next = new ArrayList<>(2);
        int seenIn;
        int linksIn;
        int linksPassed;
        int firstMove;

        Node(int pose, @Nullable Node twin) {
            this.pose = pose;
            this.twin = twin;
        }
    }

    private final @Nullable Node[] byPose;
    private final Node start;
    private final Node arrival;
    private final List<Move> moves = new ArrayList<>();
    private int search;

    RouteGraph(Grid grid, List<int[]> routes) {
        int[] shortest = routes.get(0);
        byPose = new Node[grid.poses()];
        arrival = new Node(shortest[shortest.length - 1], null);
        start = shortest.length == 1 ? arrival : new Node(shortest[0], null);
        for (int[] route : routes) {
            Node at = start;
            for (int i = 1; i < route.length; i++) {
                at = link(at, i == route.length - 1 ? arrival : node(at, route[i]));
            }
        }
        number();
    }

    /** The moves in the order of their operation numbers. The last is the arrival. */
    List<Move> moves() {
        return moves;
    }

    List<Integer> firstMoves() {
        return movesFrom(start);
    }

    private Node node(Node from, int pose) {
        for (Node next : from.next) {
            if (next.pose == pose) {
                return next;
            }
        }
        for (Node known = byPose[pose]; known != null; known = known.twin) {
            if (!leads(known, from)) {
                return known;
            }
        }
        Node fresh = new Node(pose, byPose[pose]);
        byPose[pose] = fresh;
        return fresh;
    }

    private static Node link(Node from, Node to) {
        if (!from.next.contains(to)) {
            from.next.add(to);
            to.linksIn++;
        }
        return to;
    }

    private boolean leads(Node from, Node to) {
        search++;
        Deque<Node> open = new ArrayDeque<>();
        open.push(from);
        while (!open.isEmpty() && to.seenIn != search) {
            for (Node next : open.pop().next) {
                if (next.seenIn != search) {
                    next.seenIn = search;
                    open.push(next);
                }
            }
        }
        return to.seenIn == search;
    }

    private void number() {
        List<Node> order = new ArrayList<>();
        Deque<Node> ready = new ArrayDeque<>(List.of(start));
        int operation = 1;
        while (!ready.isEmpty()) {
            Node node = ready.pop();
            order.add(node);
            node.firstMove = operation;
            operation += node.next.size();
            for (Node next : node.next) {
                if (++next.linksPassed == next.linksIn) {
                    ready.push(next);
                }
            }
        }
        for (Node node : order) {
            for (Node next : node.next) {
                moves.add(new Move(Grid.cell(node.pose), movesFrom(next)));
            }
        }
        moves.add(new Move(Grid.cell(arrival.pose), List.of(operation + 1)));
    }

    private static List<Integer> movesFrom(Node node) {
        Integer[] numbers = new Integer[Math.max(1, node.next.size())];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = node.firstMove + i;
        }
        return List.of(numbers);
    }
}
