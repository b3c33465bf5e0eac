package org.pointsman.dispatcher.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pointsman.dispatcher.state.Service;
import org.pointsman.station.model.Train;

/**
 * Sorts the trains of a service that has no route as a whole, so that as many as can be are served. Those that have moved
 * come first, and then the timetable's order decides.
 */
final class PartialService {
    /** The trains that can still run as one service. */
    final List<Train> served = new ArrayList<>();

    /** The trains that can arrive, but only as a service of their own. */
    final List<Train> alone = new ArrayList<>();

    /** The trains that are in the station and have no way on. */
    final List<Train> stuck = new ArrayList<>();

    /** The ids of the trains that never appear. */
    final Set<String> lost = new HashSet<>();

    /** The trains that make no move, each with the ids of those of its inbound trains that do arrive. */
    final Map<Train, List<String>> givenUp = new LinkedHashMap<>();

    /** {@code canRun} says whether some trains have a route together, if those with the given ids are lost. */
    PartialService(Service whole, Predicate<Train> hasMoved, BiPredicate<List<Train>, Set<String>> canRun) {
        whole.trains().stream().filter(hasMoved.negate()).forEach(train -> lost.add(train.id()));
        List<Train> arriving = new ArrayList<>();
        for (Train train : whole.trains().stream()
                .sorted(Comparator.comparing(Train::isFormed).thenComparing(each -> !hasMoved.test(each)))
                .toList()) {
            List<Train> stock = arriving.stream()
                    .filter(inbound -> train.stock().contains(inbound.id()))
                    .toList();
            List<Train> together = Stream.of(served, stock, List.of(train))
                    .flatMap(List::stream)
                    .distinct()
                    .toList();
            lost.remove(train.id());
            boolean runs = stock.size() == train.stock().size()
                    && canRun.test(train.isFormed() ? together : List.of(train), lost);
            if (runs && train.isFormed()) {
                served.addAll(together.subList(served.size(), together.size()));
            } else if (runs) {
                arriving.add(train);
            } else if (hasMoved.test(train) || train.standsFromStart()) {
                stuck.add(train);
            } else {
                lost.add(train.id());
            }
            if (!runs && !hasMoved.test(train)) {
                givenUp.put(train, stock.stream().map(Train::id).toList());
            }
        }
        arriving.removeAll(served);
        for (Train train : arriving) {
            boolean fits =
                    canRun.test(Stream.concat(served.stream(), Stream.of(train)).toList(), lost);
            (fits ? served : alone).add(train);
        }
    }
}
