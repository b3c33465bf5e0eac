package org.pointsman.web.desk;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.pointsman.preprocessor.encoding.StationDomain;

/**
 * How long the desk searches. Each search ends sooner if it has nothing left to try.
 *
 * @param answer an event is answered with the best plan after this long, or with the first plan if that takes longer
 * @param improvement how long the search then goes on behind the answer
 * @param deliberation the time for a set of proposals, and for the first plan of a day
 * @param limit a search that has no plan at all after this long fails
 * @param domain an edited domain by which every plan is made, or null
 */
public record DeskSettings(
        Duration answer, Duration improvement, Duration deliberation, Duration limit, @Nullable StationDomain domain) {
    /** Longer searches find better plans. These times keep an answer immediate, and the wait for proposals short. */
    public static DeskSettings usual(Duration limit, @Nullable StationDomain domain) {
        return new DeskSettings(Duration.ofMillis(200), Duration.ofSeconds(10), Duration.ofSeconds(2), limit, domain);
    }
}
