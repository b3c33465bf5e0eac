package org.pointsman.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.files.PlanWriter;
import org.pointsman.station.model.Solution;
import org.pointsman.station.model.Train;
import org.pointsman.station.rules.Figures;

/** A plan that has passed the rule checker. It is immutable. */
public final class Plan {
    private final DisruptedScenario situation;
    private final Solution solution;

    Plan(DisruptedScenario situation, Solution solution) {
        this.situation = situation;
        this.solution = solution;
    }

    /** {@return whether it is proven that no plan costs less or, with an edited domain, has a lower {@link #metric}} */
    public boolean isOptimal() {
        return solution.metric() == null
                ? solution.lowerBound() >= solution.cost()
                : solution.optimal() && solution.stability() == null;
    }

    /** {@return what an edited domain charges for the plan, which is then what was minimised; otherwise the cost} */
    public long metric() {
        Long metric = solution.metric();
        return metric == null ? solution.cost() : metric;
    }

    /** {@return whether it is proven that no plan has a lower cost plus penalty for the trains that a repair changes} */
    public boolean isBestRepair() {
        return solution.optimal();
    }

    /** {@return how many trains miss their booked arrival or departure} */
    public int trainsLate() {
        return Figures.of(situation.scenario(), solution.plan()).trainsLate();
    }

    /** {@return the seconds by which they do so, counting for each train the greater of the two} */
    public long lateness() {
        return Figures.of(situation.scenario(), solution.plan()).lateness();
    }

    /** {@return the ids of the trains that the planner has cancelled, in the order of the timetable} */
    public List<String> cancelled() {
        return solution.plan().cancelled().stream().map(Train::id).toList();
    }

    /** {@return the weighted time in station, plus all penalties that the timetable sets} */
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
