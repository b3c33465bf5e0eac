package org.pointsman.periodic.simulation;

import org.jspecify.annotations.Nullable;

/** First in, first out, linked through the trains themselves. */
final class TrainQueue {
    private @Nullable SimulatedTrain first;
    private @Nullable SimulatedTrain last;

    @Nullable
    SimulatedTrain peek() {
        return first;
    }

    void add(SimulatedTrain train) {
        train.next = null;
        if (last == null) {
            first = train;
        } else {
            last.next = train;
        }
        last = train;
    }

    @Nullable
    SimulatedTrain poll() {
        SimulatedTrain train = first;
        if (train != null) {
            first = train.next;
            if (first == null) {
                last = null;
            }
        }
        return train;
    }

    void remove(SimulatedTrain leaving) {
        SimulatedTrain train = first;
        clear();
        while (train != null) {
            SimulatedTrain next = train.next;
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
