package org.pointsman.dispatcher.guidance;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.planner.driver.GuidedSearch;
import org.pointsman.planner.driver.TaskPlanner;
import org.pointsman.planner.general.PlannerSettings;
import org.pointsman.planner.search.AStar;
import org.pointsman.planner.search.SearchResult;
import org.pointsman.planner.search.SearchSettings;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.planner.task.GroundPlan;
import org.pointsman.planner.task.GroundTask;

/** A* on an encoded station task, steered by the train heuristic of a heuristics file. */
public record HeuristicFileSearch(Source file, SearchAids aids) implements GuidedSearch {
    /** The planner's options for a task, which is guided if it comes with a heuristics file. */
    public static TaskPlanner.Options options(@Nullable Source file, PlannerSettings settings, SearchAids aids) {
        return new TaskPlanner.Options(file == null ? null : new HeuristicFileSearch(file, aids), settings);
    }

    public static TaskPlanner.Options options(@Nullable Source file, double step, SearchAids aids) {
        return options(file, PlannerSettings.of(step, aids.deltaQueue(), aids.heuristic()), aids);
    }

    @Override
    public @Nullable GroundPlan search(
            GroundTask task, double step, Limits limits, SearchStatistics statistics, Warnings warnings) {
        Guidance guidance = HeuristicFile.read(file, task, warnings);
        for (int width = guidance.firstWidth(); ; width *= 2) {
            SearchSettings settings = guidance.settings(aids, width, Double.POSITIVE_INFINITY, List.of());
            SearchResult result = AStar.search(task, settings.withStep(step), limits, statistics);
            if (result.plan() != null || !result.anyCut()) {
                return result.plan();
            }
        }
    }

    @Override
    public void checkAnchoringAllowed() {
        if (HeuristicFile.followsActions(file)) {
            throw new InputException(
                    file.name(),
                    "this guidance cannot follow steps that --keep anchors",
                    "Repair the station's own plan instead.");
        }
    }
}
