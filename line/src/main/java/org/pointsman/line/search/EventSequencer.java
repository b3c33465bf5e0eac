package org.pointsman.line.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.Schedule;

/** Makes a schedule of events that have only times, by finding an order for those of each instant. */
public final class EventSequencer {
    private EventSequencer() {}

    /**
     * A valid order if there is one, and else one that the checker refuses. Each train's events keep their order.
     *
     * @param runsByTrain each train's events, in order; they name operations that exist
     */
    public static Schedule order(LineProblem problem, List<List<Event>> runsByTrain) {
        List<SimultaneousEvents.Mover> movers = new ArrayList<>();
        for (List<Event> run : runsByTrain) {
            int from = 0;
            while (from < run.size()) {
                int to = from + 1;
                while (to < run.size() && run.get(to).time() <= run.get(from).time()) {
                    to++;
                }
                movers.add(new SimultaneousEvents.Mover(from == 0 ? null : run.get(from - 1), run.subList(from, to)));
                from = to;
            }
        }
        movers.sort(Comparator.comparingInt(SimultaneousEvents.Mover::time));
        List<Event> events = new ArrayList<>();
        int from = 0;
        while (from < movers.size()) {
            int to = from + 1;
            while (to < movers.size()
                    && movers.get(to).time() == movers.get(from).time()) {
                to++;
            }
            events.addAll(
                    to - from == 1
                            ? movers.get(from).events()
                            : new SimultaneousEvents(problem, movers.subList(from, to)).order());
            from = to;
        }
        return new Schedule(events);
    }
}
