package org.pointsman.preprocessor.encoding;

import org.jspecify.annotations.Nullable;
import org.pointsman.grammar.tree.Name;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Train;

/**
 * What a ground action of the in-station domain means on the railway.
 *
 * @param itinerary null if the action reserves none
 * @param platform where an origin starts, or where the train stops after the itinerary
 * @param leaves whether the train leaves the station after the itinerary
 */
public record MoveAction(
        Kind kind, Train train, @Nullable Itinerary itinerary, @Nullable Platform platform, boolean leaves) {
    /** The actions of the domain. */
    public enum Kind {
        ENTERS("entersStation", 3),
        COMES_FROM_YARD("comesFromYard", 2),
        BEGINS_VOYAGE("beginVoyage", 4),
        GOES_ON("beginsOverlap", 4),
        GIVES_WAY("givesWay", 1),
        CANCELS("cancelsTrain", 1);

        private final String action;
        private final int parameters;

        Kind(String action, int parameters) {
            this.action = action;
            this.parameters = parameters;
        }

        Name action() {
            return Name.of(action);
        }

        int parameters() {
            return parameters;
        }
    }
}
