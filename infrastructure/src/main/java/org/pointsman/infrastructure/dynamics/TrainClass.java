package org.pointsman.infrastructure.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A kind of train, with what its running times depend on.
 *
 * @param length in metres
 * @param mass in tonnes, loaded
 * @param rotatingMass the factor by which wheels and motors add to its inertia
 * @param maxSpeed in km/h
 * @param braking the deceleration of ordinary braking, in m/s²
 * @param tractiveEffort by ascending speed; values between are interpolated
 * @param stops whether such trains call at platforms
 */
public record TrainClass(
        String id,
        double length,
        double mass,
        double rotatingMass,
        double maxSpeed,
        double braking,
        List<Effort> tractiveEffort,
        Resistance resistance,
        boolean stops) {
    /** The most classes of one layout. */
    public static final int MOST = 20;

    // Round figures for electric trains of each kind. They describe no particular vehicle.
    public static final TrainClass SUBURBAN = electric("suburban", 140, 250, 140, 0.8, 280, 4_000, true);
    public static final TrainClass REGIONAL = electric("regional", 200, 430, 160, 0.6, 340, 6_000, true);
    public static final TrainClass INTERCITY = electric("intercity", 400, 900, 250, 0.5, 500, 12_000, true);
    public static final TrainClass FREIGHT = electric("freight", 500, 1_300, 100, 0.3, 300, 5_600, false);
    public static final List<TrainClass> BUILT_IN = List.of(SUBURBAN, REGIONAL, INTERCITY, FREIGHT);

    private static final double GRAVITY = 9.80665;

    /** The force in newtons at a speed in km/h. */
    public record Effort(double speed, double force) {}

    /** The Davis formula: the running resistance in newtons is a quadratic function of the speed in km/h. */
    public record Resistance(double constant, double linear, double quadratic) {}

    public static Optional<TrainClass> builtIn(String id) {
        return BUILT_IN.stream().filter(train -> train.id.equals(id)).findFirst();
    }

    /** A train with a constant force in kN at low speeds, and a constant power in kW above. */
    private static TrainClass electric(
            String id, int length, int mass, int maxSpeed, double braking, int force, int power, boolean stops) {
        List<Effort> effort = new ArrayList<>();
        for (int speed = 0; speed <= maxSpeed; speed += 10) {
            effort.add(new Effort(speed, Math.rint(1000 * Math.min(force, 3.6 * power / Math.max(1, speed)))));
        }
        Resistance resistance = new Resistance(15 * mass, 0.06 * mass, 0.3 + (stops ? 0.002 : 0.006) * length);
        return new TrainClass(id, length, mass, 1.06, maxSpeed, braking, List.copyOf(effort), resistance, stops);
    }

    /** The acceleration in m/s² under full power, at a speed in m/s and on a gradient in per mille. */
    double acceleration(double speed, double gradient) {
        double kmh = 3.6 * speed;
        double drag = resistance.constant + kmh * (resistance.linear + kmh * resistance.quadratic);
        return (force(kmh) - drag - gradient * mass * GRAVITY) / (1000 * mass * rotatingMass);
    }

    private double force(double kmh) {
        int low = 0;
        int high = tractiveEffort.size() - 1;
        while (high - low > 1) {
            int middle = (low + high) / 2;
            if (tractiveEffort.get(middle).speed <= kmh) {
                low = middle;
            } else {
                high = middle;
            }
        }
        Effort below = tractiveEffort.get(low);
        Effort above = tractiveEffort.get(high);
        double share = above.speed > below.speed ? (kmh - below.speed) / (above.speed - below.speed) : 0;
        return below.force + Math.max(0, Math.min(1, share)) * (above.force - below.force);
    }
}
