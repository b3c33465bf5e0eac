package org.pointsman.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.files.PlanWriter;
import org.pointsman.station.model.Solution;

/** A plan that has passed the rule checker. It is immutable. */
public final class Plan {
    private final DisruptedScenario situation;
    private final Solution solution;

    Plan(DisruptedScenario situation, Solution solution) {
        this.situation = situation;
        this.solution = solution;
    }

    /** {@return whether it is proven that no plan costs less} */
    public boolean isOptimal() {
        return solution.optimal();
    }

    /** {@return the weighted time in station, plus the penalties for changes of platform} */
    public long cost() {
        return solution.cost();
    }

    /** {@return a cost that no plan can undercut} */
    public long lowerBound() {
        return solution.lowerBound();
    }

    /** {@return the trains that run, in the order of the timetable} */
    public List<TrainRun> trains() {
        return solution.plan().runs().stream().map(TrainRun::new).toList();
    }

    /** {@return the ids of the trains that have no route, in the order of the timetable, each with the reason} */
    public Map<String, String> unserved() {
        Map<String, String> reasons = new LinkedHashMap<>();
        solution.plan().unserved().forEach(entry -> reasons.put(entry.train().id(), entry.reason()));
        return Collections.unmodifiableMap(reasons);
    }

    /** {@return the text of the plan file, which every command reads} */
    public String json() {
        return PlanWriter.json(situation, solution, json -> {});
    }
}
