package org.pointsman.line.solver.branching;

import java.util.Optional;
import org.pointsman.line.search.SharedIncumbent;
import org.pointsman.line.solver.precedence.OperationIndex;
import org.pointsman.line.solver.precedence.ResourcePassages;

/** The mutable state of one search. It is as large as the whole problem, so the searches of all groups reuse it. */
record SearchWorkspace(TimeWindows windows, NodeRelaxation relaxation, BranchingRule branchingRule) {
    /** The workspace at the root, or nothing if some train cannot run even alone. */
    static Optional<SearchWorkspace> of(OperationIndex operationIndex, ResourcePassages passages) {
        TimeWindows windows = new TimeWindows(operationIndex);
        if (!windows.propagate(SharedIncumbent.NONE)) {
            return Optional.empty();
        }
        windows.trail.commit();
        return Optional.of(new SearchWorkspace(
                windows,
                new NodeRelaxation(operationIndex, passages, windows),
                new BranchingRule(operationIndex.size())));
    }
}
