package org.pointsman.robustness.simulation;

import org.jspecify.annotations.Nullable;

/** First in, first out, linked through the trains themselves. */
final class TrainQueue {
    private @Nullable Train first;
    private @Nullable Train last;

    @Nullable
    Train peek() {
        return first;
    }

    void add(Train train) {
        train.next = null;
        if (last == null) {
            first = train;
        } else {
            last.next = train;
        }
        last = train;
    }

    @Nullable
    Train poll() {
        Train train = first;
        if (train != null) {
            first = train.next;
            if (first == null) {
                last = null;
            }
        }
        return train;
    }

    void remove(Train leaving) {
        Train train = first;
        clear();
        while (train != null) {
            Train next = train.next;
            if (train.index != leaving.index) {
                add(train);
            }
            train = next;
        }
    }

    void clear() {
        first = null;
        last = null;
    }
}
