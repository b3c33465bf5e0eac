package org.pointsman.line.solver.branching;

import java.util.Optional;
import org.pointsman.line.search.SharedIncumbent;
import org.pointsman.line.solver.precedence.OperationIndex;
import org.pointsman.line.solver.precedence.ResourcePassages;

/** What one search at a time works in. It is as large as the whole problem, so the searches of all groups reuse it. */
record SearchWorkspace(TimeWindows windows, NodeRelaxation draft, BranchingRule priorities) {
    /** Nothing if some train cannot run even alone. */
    static Optional<SearchWorkspace> of(OperationIndex layout, ResourcePassages passages) {
        TimeWindows windows = new TimeWindows(layout);
        if (!windows.propagate(SharedIncumbent.NONE)) {
            return Optional.empty();
        }
        windows.trail.commit();
        return Optional.of(new SearchWorkspace(
                windows, new NodeRelaxation(layout, passages, windows), new BranchingRule(layout.size())));
    }
}
