package org.pointsman.infrastructure.layout;

import java.util.List;

/**
 * A node at which three or more tracks meet: a switch, a slip or a diamond, according to the turns that it allows.
 *
 * @param id the node's name
 * @param oneWay whether trains pass only from the first track of a turn to its second
 * @param clearance how far from the node two tracks that leave it side by side are clear of one another
 */
public record Switch(String id, List<Turn> turns, double clearance, boolean oneWay, List<String> guessed) {
    /** The distance to the fouling point of a common 1:9 switch. */
    public static final double DEFAULT_CLEARANCE = 40;

    public Switch(String id, List<Turn> turns, double clearance, List<String> guessed) {
        this(id, turns, clearance, false, guessed);
    }

    /**
     * Trains may pass between the two tracks.
     *
     * @param speed the limit for that, or infinity
     */
    public record Turn(String one, String other, double speed) {
        public Turn(String one, String other) {
            this(one, other, Double.POSITIVE_INFINITY);
        }
    }
}
