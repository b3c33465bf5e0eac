package org.pointsman.web.picture;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointsman.common.time.Times;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.model.Train;

/** Gives each train one of the page's colours, so that neighbours in the blocking-time stairway can be told apart. */
final class Palette {
    /** As many as {@code model.js} has. */
    private static final int COLOURS = 6;

    private final Map<String, Integer> colours = new HashMap<>();
    /** By colour: when its trains are due to move. */
    private final List<NavigableSet<Integer>> used = new ArrayList<>();

    private Palette() {
        IntStream.range(0, COLOURS).forEach(colour -> used.add(new TreeSet<>(List.of(Times.BEGINNING, Times.NEVER))));
    }

    /** By train id. A disruption changes no train's colour, and a turnround keeps one. */
    static Map<String, Integer> of(DisruptedScenario situation) {
        Palette palette = new Palette();
        palette.add(situation.undisturbed().trains());
        palette.add(situation.scenario().trains());
        return palette.colours;
    }

    /** Gives each train the colour whose other trains move furthest in time from it, so that neighbours differ. */
    private void add(List<Train> trains) {
        Map<String, List<Train>> byStock = trains.stream()
                .filter(train -> !colours.containsKey(train.id()))
                .sorted(Comparator.comparingInt(Train::earliest))
                .collect(Collectors.groupingBy(
                        train -> train.isFormed() ? train.stock().get(0) : train.id(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        byStock.forEach((stock, together) -> {
            List<Integer> times = together.stream()
                    .flatMap(train -> Stream.of(
                            train.earliest(), train.departure() == null ? train.earliest() : train.departure()))
                    .toList();
            int colour = colours.getOrDefault(
                    stock,
                    used.indexOf(Collections.max(used, Comparator.comparingInt(taken -> clearance(taken, times)))));
            used.get(colour).addAll(times);
            together.forEach(train -> colours.put(train.id(), colour));
        });
    }

    private static int clearance(NavigableSet<Integer> taken, List<Integer> times) {
        return times.stream()
                .mapToInt(time ->
                        Math.min(time - requireNonNull(taken.floor(time)), requireNonNull(taken.ceiling(time)) - time))
                .min()
                .orElse(0);
    }
}
