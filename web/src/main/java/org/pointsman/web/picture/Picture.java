package org.pointsman.web.picture;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.text.Wording;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.model.Solution;
import org.pointsman.station.rules.Figures;

/**
 * All that the views draw of one plan. It is sent as JSON, and {@code openapi.json} describes each field. Parts of the
 * station and trains are referred to by their place in their list.
 *
 * @param plan the plan file, as text
 * @param cancelled the trains that the disruption has taken out of the timetable
 * @param now the moves before this time are the past
 */
public record Picture(
        Drawing station,
        Summary summary,
        List<TrainPicture> trains,
        List<TrainPicture> cancelled,
        List<Link> connections,
        List<Occupation> occupations,
        List<Outage> outages,
        List<Fault> violations,
        List<ChangedTrain> changes,
        @Nullable Integer now,
        String plan,
        List<String> warnings) {

    /**
     * The plan's figures.
     *
     * @param status {@code optimal}, {@code feasible} or {@code invalid}
     * @param stated the status and the bound were read from a plan file, and were not proven here
     * @param lateness the seconds by which trains miss their booked times, in all
     * @param cancelled by the plan or by the disruption
     * @param millis the planning time; null for a plan that was only checked
     */
    public record Summary(
            int trainsLate,
            long lateness,
            int platformChanges,
            int cancelled,
            int brokenConnections,
            String status,
            boolean stated,
            String objective,
            long cost,
            long ideal,
            @Nullable Long bound,
            int makespan,
            @Nullable Long millis) {
        static Summary of(
                DisruptedScenario situation,
                Solution solution,
                String status,
                boolean stated,
                @Nullable Long bound,
                @Nullable Long millis) {
            Figures figures = Figures.of(situation.scenario(), solution.plan());
            return new Summary(
                    figures.trainsLate(),
                    figures.lateness(),
                    figures.platformChanges(),
                    figures.cancelled() + PictureBuilder.withdrawn(situation).size(),
                    figures.brokenConnections().size(),
                    status,
                    stated,
                    Wording.lowerCase(solution.objective()),
                    solution.cost(),
                    solution.ideal(),
                    bound,
                    solution.makespan(),
                    millis);
        }
    }

    /** A connection, and whether the plan breaks it. */
    public record Link(String from, String to, int minTime, boolean broken) {}

    /** Track that is out of use. */
    public record Outage(String subject, List<Integer> segments, int from, int until) {}

    /** A broken rule. Only a conflict or the use of blocked track has a segment and an interval. */
    public record Fault(
            List<String> trains,
            @Nullable Integer segment,
            @Nullable Integer from,
            @Nullable Integer until,
            String message) {}

    /** What a repair has done to a train. */
    public record ChangedTrain(
            String id,
            String change,
            @Nullable String oldPlatform,
            @Nullable String newPlatform,
            @Nullable Integer addedDelay,
            String cause) {}
}
