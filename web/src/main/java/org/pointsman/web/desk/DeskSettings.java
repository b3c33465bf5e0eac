package org.pointsman.web.desk;

import java.time.Duration;

/**
 * How long the desk searches. Each search ends sooner if it has nothing left to try.
 *
 * @param answer an event is answered with the best plan after this long, or with the first plan if that takes longer
 * @param improvement how long the search then goes on behind the answer
 * @param deliberation the time for a set of proposals, and for the first plan of a day
 * @param limit a search that has no plan at all after this long fails
 */
public record DeskSettings(Duration answer, Duration improvement, Duration deliberation, Duration limit) {
    /** An answer feels immediate, and a dispatcher waits for proposals no longer than it takes to look up. */
    public static DeskSettings usual(Duration limit) {
        return new DeskSettings(Duration.ofMillis(200), Duration.ofSeconds(10), Duration.ofSeconds(2), limit);
    }
}
