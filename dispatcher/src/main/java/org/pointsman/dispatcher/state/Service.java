package org.pointsman.dispatcher.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Train;

/**
 * What is planned as one: a train, or all the trains that are linked by stock.
 *
 * @param rank the place of its first train among all trains by the time when they are due, then by file order
 * @param trains those that enter, by rank, and then those that they form, in the order in which they are to leave
 * @param staying the ids of its trains that keep their platform for good
 * @param firstUse it reserves nothing before this, apart from its past
 */
public record Service(int rank, List<Train> trains, Set<String> staying, int firstUse) {
    /** The services of a whole timetable, by rank. */
    public static List<Service> of(CompiledStation compiled) {
        List<Service> services = new ArrayList<>();
        compiled.scenario().timetable().stockGroups().forEach(group -> services.add(of(compiled, group, Set.of())));
        services.sort(Comparator.comparingInt(Service::rank));
        return services;
    }

    /** Some trains of one stock. A destination stays for good if it is to form a train that is {@code unserved}. */
    public static Service of(CompiledStation compiled, List<Train> group, Set<String> unserved) {
        Restrictions restrictions = compiled.scenario().restrictions();
        List<Train> trains = new ArrayList<>(group);
        trains.sort(Comparator.comparing(Train::isFormed)
                .thenComparingInt(train -> train.isFormed() ? train.earliest() : compiled.rank(train)));
        Set<String> staying = new HashSet<>();
        int firstUse = Times.NEVER;
        for (Train train : trains) {
            if (train.stays()
                    || (!unserved.isEmpty()
                            && compiled.formedFrom(train).stream()
                                    .anyMatch(formed -> unserved.contains(formed.id())))) {
                staying.add(train.id());
            }
            int due = restrictions.due(train) - (train.fromYard() ? train.minDwell() : 0);
            if (restrictions.report(train).isSeen()) {
                firstUse = Math.min(firstUse, Math.min(due, restrictions.now()));
            } else if (!train.isFormed() || firstUse == Times.NEVER) {
                firstUse = Math.min(firstUse, due);
            }
        }
        return new Service(compiled.rank(trains.get(0)), List.copyOf(trains), Set.copyOf(staying), firstUse);
    }

    public Train first() {
        return trains.get(0);
    }

    /** Whether some train of it keeps its platform for good. */
    public boolean keepsPlatform() {
        return !staying.isEmpty();
    }

    /** Its trains that leave with the stock of this one. */
    List<Train> formedFrom(Train stock) {
        return trains.size() == 1
                ? List.of()
                : trains.stream()
                        .filter(train -> train.stock().contains(stock.id()))
                        .toList();
    }

    /** Whether no two of its trains can move at once, as in a plain turnround. */
    boolean isSequential() {
        return trains.size() == 1
                || (trains.size() == 2 && trains.get(1).stock().equals(List.of(first().id())) && staying.isEmpty());
    }
}
