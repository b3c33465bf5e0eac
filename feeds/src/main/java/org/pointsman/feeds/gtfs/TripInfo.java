package org.pointsman.feeds.gtfs;

import org.jspecify.annotations.Nullable;
import org.pointsman.feeds.portals.ClassByName;

/**
 * A row of {@code trips.txt}, with what its route adds. Any text but the id may be empty.
 *
 * @param number the {@code trip_short_name}
 */
public record TripInfo(String id, String service, Route route, String direction, String number, String block) {
    /** A row of {@code routes.txt}, whose name is the {@code route_short_name}. */
    public record Route(String id, String agency, String name, int type) {
        /** A feed that lacks the route gives no reason to leave its trips out. */
        static Route unknown(String id) {
            return new Route(id, "", "", 2);
        }
    }

    public static TripInfo named(String id, String route, String number) {
        return new TripInfo(id, "", Route.unknown(route), "", number, "");
    }

    @Nullable
    TransitMode mode() {
        return TransitMode.of(route.type);
    }

    /** Whether the two are of one route, or of one operator's class of train, such as RE 1 and RE 7. */
    boolean maySwapStockWith(TripInfo other) {
        return route.id.equals(other.route.id)
                || (route.type == other.route.type
                        && route.agency.equals(other.route.agency)
                        && !trainClass().isEmpty()
                        && trainClass().equals(other.trainClass()));
    }

    /** The letters with which its route's name starts, or else its number. */
    String trainClass() {
        String ofRoute = ClassByName.letters(route.name);
        return ofRoute.isEmpty() ? ClassByName.letters(number) : ofRoute;
    }
}
