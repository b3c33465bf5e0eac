package org.pointsman.app.view;

import org.pointsman.app.text.Wording;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.preprocessor.files.PlanWriter;
import org.pointsman.preprocessor.files.Situation;
import org.pointsman.preprocessor.model.Objective;
import org.pointsman.preprocessor.model.Run;
import org.pointsman.preprocessor.model.Solution;
import org.pointsman.preprocessor.model.Times;

/**
 * A station's plan.
 *
 * @param work what finding it took, for the summary line
 */
public record SolutionView(Situation situation, Dispatcher dispatcher, Solution solution, String work) implements View {
    /** Whether no train is unserved or stranded. */
    public boolean servesAll() {
        return served() == situation.scenario().trains().size();
    }

    @Override
    public String readable() {
        TrainRows rows = rows();
        String omissions = rows.omissions();
        return rows.table().text() + (omissions.isEmpty() ? "" : "\n" + omissions) + "\n" + summary() + "\n";
    }

    @Override
    public String json() {
        return PlanWriter.json(situation, solution, json -> {});
    }

    @Override
    public String csv() {
        return rows().records().csv();
    }

    /** As a plan of the task that {@code encode} writes. */
    @Override
    public String txt() {
        return PddlPrinter.print(dispatcher.toPddl(solution.plan()));
    }

    TrainRows rows() {
        return new TrainRows(situation.scenario(), solution.plan(), dispatcher.idealEnds());
    }

    private int served() {
        int served = 0;
        for (Run run : solution.plan().runs()) {
            served += run.stranded() ? 0 : 1;
        }
        return served;
    }

    String summary() {
        String trains = (servesAll() ? "" : served() + " of ")
                + Wording.count(situation.scenario().trains().size(), "train");
        String bound = solution.objective() == Objective.COST
                ? Long.toString(solution.lowerBound())
                : Times.clock((int) solution.lowerBound());
        int buffer = situation.scenario().buffer();
        return (solution.optimal() ? "optimal" : "feasible")
                + (buffer == 0 ? "" : " among plans with a buffer of " + buffer + " s") + ": " + trains + ", cost "
                + solution.cost()
                + ", ideal " + solution.ideal() + ", delay " + solution.delay()
                + ", quality " + Wording.decimal(solution.quality(), 3) + ", bound " + bound
                + ", makespan " + Times.clock(solution.makespan()) + ", " + work;
    }
}
