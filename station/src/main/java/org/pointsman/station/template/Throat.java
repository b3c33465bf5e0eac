package org.pointsman.station.template;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.pointsman.station.model.Point;

/**
 * One end of a template station. Tracks run in rows; a ladder of points leads down across them, and a second one up, so
 * that every line reaches every platform. Each row has an outer segment for the first ladder and an inner for the second.
 */
final class Throat {
    private static final int APPROACH = 4;
    private static final double HALF = 0.5;

    /** The drawing of a segment: a stretch of its row, and the halves of crossovers that branch off it. */
    private static final class Piece {
        double from = Double.POSITIVE_INFINITY;
        double to = Double.NEGATIVE_INFINITY;
        final int row;
        final Set<List<Point>> branches = new LinkedHashSet<>();

        Piece(int row) {
            this.row = row;
        }

        void reach(double x) {
            from = Math.min(from, x);
            to = Math.max(to, x);
        }

        void branch(double x, int direction, int slope) {
            reach(x);
            branches.add(List.of(new Point(x, row), new Point(x + direction * HALF, row + direction * slope * HALF)));
        }
    }

    private final String prefix;
    private final int rows;
    private final Map<String, Piece> pieces = new LinkedHashMap<>();

    /** Rows count from 1. */
    Throat(String prefix, int rows) {
        this.prefix = prefix;
        this.rows = rows;
    }

    /** From the border to the platforms. */
    int width() {
        return APPROACH + 2 * (rows + 1);
    }

    /** The ids of the segments from the border on one row to the platform on another. */
    List<String> path(int line, int platform) {
        List<String> path = new ArrayList<>();
        int middle = APPROACH + rows + 1;
        Piece piece = enter(path, "line", line);
        piece.reach(0);
        piece.reach(APPROACH);
        piece = enter(path, "outer", line);
        piece.reach(APPROACH);
        for (int row = line; row < platform; row++) {
            piece.branch(APPROACH + row, 1, 1);
            piece = enter(path, "outer", row + 1);
            piece.branch(APPROACH + row + 1, -1, 1);
        }
        piece.reach(middle);
        piece = enter(path, "inner", Math.max(line, platform));
        piece.reach(middle);
        for (int row = line; row > platform; row--) {
            piece.branch(width() - row, 1, -1);
            piece = enter(path, "inner", row - 1);
            piece.branch(width() - row + 1, -1, -1);
        }
        piece.reach(width());
        return path;
    }

    /** By segment id, the lines of all that the paths so far run over. */
    Map<String, List<List<Point>>> drawing(UnaryOperator<Point> place) {
        Map<String, List<List<Point>>> drawing = new LinkedHashMap<>();
        pieces.forEach((id, piece) -> {
            List<List<Point>> lines = new ArrayList<>();
            lines.add(List.of(new Point(piece.from, piece.row), new Point(piece.to, piece.row)));
            lines.addAll(piece.branches);
            drawing.put(
                    id,
                    lines.stream()
                            .map(line -> line.stream().map(place).toList())
                            .toList());
        });
        return drawing;
    }

    private Piece enter(List<String> path, String part, int row) {
        String id = prefix + "-" + part + row;
        path.add(id);
        return pieces.computeIfAbsent(id, unused -> new Piece(row));
    }
}
