package org.pointsman.dispatcher.clash;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.state.JobConstraints;
import org.pointsman.dispatcher.state.Service;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/**
 * A service as it is booked.
 *
 * @param pinned its trains, each kept to its booked platform if it has one
 * @param free the same trains, with every platform that they may use
 * @param alone how it runs on its booked platform with the station to itself
 */
record BookedService(Service pinned, Service free, Working alone) {
    /** The train kept to its booked platform and that platform's sections, as far as it fits any. */
    static Train pin(Train train) {
        List<Platform> booked = train.platforms().stream()
                .filter(platform -> !Timetable.isPlatformChange(train, platform))
                .toList();
        return booked.isEmpty() ? train : train.toBuilder().build(booked);
    }

    /** The platform that it is booked for, or the only one that it may use; null if it has a choice. */
    @Nullable
    Platform platform() {
        for (Train train : pinned.trains()) {
            Set<Platform> wholes =
                    train.platforms().stream().map(Platform::whole).collect(Collectors.toSet());
            if (wholes.size() == 1 && train.type() != TrainType.TRANSIT) {
                return wholes.iterator().next();
            }
        }
        return null;
    }

    /**
     * The booked times as deadlines, so many seconds later. A time that a train cannot make even alone is replaced by the
     * one that it can. A train without a booked time at the end of its visit must end when it would alone.
     */
    JobConstraints deadlines(int later) {
        Map<String, JobConstraints.Deadline> deadlines = new HashMap<>();
        for (Run run : alone.runs()) {
            Train train = run.train();
            boolean endIsBooked = (train.type() == TrainType.DESTINATION ? train.arrival() : train.departure()) != null;
            deadlines.put(
                    train.id(),
                    new JobConstraints.Deadline(
                            deadline(train.arrival(), run.arrival(), later),
                            deadline(train.departure(), run.departure(), later),
                            endIsBooked ? Times.NEVER : run.end() + later));
        }
        return new JobConstraints(List.of(), 0, deadlines);
    }

    private static int deadline(@Nullable Integer booked, @Nullable Integer alone, int later) {
        return booked == null || alone == null ? Times.NEVER : Math.max(booked, alone) + later;
    }
}
