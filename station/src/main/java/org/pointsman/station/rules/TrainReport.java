package org.pointsman.station.rules;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;

/**
 * One run as a dispatcher reads it.
 *
 * @param arrival at its platform; null for a transit, an origin and a train that does not get there
 * @param departure from its platform; null for a transit, a destination and a train that does not leave it
 * @param end {@link Times#NEVER} for a stranded train
 */
public record TrainReport(Run run, @Nullable Integer arrival, @Nullable Integer departure, int end, List<Wait> waits) {
    public TrainReport {
        waits = List.copyOf(waits);
    }

    /** A report for each run, in the plan's order. */
    public static List<TrainReport> of(Scenario scenario, Plan plan) {
        PlanIndex index = new PlanIndex(scenario, plan);
        WaitFinder waits = new WaitFinder(index);
        List<TrainReport> reports = new ArrayList<>();
        for (Run run : index.runs()) {

            reports.add(new TrainReport(
                    run, run.arrival(), run.departure(), run.stranded() ? Times.NEVER : run.end(), waits.of(run)));
        }
        return List.copyOf(reports);
    }

    /** The seconds of all its waits. */
    public int waited() {
        return waits.stream().mapToInt(Wait::duration).sum();
    }
}
