package org.pointsman.line.solver.branching;

/** One branch: it narrows the windows, which are propagated afterwards. */
interface BranchingDecision {
    void apply(TimeWindows windows);
}
