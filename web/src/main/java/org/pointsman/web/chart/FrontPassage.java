package org.pointsman.web.chart;

import java.util.ArrayList;
import java.util.List;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.ResourceUse;

/**
 * One step of a train's front: from the moment it takes some resources until it takes the next ones.
 *
 * @param time when it takes them
 * @param least how long the step lasts if the train does not wait
 */
record FrontPassage(int time, int least, List<Integer> resources) {
    static List<FrontPassage> of(LineTrain train, List<Event> run) {
        List<FrontPassage> passages = new ArrayList<>();
        List<Integer> held = List.of();
        for (Event event : run) {
            Operation operation = train.operation(event.operation());
            List<Integer> used =
                    operation.uses().stream().map(ResourceUse::resource).toList();
            List<Integer> taken = new ArrayList<>(used);
            taken.removeAll(held);
            int least = event.operation() == train.exit() ? 0 : operation.leastDuration();
            if (!taken.isEmpty()) {
                passages.add(new FrontPassage(event.time(), least, taken));
            } else if (!used.isEmpty()) {
                FrontPassage last = passages.remove(passages.size() - 1);
                passages.add(new FrontPassage(last.time, last.least + least, last.resources));
            }
            held = used;
        }
        return passages;
    }
}
