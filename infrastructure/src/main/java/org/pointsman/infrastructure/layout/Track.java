package org.pointsman.infrastructure.layout;

import java.util.List;

/**
 * Plain track between two nodes. Positions on it count from {@code from}, and "forward" leads to {@code to}.
 *
 * @param stretches at least one, by ascending position, the first at 0
 * @param usual the usual direction of running: 1 for forward, -1 for backward and 0 for both
 * @param points its course, or none
 */
public record Track(
        String id,
        String from,
        String to,
        double length,
        List<Stretch> stretches,
        int usual,
        List<Vertex> points,
        List<String> guessed) {

    /** The speed limits and the gradient (per mille, rising forward) from a position up to the next stretch. */
    public record Stretch(double at, double speed, double backwardSpeed, double gradient) {}

    /** Where the vertices lie along the track. They are scaled, so that they stay on it if its length is corrected. */
    public double[] positions() {
        double[] positions = new double[points.size()];
        for (int k = 1; k < positions.length; k++) {
            positions[k] = positions[k - 1] + points.get(k).distance(points.get(k - 1));
        }
        double total = positions.length == 0 ? 0 : positions[positions.length - 1];
        for (int k = 1; k < positions.length; k++) {
            positions[k] = length * (total > 0 ? positions[k] / total : k / (positions.length - 1.0));
        }
        return positions;
    }

    /** The point at a position. The track must have a course. */
    public Vertex pointAt(double position) {
        double[] positions = positions();
        int k = 1;
        while (k < positions.length - 1 && positions[k] < position) {
            k++;
        }
        double span = positions[k] - positions[k - 1];
        return points.get(k - 1).towards(points.get(k), span > 0 ? (position - positions[k - 1]) / span : 0);
    }

    /** The position of the point of its course that is nearest to the given one. */
    public double positionOf(Vertex point) {
        double[] positions = positions();
        double best = Double.POSITIVE_INFINITY;
        double position = 0;
        for (int k = 1; k < positions.length; k++) {
            double share = point.shareAlong(points.get(k - 1), points.get(k));
            double distance = point.distance(points.get(k - 1).towards(points.get(k), share));
            if (distance < best) {
                best = distance;
                position = positions[k - 1] + share * (positions[k] - positions[k - 1]);
            }
        }
        return position;
    }
}
