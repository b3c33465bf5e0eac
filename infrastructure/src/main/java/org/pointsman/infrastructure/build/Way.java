package org.pointsman.infrastructure.build;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An itinerary before it is timed.
 *
 * @param pieces from its first flag to its last
 * @param maxLength the longest train that stands in the clear at its end, or infinity
 * @param platform the platform or section on all of which a train stands at its end, or null
 */
record Way(FlagSite from, FlagSite to, List<Integer> pieces, double maxLength, @Nullable PlatformSite platform) {}
