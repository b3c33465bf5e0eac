package org.pointsman.dispatcher.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.station.model.Train;

/**
 * What is planned as one: a train, or the two trains of a turnround.
 *
 * @param rank its position among all services by earliest time, then by file order: the order at a portal
 * @param keepsPlatform whether its last train stays at its platform for good
 */
public record Service(int rank, List<Train> trains, boolean keepsPlatform) {
    /** The services of some trains, by rank. An origin whose stock is not among them is left out. */
    public static List<Service> of(List<Train> trains) {
        Map<String, Train> formed = new HashMap<>();
        trains.stream()
                .filter(train -> (train.isFormed() ? train.stock().get(0) : null) != null)
                .forEach(train -> formed.put((train.isFormed() ? train.stock().get(0) : null), train));
        List<Service> services = new ArrayList<>();
        for (Train train :
                trains.stream().sorted(Comparator.comparingInt(Train::earliest)).toList()) {
            Train outbound = formed.get(train.id());
            if ((train.isFormed() ? train.stock().get(0) : null) == null) {
                services.add(new Service(
                        services.size(), outbound == null ? List.of(train) : List.of(train, outbound), train.stays()));
            }
        }
        return services;
    }

    public Train first() {
        return trains.get(0);
    }

    public int earliest() {
        return first().earliest();
    }

    /** It reserves nothing before this. */
    public int firstUse() {
        return earliest() - (first().fromYard() ? first().minDwell() : 0);
    }
}
