package org.pointsman.dispatcher.clash;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Train;

/**
 * Two services that cannot both keep their booked platforms and times.
 *
 * @param first the train of the earlier service that the other is in the way of
 * @param where such as {@code platform 3}, {@code segment a1}, {@code portal W} or {@code their connection}
 * @param time when they would first meet
 * @param seconds the least delay of either that mends it; null if none does
 * @param mends the changes to one service that mend it, the least first
 */
public record Clash(Train first, Train second, String where, int time, @Nullable Integer seconds, List<Mend> mends) {
    /**
     * A change of one train.
     *
     * @param seconds how much later than booked it runs; 0 if it changes platform instead
     * @param platform where it stops instead; null if it stays where it is booked
     */
    public record Mend(Train train, int seconds, @Nullable Platform platform) {
        public String describe() {
            return platform == null
                    ? "delay " + train.id() + " by " + seconds + " s"
                    : "move " + train.id() + " to platform " + platform.id();
        }
    }
}
