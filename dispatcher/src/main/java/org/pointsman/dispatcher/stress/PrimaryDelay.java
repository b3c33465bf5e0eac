package org.pointsman.dispatcher.stress;

import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/**
 * One train's own bad luck, in seconds.
 *
 * @param start what is added to its entry time, or to an origin's departure
 * @param dwell what is added to its least dwell
 */
record PrimaryDelay(int start, int dwell) {
    static final PrimaryDelay NONE = new PrimaryDelay(0, 0);

    /** The delayed train. One ahead of it on its line may keep it from its portal until {@code notBefore}. */
    Train applyTo(Train train, int notBefore) {
        int earliest = Math.max(train.earliest() + start, notBefore);
        return train.toBuilder()
                .earliest(earliest)
                .departure(train.type() == TrainType.ORIGIN ? Integer.valueOf(earliest) : train.departure())
                .minDwell(train.minDwell() + dwell)
                .build(train.platforms());
    }
}
