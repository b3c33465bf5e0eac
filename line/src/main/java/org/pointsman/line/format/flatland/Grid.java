package org.pointsman.line.format.flatland;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.line.format.base.GridCell;
import org.pointsman.line.format.facts.Fact;
import org.pointsman.line.format.facts.FactTerm;
import org.pointsman.line.format.facts.Facts;

/** The cells that have rails, and the moves between poses. A pose is a cell with the heading of a train in it. */
final class Grid {
    static final int UNREACHABLE = Integer.MAX_VALUE;
    static final String HEADINGS = "nesw";

    private static final int[] ROW_STEP = {-1, 0, 1, 0};
    private static final int[] COLUMN_STEP = {0, 1, 0, -1};
    private static final int[] NONE = {};

    private final List<String> names = new ArrayList<>();
    private final List<GridCell> cells = new ArrayList<>();
    private final Map<Long, Integer> numbers = new HashMap<>();
    private final int[][] next;
    private final int[][] previous;

    Grid(Facts facts) {
        List<Fact> stating = facts.all("cell", 2);
        Map<FactTerm, Integer> stated = new HashMap<>(2 * stating.size());
        List<Fact> rails = new ArrayList<>();
        for (Fact fact : stating) {
            int bits = fact.number(1, 0, 0xffff);
            fact.define(stated, fact.pair(0), bits);
            if (bits != 0 && numbers.putIfAbsent(key(fact, 0), rails.size()) == null) {
                rails.add(fact);
                names.add(fact.term(0).text());
                cells.add(new GridCell(fact.coordinate(0, 0), fact.coordinate(0, 1), bits));
            }
        }
        next = new int[4 * rails.size()][];
        previous = new int[next.length][];
        Arrays.fill(next, NONE);
        Arrays.fill(previous, NONE);
        for (int cell = 0; cell < rails.size(); cell++) {
            link(cell, rails.get(cell));
        }
    }

    static int pose(int cell, int heading) {
        return 4 * cell + heading;
    }

    static int cell(int pose) {
        return pose / 4;
    }

    List<GridCell> cells() {
        return cells;
    }

    List<String> names() {
        return names;
    }

    /** The cell that an argument of a fact names. */
    int cell(Fact fact, int position) {
        Integer cell = numbers.get(key(fact, position));
        if (cell == null) {
            throw fact.fault("the cell " + fact.term(position) + " has no rails", "Check it against the cell facts.");
        }
        return cell;
    }

    int poses() {
        return next.length;
    }

    int[] next(int pose) {
        return next[pose];
    }

    /** For each pose, the fewest moves into the target cell, or {@link #UNREACHABLE}. */
    int[] distancesTo(int target) {
        int[] distances = new int[poses()];
        Arrays.fill(distances, UNREACHABLE);
        int[] queue = new int[poses()];
        int size = 0;
        for (int heading = 0; heading < 4; heading++) {
            distances[pose(target, heading)] = 0;
            queue[size++] = pose(target, heading);
        }
        for (int head = 0; head < size; head++) {
            for (int before : previous[queue[head]]) {
                if (distances[before] == UNREACHABLE) {
                    distances[before] = distances[queue[head]] + 1;
                    queue[size++] = before;
                }
            }
        }
        return distances;
    }

    private void link(int cell, Fact fact) {
        int bits = fact.number(1, 0, 0xffff);
        int row = fact.coordinate(0, 0);
        int column = fact.coordinate(0, 1);
        for (int move = 0; move < 16; move++) {
            int leaving = move % 4;
            if ((bits & (0x8000 >> move)) != 0) {
                Integer neighbour = numbers.get(key(row + ROW_STEP[leaving], column + COLUMN_STEP[leaving]));
                if (neighbour != null) {
                    int from = pose(cell, move / 4);
                    int to = pose(neighbour, leaving);
                    next[from] = with(next[from], to);
                    previous[to] = with(previous[to], from);
                }
            }
        }
    }

    private static int[] with(int[] poses, int pose) {
        int[] more = Arrays.copyOf(poses, poses.length + 1);
        more[poses.length] = pose;
        return more;
    }

    private static long key(Fact fact, int position) {
        return key(fact.coordinate(position, 0), fact.coordinate(position, 1));
    }

    private static long key(int row, int column) {
        return row * (Fact.MAX_TIME + 3L) + column;
    }
}
