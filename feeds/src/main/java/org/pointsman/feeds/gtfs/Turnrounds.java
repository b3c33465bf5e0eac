package org.pointsman.feeds.gtfs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.pointsman.station.model.TrainType;

/** Finds the trip that ends here for each that starts here, where there is one. */
final class Turnrounds {
    private Turnrounds() {}

    /**
     * Within a block, a trip takes the stock of the one just before. Trips without a block are paired first in, first
     * out, between the least and the greatest turnround time.
     *
     * @param visits in order of time
     * @param mayTurn whether the station lets the first form the second
     * @return by the id of the origin
     */
    static Map<String, StationCall> stock(
            List<StationCall> visits, GtfsTimetable.Options options, BiPredicate<StationCall, StationCall> mayTurn) {
        Map<String, StationCall> stock = new HashMap<>();
        Map<String, StationCall> lastOfBlock = new HashMap<>();
        List<StationCall> waiting = new ArrayList<>();
        List<StationCall> ordered = new ArrayList<>(visits);
        // A trip may leave in the second in which its stock arrives.
        ordered.sort(
                Comparator.comparingInt(StationCall::time).thenComparing(visit -> visit.type() == TrainType.ORIGIN));
        for (StationCall visit : ordered) {
            boolean starts = visit.type() == TrainType.ORIGIN;
            if (!visit.trip().block().isEmpty()) {
                StationCall before = lastOfBlock.put(visit.trip().block(), visit);
                if (starts && before != null && before.type() == TrainType.DESTINATION) {
                    stock.put(visit.id(), before);
                }
            } else if (visit.type() == TrainType.DESTINATION) {
                waiting.add(visit);
            } else if (starts) {
                waiting.removeIf(early -> visit.time() - early.time() > options.maxTurnround());
                waiting.stream()
                        .filter(ready ->
                                visit.time() - ready.time() >= options.minTurnround() && mayTurn.test(ready, visit))
                        .findFirst()
                        .ifPresent(ready -> stock.put(visit.id(), ready));
                waiting.remove(stock.get(visit.id()));
            }
        }
        return stock;
    }
}
