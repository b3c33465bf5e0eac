package org.pointsman.line.format.trp;

import java.util.ArrayList;
import java.util.List;
import org.pointsman.line.format.facts.FactTerm;
import org.pointsman.line.format.trp.CurrentSchedule.Run;
import org.pointsman.line.format.trp.CurrentSchedule.Visit;

/**
 * A track in the graph of a train's routes. A list of stages is ordered so that every route runs forwards.
 *
 * @param duration from begin to end, without delay
 * @param first whether the run can begin here
 * @param next positions in the list; its size stands for the end of the run
 */
record Stage(FactTerm track, int duration, boolean first, List<Integer> next) {
    /** The current route alone. */
    static List<Stage> of(Run run) {
        List<Stage> stages = new ArrayList<>();
        for (Visit visit : run.visits()) {
            stages.add(new Stage(visit.track(), visit.duration(), stages.isEmpty(), List.of(stages.size() + 1)));
        }
        return stages;
    }
}
