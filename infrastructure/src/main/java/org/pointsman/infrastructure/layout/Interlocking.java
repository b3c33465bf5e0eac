package org.pointsman.infrastructure.layout;

/**
 * The parts of a blocking time that do not depend on the train, in seconds, and how many routes are offered.
 *
 * @param routeSetting moving and locking the switches, and clearing the signal
 * @param sighting how long a driver must see the clear signal before passing it
 * @param release from the moment that the tail has left a segment until another train may reserve it
 * @param alternatives the most itineraries between two signals
 */
public record Interlocking(int routeSetting, int sighting, int release, int alternatives) {
    public static final Interlocking DEFAULT = new Interlocking(9, 12, 3, 2);
}
