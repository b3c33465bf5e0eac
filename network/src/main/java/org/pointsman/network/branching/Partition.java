package org.pointsman.network.branching;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pointsman.network.model.Connection;
import org.pointsman.network.precedence.Layout;
import org.pointsman.network.precedence.Occupancy;
import org.pointsman.network.precedence.Passage;
import org.pointsman.network.precedence.Passages;
import org.pointsman.network.precedence.Run;
import org.pointsman.network.precedence.Stamp;

/** The trains divided into groups that have been solved apart. */
final class Partition {
    /** Two groups, each named by its first train. */
    private record Pair(int one, int other) {}

    private final Layout layout;
    private final Occupancy occupancy;
    private final Group[] groupOf;
    private final Map<Pair, Double> clashes = new LinkedHashMap<>();

    Partition(Layout layout, Passages passages) {
        this.layout = layout;
        occupancy = new Occupancy(layout, passages);
        groupOf = new Group[layout.trains()];
    }

    /** The group takes the place of its parts. */
    void add(Group group) {
        for (int train : group.trains()) {
            groupOf[train] = group;
        }
    }

    /** The union of the two groups whose runs are most in each other's way for their size, if any are. */
    Optional<Group> nextMerger(Run[] runs) {
        clashes.clear();
        occupancy.clear();
        for (Run run : runs) {
            occupancy.place(run, this::conflict);
        }
        for (Connection connection : layout.problem.connections()) {
            if (Draft.breaks(layout, runs, connection)) {
                clash(connection.fromTrain(), connection.toTrain(), 0);
            }
        }
        return clashes.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(worst -> Group.of(List.of(
                        groupOf[worst.getKey().one()], groupOf[worst.getKey().other()])));
    }

    private void conflict(Passage first, Passage second) {
        long wait = Math.min(
                occupancy.until(first) - occupancy.from(second), occupancy.until(second) - occupancy.from(first));
        clash(first.train(), second.train(), Stamp.time(wait));
    }

    private void clash(int train, int otherTrain, long wait) {
        int[] one = groupOf[train].trains();
        int[] other = groupOf[otherTrain].trains();
        Pair pair = new Pair(Math.min(one[0], other[0]), Math.max(one[0], other[0]));
        clashes.merge(pair, (wait + 1.0) / (one.length + other.length), Double::sum);
    }
}
