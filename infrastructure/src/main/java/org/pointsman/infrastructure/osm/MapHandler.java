package org.pointsman.infrastructure.osm;

import java.util.Map;

/** Receives the elements of a map file in one pass. Tags are only those that {@link Tags#matters} lets through. */
interface MapHandler {
    enum Kind {
        NODE,
        WAY,
        RELATION
    }

    boolean wants(Kind kind);

    /** Whether only elements with a railway or public transport tag are of use, which lets a parser skip ahead. */
    boolean wantsOnlyTagged();

    void bounds(double south, double west, double north, double east);

    void node(long id, double lat, double lon, Map<String, String> tags);

    void way(long id, long[] nodes, Map<String, String> tags);

    /** Takes only the members that are ways. */
    void relation(long[] ways, Map<String, String> tags);
}
