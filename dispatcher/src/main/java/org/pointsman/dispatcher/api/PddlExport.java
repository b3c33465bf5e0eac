package org.pointsman.dispatcher.api;

import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.guidance.HeuristicFile;
import org.pointsman.dispatcher.guidance.TaskScope;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.planner.task.TaskExport;
import org.pointsman.preprocessor.encoding.Encoding;
import org.pointsman.preprocessor.encoding.PddlNames;
import org.pointsman.preprocessor.encoding.PlanTranslator;
import org.pointsman.preprocessor.encoding.StationDomain;
import org.pointsman.station.model.Plan;

/** States a subproblem and its plans in PDDL+, for other planners and validators. */
final class PddlExport {
    private PddlExport() {}

    static TaskFiles task(Subproblem problem, StationDomain domain, boolean fromFirstTrain, Limits limits) {
        Encoding encoding =
                Encoding.of(domain, TaskScope.of(problem), problem.compiled().routes(), fromFirstTrain, limits);
        LiftedTask grounded = TaskExport.withClosingAction(encoding.task(), "in-station-grounded");
        return new TaskFiles(
                PddlPrinter.print(grounded.domain()),
                PddlPrinter.print(grounded.problem()),
                HeuristicFile.write(problem, encoding.timeZero()));
    }

    static PddlPlan plan(Subproblem problem, Plan plan) {
        Encoding.Subject subject = TaskScope.of(problem);
        return new PlanTranslator(subject.scenario(), new PddlNames(subject.scenario()))
                .unanchored(plan, subject)
                .flattened()
                .toPddl();
    }
}
