package org.pointsman.feeds.gtfs;

import org.jspecify.annotations.Nullable;

/** The kinds of vehicle on rails. They never share stock. */
public enum TransitMode {
    RAIL,
    METRO,
    TRAM,
    OTHER;

    /** From a basic or an extended {@code route_type}; null for buses, ferries and cable ways. */
    static @Nullable TransitMode of(int routeType) {
        if (routeType < 100) {
            return switch (routeType) {
                case 2 -> RAIL;
                case 1 -> METRO;
                case 0, 5 -> TRAM;
                case 7, 12 -> OTHER;
                default -> null;
            };
        }
        return switch (routeType / 100) {
            case 1, 3 -> RAIL;
            case 4, 5, 6 -> METRO;
            case 9 -> TRAM;
            case 14 -> OTHER;
            default -> null;
        };
    }
}
