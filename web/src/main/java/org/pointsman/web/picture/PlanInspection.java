package org.pointsman.web.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pointsman.common.text.Wording;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Solution;
import org.pointsman.station.model.Train;
import org.pointsman.station.rules.Figures;
import org.pointsman.station.rules.RuleChecker;
import org.pointsman.station.rules.Violation;
import org.pointsman.web.view.SolutionView;

/** Checks a plan that was read from a file, and works out its figures, whether or not it keeps the rules. */
public final class PlanInspection {
    private static final int MOST_VIOLATIONS = 2000;

    private final GivenPlan given;
    private final Scenario scenario;
    /** The scenario without its blocks and holds. Delay is measured against what a train could do there. */
    private final Scenario open;

    private final Admission admission;
    private final Solution solution;

    public PlanInspection(GivenPlan given) {
        this.given = given;
        scenario = given.situation().scenario();
        open = new Scenario(scenario.station(), scenario.timetable());
        admission = new Admission(new CompiledStation(open));
        Plan whole = given.file().plan();
        Plan plan = new Plan(
                whole.runs().stream().filter(run -> !run.moves().isEmpty()).toList(),
                whole.unserved(),
                whole.cancelled());
        Figures figures = Figures.of(scenario, plan);
        long bound = given.bound() == null ? 0 : given.bound();
        solution = new Solution(
                plan, given.objective(), given.optimal(), figures.cost(), ideal(plan), bound, figures.makespan());
    }

    /** Its figures, which are those of a valid plan only if the rule checker accepts it. */
    public Solution solution() {
        return solution;
    }

    public Picture picture(List<String> warnings) {
        List<Picture.Fault> faults = faults();
        boolean valid = faults.isEmpty();
        Picture.Summary summary = Picture.Summary.of(
                given.situation(),
                solution,
                valid ? (given.optimal() ? "optimal" : "feasible") : "invalid",
                valid && (given.optimal() || given.bound() != null),
                valid ? given.bound() : null,
                null);
        return new PictureBuilder(given.situation(), admission.ideal().ends(), warnings)
                .picture(solution, summary, faults, List.of(), PictureBuilder.planFile(given.situation(), solution));
    }

    /** The table that {@code plan} writes. */
    public String csv() {
        return new SolutionView(given.situation(), new Dispatcher(open), solution, "").csv();
    }

    private long ideal(Plan plan) {
        Stream<Train> served =
                plan.runs().stream().filter(run -> !run.stranded()).map(Run::train);
        return admission
                .ideal()
                .cost(Stream.concat(served, plan.cancelled().stream()).toList());
    }

    private List<Picture.Fault> faults() {
        List<Violation> violations = RuleChecker.check(scenario, given.file().plan());
        List<Picture.Fault> faults = new ArrayList<>(violations.stream()
                .limit(MOST_VIOLATIONS)
                .map(PlanInspection::fault)
                .toList());
        Long claimed = given.file().claimedCost();
        if (violations.size() > MOST_VIOLATIONS) {
            faults.add(remark("and " + Wording.count(violations.size() - MOST_VIOLATIONS, "more violation")));
        } else if (claimed != null
                && claimed != solution.cost()
                && violations.stream().noneMatch(Violation.Fault.class::isInstance)) {
            faults.add(remark("the plan claims a cost of " + claimed + ", but its cost is " + solution.cost()));
        }
        return faults;
    }

    private static Picture.Fault fault(Violation violation) {
        List<String> trains = violation.trains().stream().map(Train::id).toList();
        if (violation instanceof Violation.Conflict conflict) {
            return new Picture.Fault(
                    trains, conflict.segment().index(), conflict.from(), conflict.until(), conflict.message());
        } else if (violation instanceof Violation.OutageUse use) {
            return new Picture.Fault(trains, use.segment().index(), use.from(), use.until(), use.message());
        }
        return new Picture.Fault(trains, null, null, null, violation.message());
    }

    private static Picture.Fault remark(String message) {
        return new Picture.Fault(List.of(), null, null, null, message);
    }
}
