package org.pointsman.feeds.portals;

import java.util.Locale;
import java.util.Set;
import org.pointsman.infrastructure.dynamics.TrainClass;

/** Guesses a train's class from the letters of its name, for the timings of a station that was built from a map. */
public final class ClassByName {
    private static final Set<String> SUBURBAN = Set.of("S", "SB", "RER", "SPR", "SPRINTER");
    private static final Set<String> LONG_DISTANCE = Set.of(
            "ICE", "IC", "EC", "ECE", "EN", "NJ", "RJ", "RJX", "TGV", "EST", "THA", "FLX", "FR", "FA", "FB", "AVE",
            "ICN", "ICD", "EIC", "EIP", "D");

    private ClassByName() {}

    /** The letters with which a name starts, such as "RE" for "RE 10841". */
    public static String letters(String name) {
        return name.replaceFirst("(?s)\\P{L}.*", "");
    }

    /** By the letters before the number, such as "RE". */
    public static TrainClass of(String letters) {
        String product = letters.toUpperCase(Locale.ROOT);
        return SUBURBAN.contains(product)
                ? TrainClass.SUBURBAN
                : LONG_DISTANCE.contains(product) ? TrainClass.INTERCITY : TrainClass.REGIONAL;
    }
}
