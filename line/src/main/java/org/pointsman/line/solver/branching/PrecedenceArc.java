package org.pointsman.line.solver.branching;

import org.pointsman.line.solver.precedence.ResourcePassage;

/** A decision that makes some operations wait for one that is certain to happen. */
sealed interface PrecedenceArc {
    /** The second passage starts after the first has ended and released its resources. */
    record Order(ResourcePassage first, ResourcePassage second) implements PrecedenceArc {}

    /** One operation starts at least a gap, of any sign, after another. */
    record Gap(int from, int to, int gap) implements PrecedenceArc {}
}
