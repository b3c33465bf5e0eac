package org.pointsman.web.view;

import org.pointsman.common.text.Wording;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.files.PlanWriter;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Solution;
import org.pointsman.station.rules.Figures;

/**
 * A station's plan.
 *
 * @param work what finding it took, for the summary line
 */
public record SolutionView(DisruptedScenario situation, Dispatcher dispatcher, Solution solution, String work)
        implements View {
    /** Whether no train is unserved or stranded. A train that the plan cancels is a result, not a failure. */
    public boolean servesAll() {
        return served() + solution.plan().cancelled().size()
                == situation.scenario().trains().size();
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

    public TrainRows rows() {
        return new TrainRows(situation.scenario(), solution.plan(), dispatcher.idealEnds());
    }

    /** Rounded up, so that only a proof shows no gap. */
    public static String gap(Solution solution) {
        return "gap " + Wording.decimal(Math.ceil(1000 * solution.gap()) / 10, 1) + "% of the delay";
    }

    private int served() {
        int served = 0;
        for (Run run : solution.plan().runs()) {
            served += run.stranded() ? 0 : 1;
        }
        return served;
    }

    /** Two lines: what passengers notice, then the figures of the search. */
    public String summary() {
        int lost = situation.disruption().cancelledTrains().size();
        String punctuality = Figures.of(situation.scenario(), solution.plan()).punctuality(lost);
        String trains = (served() == situation.scenario().trains().size() ? "" : served() + " of ")
                + Wording.count(situation.scenario().trains().size(), "train");
        String bound = solution.objective() == Objective.COST
                ? Long.toString(solution.lowerBound())
                : Times.clock((int) solution.lowerBound());
        int buffer = situation.scenario().buffer();
        Solution.Stability stability = solution.stability();
        boolean qualified = stability != null && solution.optimal() && solution.lowerBound() < solution.cost();
        return punctuality + "\n" + (solution.optimal() ? "optimal" : "feasible")
                + (stability != null && qualified ? " with a change penalty of " + stability.changePenalty() : "")
                + (buffer == 0 ? "" : " among plans with a buffer of " + buffer + " s")
                + (solution.metric() == null ? "" : " for the edited domain") + ": " + trains
                + (solution.metric() == null ? "" : ", metric " + solution.metric()) + ", cost "
                + solution.cost()
                + ", ideal " + solution.ideal() + ", delay " + solution.delay()
                + ", quality " + Wording.decimal(solution.quality(), 3) + ", bound " + bound
                + (solution.optimal() || solution.objective() != Objective.COST || solution.metric() != null
                        ? ""
                        : ", " + gap(solution))
                + ", makespan " + Times.clock(solution.makespan()) + ", " + work;
    }
}
