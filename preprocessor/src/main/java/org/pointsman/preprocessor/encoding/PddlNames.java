package org.pointsman.preprocessor.encoding;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointsman.grammar.tree.Name;
import org.pointsman.planner.task.Symbol;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Train;

/**
 * Gives everything in a scenario a PDDL name, whatever its id. A name has no underscore, so the name of a grounded
 * operator can be taken apart again.
 */
public final class PddlNames {
    static final Name RUNS_ON = Name.of("runsOn");
    static final Name LEAVES = Name.of("leaves");

    private final Set<Name> taken = new HashSet<>();
    private final List<Name> segments;
    private final List<Name> itineraries;
    private final List<Name> platforms;
    private final List<Name> portals;
    private final Map<String, Name> trains = new HashMap<>();
    private final Map<Name, Train> trainsByName = new HashMap<>();
    private final Map<Name, Itinerary> itinerariesByName = new HashMap<>();
    private final Map<Name, Platform> platformsByName = new HashMap<>();

    public PddlNames(Scenario scenario) {
        Station station = scenario.station();
        segments = station.segments().stream()
                .map(segment -> coin("s", segment.id()))
                .toList();
        itineraries = station.itineraries().stream()
                .map(itinerary -> coin("i", itinerary.id()))
                .toList();
        platforms = station.platforms().stream()
                .map(platform -> coin("p", platform.id()))
                .toList();
        portals =
                station.portals().stream().map(portal -> coin("e", portal.id())).toList();
        station.itineraries().forEach(itinerary -> itinerariesByName.put(of(itinerary), itinerary));
        station.platforms().forEach(platform -> platformsByName.put(of(platform), platform));
        for (Train train : scenario.trains()) {
            trains.put(train.id(), coin("t", train.id()));
            trainsByName.put(of(train), train);
        }
    }

    private Name coin(String kind, String id) {
        StringBuilder text = new StringBuilder(kind).append('-');
        for (int at = 0; at < id.length(); at++) {
            char letter = id.charAt(at);
            text.append(letter == '+' ? "plus" : letter < 128 && Character.isLetterOrDigit(letter) ? letter : "-");
        }
        Name name = Name.of(text.toString());
        for (int number = 2; !taken.add(name); number++) {
            name = Name.of(text + "-" + number);
        }
        return name;
    }

    public Name of(Train train) {
        return requireNonNull(trains.get(train.id()));
    }

    /** A name for a train that is not in the scenario. */
    Name coinFor(Train absent) {
        return coin("t", absent.id());
    }

    boolean has(Train train) {
        return trains.containsKey(train.id());
    }

    Name of(Segment segment) {
        return segments.get(segment.index());
    }

    Name of(Itinerary itinerary) {
        return itineraries.get(itinerary.index());
    }

    Name of(Platform platform) {
        return platforms.get(platform.index());
    }

    Name of(Portal portal) {
        return portals.get(portal.index());
    }

    /** How a move ends, as an object of the domain. */
    Name halt(@Nullable Platform stop, boolean last) {
        return stop != null ? of(stop) : last ? LEAVES : RUNS_ON;
    }

    /** The meaning of an action of the lifted or the grounded domain; empty for one that an edit has added. */
    public Optional<MoveAction> meaning(Symbol action) {
        List<Name> words = new ArrayList<>(List.of(action.name()));
        words.addAll(action.arguments());
        if (words.size() == 1) {
            words = Arrays.stream(action.name().text().split("_", -1))
                    .map(Name::of)
                    .toList();
        }
        for (MoveAction.Kind kind : MoveAction.Kind.values()) {
            if (words.size() == kind.parameters() + 1 && words.get(0).equals(kind.action())) {
                return meaning(kind, words);
            }
        }
        return Optional.empty();
    }

    private Optional<MoveAction> meaning(MoveAction.Kind kind, List<Name> words) {
        Train train = trainsByName.get(words.get(1));
        Name last = words.get(words.size() - 1);
        Itinerary itinerary = itinerariesByName.get(words.get(words.size() - 2));
        Platform platform = platformsByName.get(kind == MoveAction.Kind.BEGINS_VOYAGE ? words.get(2) : last);
        return train == null
                ? Optional.empty()
                : Optional.of(new MoveAction(kind, train, itinerary, platform, last.equals(LEAVES)));
    }
}
