package org.pointsman.dispatcher.simulation;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.SplittableRandom;
import org.pointsman.station.model.Train;

/**
 * How late trains are of their own accord. Each draw depends on the seed, the day and the train's id alone, so any two
 * plans face the same delays.
 */
public record DelayModel(Risk entry, Risk dwell, long seed) {
    /** A share of the trains, from 0 to 1, is delayed by an exponential time with this mean in seconds. */
    public record Risk(double share, double mean) {
        /** It uses up two numbers either way, so that one risk has no bearing on the draws of the other. */
        private int draw(SplittableRandom random) {
            boolean hit = random.nextDouble() < share;
            double quantile = random.nextDouble();
            return hit ? (int) Math.round(-mean * StrictMath.log1p(-quantile)) : 0;
        }
    }

    PrimaryDelay draw(int day, Train train) {
        long key = HashCommon.murmurHash3(HashCommon.murmurHash3(seed) + day);
        for (int at = 0; at < train.id().length(); at++) {
            key = HashCommon.murmurHash3(key + train.id().charAt(at) + 1);
        }
        SplittableRandom random = new SplittableRandom(key);
        int late = entry.draw(random);
        int longer = dwell.draw(random);
        return switch (train.type()) {
            case STOP, DESTINATION -> new PrimaryDelay(late, longer);
            case TRANSIT -> new PrimaryDelay(late, 0);
            case ORIGIN -> new PrimaryDelay(longer, 0);
        };
    }
}
