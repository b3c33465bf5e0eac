package org.pointsman.web.picture;

import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.json.JsonValue;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.files.PlanFile;
import org.pointsman.station.files.PlanReader;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Scenario;

/**
 * A plan that was read from a file, with what the file claims of its quality. The claims are not checked here.
 *
 * @param bound the stated lower bound on the objective
 */
public record GivenPlan(PlanFile file, Objective objective, boolean optimal, @Nullable Long bound) {

    /** Reads a plan file, or a PDDL+ plan such as ENHSP prints. */
    public static GivenPlan read(Source source, Scenario undisturbed, Warnings warnings) {
        if (source.text().stripLeading().startsWith("{") || source.name().endsWith(".json")) {
            return read(JsonValue.parse(source), undisturbed, warnings);
        }
        Plan plan = new PlanText(undisturbed).read(source);
        return unrated(new PlanFile(new DisruptedScenario(undisturbed), plan, null));
    }

    public static GivenPlan read(JsonValue root, Scenario undisturbed, Warnings warnings) {
        PlanFile file = PlanReader.read(root, undisturbed, warnings);
        JsonValue bound = root.find("lowerBound");
        return new GivenPlan(
                file,
                says(root, "objective", "makespan") ? Objective.MAKESPAN : Objective.COST,
                says(root, "status", "optimal"),
                bound == null || !bound.isNumber() ? null : (long) bound.number());
    }

    public DisruptedScenario situation() {
        return file.situation();
    }

    /** The same moves after a further disruption, about which the file says nothing. */
    public GivenPlan under(DisruptedScenario later) {
        return later.equals(situation()) ? this : unrated(file.under(later));
    }

    private static GivenPlan unrated(PlanFile file) {
        return new GivenPlan(file, Objective.COST, false, null);
    }

    private static boolean says(JsonValue root, String field, String word) {
        JsonValue value = root.find(field);
        return value != null && value.isText() && value.text().equals(word);
    }
}
