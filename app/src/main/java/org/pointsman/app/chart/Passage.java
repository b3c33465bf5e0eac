package org.pointsman.app.chart;

import java.util.ArrayList;
import java.util.List;
import org.pointsman.network.model.Event;
import org.pointsman.network.model.Operation;
import org.pointsman.network.model.Train;
import org.pointsman.network.model.Use;

/**
 * The way of a train's front from where it takes some resources to where it takes the next ones.
 *
 * @param time when it takes them
 * @param least how long that way takes if it does not wait
 */
record Passage(int time, int least, List<Integer> resources) {
    static List<Passage> of(Train train, List<Event> run) {
        List<Passage> passages = new ArrayList<>();
        List<Integer> held = List.of();
        for (Event event : run) {
            Operation operation = train.operation(event.operation());
            List<Integer> used = operation.uses().stream().map(Use::resource).toList();
            List<Integer> taken = new ArrayList<>(used);
            taken.removeAll(held);
            int least = event.operation() == train.exit() ? 0 : operation.leastDuration();
            if (!taken.isEmpty()) {
                passages.add(new Passage(event.time(), least, taken));
            } else if (!used.isEmpty()) {
                Passage last = passages.remove(passages.size() - 1);
                passages.add(new Passage(last.time, last.least + least, last.resources));
            }
            held = used;
        }
        return passages;
    }
}
