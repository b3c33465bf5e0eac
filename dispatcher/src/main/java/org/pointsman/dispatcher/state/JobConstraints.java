package org.pointsman.dispatcher.state;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Train;

/**
 * What binds a service beyond the timetable.
 *
 * @param earlier its runs in an earlier plan; their moves before {@code now} stay as they are
 * @param changePenalty the price of each train that departs from its earlier run
 * @param deadlines by train id
 */
public record JobConstraints(List<Run> earlier, int changePenalty, Map<String, Deadline> deadlines) {
    /** The latest times at which a train may arrive at its platform, leave it, and end. */
    public record Deadline(int arrival, int departure, int end) {
        public static final Deadline NONE = new Deadline(Times.NEVER, Times.NEVER, Times.NEVER);
    }

    public static final JobConstraints NONE = new JobConstraints(List.of(), 0, Map.of());

    public @Nullable Run earlier(Train train) {
        for (Run run : earlier) {
            if (run.train().id().equals(train.id())) {
                return run;
            }
        }
        return null;
    }

    /** The price of the trains among these runs that depart from their earlier ones. */
    public long price(List<Run> runs) {
        if (changePenalty == 0) {
            return 0;
        }
        long changed = runs.stream()
                .filter(run -> earlier(run.train()) != null && !isKept(run))
                .count();
        return changed * changePenalty;
    }

    private boolean isKept(Run run) {
        Run old = requireNonNull(earlier(run.train()));
        return old.moves().equals(run.moves()) && Objects.equals(old.platform(), run.platform());
    }
}
