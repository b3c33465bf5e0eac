package org.pointsman.network.branching;

import java.util.List;

/**
 * Why the trains' runs are no schedule, or cost more than the bound. Every schedule obeys one of the decisions.
 *
 * @param operation where it is, for one train
 * @param other the same for the other train, or the same operation
 */
record Flaw(int operation, int other, long stamp, List<Decision> decisions) {}
