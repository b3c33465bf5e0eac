package org.pointsman.network.branching;

import java.util.List;

/** A flaw, and those of its decisions that a trial has not ruled out. */
record Trial(Flaw flaw, List<Branch> branches) {
    /**
     * A decision and its effect.
     *
     * @param bound the least that the group costs after it
     * @param extra what it adds to the least cost of each of the group's trains
     * @param rise the sum of these
     */
    record Branch(Decision decision, long bound, long[] extra, long rise) {}
}
