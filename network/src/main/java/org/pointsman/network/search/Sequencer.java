package org.pointsman.network.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pointsman.network.model.Event;
import org.pointsman.network.model.Problem;
import org.pointsman.network.model.Schedule;

/** Makes a schedule of events that have only times, by finding an order for those of each instant. */
public final class Sequencer {
    private Sequencer() {}

    /**
     * A valid order if there is one, and else one that the checker refuses. Each train's events keep their order.
     *
     * @param runsByTrain each train's events, in order; they name operations that exist
     */
    public static Schedule order(Problem problem, List<List<Event>> runsByTrain) {
        List<Moment.Mover> movers = new ArrayList<>();
        for (List<Event> run : runsByTrain) {
            int from = 0;
            while (from < run.size()) {
                int to = from + 1;
                while (to < run.size() && run.get(to).time() <= run.get(from).time()) {
                    to++;
                }
                movers.add(new Moment.Mover(from == 0 ? null : run.get(from - 1), run.subList(from, to)));
                from = to;
            }
        }
        movers.sort(Comparator.comparingInt(Moment.Mover::time));
        List<Event> events = new ArrayList<>();
        int from = 0;
        while (from < movers.size()) {
            int to = from + 1;
            while (to < movers.size()
                    && movers.get(to).time() == movers.get(from).time()) {
                to++;
            }
            events.addAll(
                    to - from == 1 ? movers.get(from).events() : new Moment(problem, movers.subList(from, to)).order());
            from = to;
        }
        return new Schedule(events);
    }
}
