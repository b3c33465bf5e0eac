package org.pointsman.line.solver.annealing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The holds of one resource, in the order of passing. */
final class ResourceSequence {
    private ResourceHold[] holds = new ResourceHold[4];
    private int size;

    int size() {
        return size;
    }

    @Nullable
    ResourceHold at(int place) {
        return place >= 0 && place < size ? holds[place] : null;
    }

    /** How many holds start no later than the stamp. */
    int placeAfter(long stamp) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (holds[middle].visit.stamp <= stamp) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    void add(int place, ResourceHold hold) {
        if (size == holds.length) {
            holds = Arrays.copyOf(holds, 2 * size);
        }
        link(at(place - 1), hold);
        link(hold, at(place));
        System.arraycopy(holds, place, holds, place + 1, size - place);
        holds[place] = hold;
        size++;
    }

    int placeOf(ResourceHold hold) {
        return placeAfter(hold.visit.stamp) - 1;
    }

    void remove(int place) {
        link(holds[place].before, holds[place].behind);
        size--;
        System.arraycopy(holds, place + 1, holds, place, size - place);
    }

    private static void link(@Nullable ResourceHold first, @Nullable ResourceHold second) {
        if (first != null) {
            first.behind = second;
        }
        if (second != null) {
            second.before = first;
        }
    }
}
