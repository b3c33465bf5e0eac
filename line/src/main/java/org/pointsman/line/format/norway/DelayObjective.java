package org.pointsman.line.format.norway;

import java.util.List;
import java.util.Locale;
import org.pointsman.line.model.DelayCost;

/** What a train's delay on entering its last track costs. */
public enum DelayObjective {
    /** 1 for any delay, 2 for more than 180 s, 3 for more than 360 s. */
    STEPS3,
    /** 1 for more than 180 s. */
    STEP1_180,
    /** 1 for more than 300 s. */
    STEP1_300,
    /** 1 for each 180 s begun. */
    ROUNDED180,
    /** 1 for each second. */
    LINEAR;

    List<DelayCost> costs(int aimed) {
        return switch (this) {
            case STEPS3 -> List.of(beyond(aimed), beyond(aimed + 180), beyond(aimed + 360));
            case STEP1_180 -> List.of(beyond(aimed + 180));
            case STEP1_300 -> List.of(beyond(aimed + 300));
            case ROUNDED180 -> List.of(new DelayCost(aimed + 1, 1, 1, 180));
            case LINEAR -> List.of(DelayCost.linear(aimed, 1));
        };
    }

    private static DelayCost beyond(int time) {
        return DelayCost.step(time + 1, 1);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
