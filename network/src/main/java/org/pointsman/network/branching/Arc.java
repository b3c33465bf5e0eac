package org.pointsman.network.branching;

import org.pointsman.network.precedence.Passage;

/** A decision that makes some operations wait for one that is certain to happen. */
sealed interface Arc {
    /** The second passage starts after the first has ended and released its resources. */
    record Order(Passage first, Passage second) implements Arc {}

    /** One operation starts at least a gap, of any sign, after another. */
    record Gap(int from, int to, int gap) implements Arc {}
}
