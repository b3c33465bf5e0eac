package org.pointsman.station.testing;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** Seeded choices. Unlike {@link Random}, neighbouring seeds give unrelated first throws. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    int between(int min, int max) {
        return random.nextInt(min, max + 1);
    }

    boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    static String quoted(List<String> ids) {
        return ids.stream().map(id -> "\"" + id + "\"").collect(Collectors.joining(", ", "[", "]"));
    }
}
