package org.pointsman.network.branching;

import java.util.Optional;
import org.pointsman.network.precedence.Layout;
import org.pointsman.network.precedence.Passages;
import org.pointsman.network.search.Incumbent;

/** What one search at a time works in. It is as large as the whole problem, so the searches of all groups reuse it. */
record Workspace(Windows windows, Draft draft, Priorities priorities) {
    /** Nothing if some train cannot run even alone. */
    static Optional<Workspace> of(Layout layout, Passages passages) {
        Windows windows = new Windows(layout);
        if (!windows.propagate(Incumbent.NONE)) {
            return Optional.empty();
        }
        windows.trail.commit();
        return Optional.of(new Workspace(windows, new Draft(layout, passages, windows), new Priorities(layout.size())));
    }
}
