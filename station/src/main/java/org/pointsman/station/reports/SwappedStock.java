package org.pointsman.station.reports;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainStatus;

/** Finds the origins whose reports show that they do not leave with the stock that the timetable gives them. */
final class SwappedStock {
    private SwappedStock() {}

    /** Takes trains that are linked by stock, and their runs as they are reported. */
    static List<Train> among(List<Train> group, Restrictions restrictions, Map<String, Run> runs) {
        long platforms = group.stream()
                .map(train -> reportedPlatform(restrictions.report(train), runs.get(train.id())))
                .filter(Objects::nonNull)
                .map(Platform::whole)
                .distinct()
                .count();
        return group.stream()
                .filter(train -> train.isFormed() && (platforms > 1 || leftTooSoon(train, group, restrictions, runs)))
                .toList();
    }

    private static @Nullable Platform reportedPlatform(TrainStatus report, @Nullable Run run) {
        return report.platform() == null && report.isSeen() && run != null ? run.platform() : report.platform();
    }

    /** Whether it has left before its stock is reported to arrive, or a portion ahead of it to leave. */
    private static boolean leftTooSoon(
            Train train, List<Train> group, Restrictions restrictions, Map<String, Run> runs) {
        Integer departed = restrictions.report(train).departed();
        if (departed == null) {
            return false;
        }
        for (Train other : group) {
            TrainStatus report = restrictions.report(other);
            boolean ahead = other.earliest() < train.earliest() && !Collections.disjoint(other.stock(), train.stock());
            Integer time = ahead ? report.departed() : report.arrived();
            if ((ahead || train.stock().contains(other.id()))
                    && (time == null ? report.delay() != null || !runs.containsKey(other.id()) : time > departed)) {
                return true;
            }
        }
        return false;
    }
}
