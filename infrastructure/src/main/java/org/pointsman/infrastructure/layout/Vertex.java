package org.pointsman.infrastructure.layout;

import org.pointsman.station.model.Station.Location;

/**
 * A point of a track's course, in metres east and north of the layout's location.
 *
 * @param mapNode the id of the map's node, or 0
 */
public record Vertex(double x, double y, long mapNode) {
    public Vertex(double x, double y) {
        this(x, y, 0);
    }

    public double distance(Vertex other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    /** The direction to the other point, in radians anticlockwise from east. */
    public double heading(Vertex other) {
        return Math.atan2(other.y - y, other.x - x);
    }

    /** The direction from the origin to this point, in whole degrees clockwise from north. */
    public int bearing() {
        return Math.floorMod(Math.round(Math.toDegrees(Math.atan2(x, y))), 360);
    }

    /** How far the point lies ahead of the origin, for someone who looks along the heading. */
    public double ahead(double heading) {
        return x * Math.cos(heading) + y * Math.sin(heading);
    }

    /** How far the point lies to the left of the origin, for someone who looks along the heading. */
    public double left(double heading) {
        return y * Math.cos(heading) - x * Math.sin(heading);
    }

    public Vertex towards(Vertex other, double share) {
        return new Vertex(x + share * (other.x - x), y + share * (other.y - y));
    }

    /** Which share of the way from one point to another brings one nearest to this point: 0 to 1. */
    public double shareAlong(Vertex from, Vertex to) {
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        double square = dx * dx + dy * dy;
        return square == 0 ? 0 : Math.max(0, Math.min(1, ((x - from.x) * dx + (y - from.y) * dy) / square));
    }

    /** The turn from one heading to another, from -π to π; a left turn is positive. */
    public static double turn(double from, double to) {
        return Math.IEEEremainder(to - from, 2 * Math.PI);
    }

    /** A place on the globe as seen from an origin nearby. */
    public static Vertex of(Location origin, double lat, double lon, long mapNode) {
        double metresPerDegree = 111_320;
        double east = Math.IEEEremainder(lon - origin.lon(), 360) * Math.cos(Math.toRadians(origin.lat()));
        return new Vertex(east * metresPerDegree, (lat - origin.lat()) * metresPerDegree, mapNode);
    }
}
