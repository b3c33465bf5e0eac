package org.pointsman.web.picture;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the views draw of one plan. It is sent as JSON, and {@code openapi.json} describes each field. Parts of the
 * station and trains are referred to by their place in their list.
 *
 * @param plan the plan file, as text
 * @param now the moves before this time are the past
 */
public record Picture(
        Drawing station,
        Summary summary,
        List<TrainPicture> trains,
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
     * @param stated the status and the bound are the word of a plan file, and were not proven here
     * @param millis the planning time; null for a plan that was only checked
     */
    public record Summary(
            String status,
            boolean stated,
            String objective,
            long cost,
            long ideal,
            @Nullable Long bound,
            int makespan,
            @Nullable Long millis) {}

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
