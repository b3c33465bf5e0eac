package org.pointsman.infrastructure.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A portal of the layout: the node at which a line leaves it.
 *
 * @param oneWay whether trains never run against the usual direction
 * @param bearing where its line leads as seen from the station, in degrees clockwise from north, or null
 * @param stops the stops that lie beyond it, nearest first
 */
public record LineEnd(
        String id,
        String node,
        Usual usual,
        boolean oneWay,
        @Nullable Integer bearing,
        List<String> stops,
        List<String> guessed) {

    /** Which way trains usually pass a portal. */
    public enum Usual {
        IN,
        OUT,
        BOTH;

        public boolean includes(boolean entering) {
            return this != (entering ? OUT : IN);
        }
    }
}
