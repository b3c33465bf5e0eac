package org.pointsman.app.pddl;

import org.jspecify.annotations.Nullable;
import org.pointsman.app.shell.PositiveNumber;
import org.pointsman.common.input.InputException;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.planner.general.PlannerSettings;
import org.pointsman.planner.general.PlannerSettings.HeuristicKind;
import org.pointsman.planner.general.PlannerSettings.Mode;
import org.pointsman.planner.general.PlannerSettings.Search;
import picocli.CommandLine.Option;

/** The options that choose the search for a PDDL+ task. */
final class SearchOptions {
    private static final double WEIGHT = 2;

    @Option(
            names = "--search",
            paramLabel = "NAME",
            description = "For a PDDL+ task: auto (default), gbfs, wastar or astar.")
    @Nullable
    Search search;

    @Option(
            names = "--heuristic",
            paramLabel = "NAME",
            description = "For a PDDL+ task: hadd, hmax, hmrp, hres, aibr, distance or blind.")
    @Nullable
    HeuristicKind heuristic;

    @Option(
            names = "--weight",
            paramLabel = "W",
            converter = PositiveNumber.class,
            description = "The weight of the heuristic in wastar. Default: 2.")
    @Nullable
    Double weight;

    @Option(names = "--helpful", description = "For a PDDL+ task: prefer the actions of the relaxed plan.")
    boolean helpful;

    @Option(names = "--anytime", description = "For a PDDL+ task: improve the plan until the limit (default 60 s).")
    boolean anytime;

    @Option(names = "--optimal", description = "For a PDDL+ task: prove the plan best for the step.")
    boolean optimal;

    @Option(
            names = "--integration-step",
            paramLabel = "S",
            converter = PositiveNumber.class,
            description = "For a PDDL+ task: the step of integration. It divides --step, which is its default.")
    @Nullable
    Double integrationStep;

    void refuseForStation() {
        refuse(search != null, "--search", "a station");
        refuse(heuristic != null, "--heuristic", "a station");
        refuse(weight != null, "--weight", "a station");
        refuse(helpful, "--helpful", "a station");
        refuse(integrationStep != null, "--integration-step", "a station");
        if (anytime || optimal) {
            throw new InputException(
                    "",
                    (anytime ? "--anytime" : "--optimal") + " does not apply to a station",
                    "Use pointsman optimise.");
        }
    }

    PlannerSettings settings(double step, SearchAids aids) {
        refuse(heuristic != null && !aids.heuristic(), "--heuristic", "a search with --no-heuristic");
        PlannerSettings usual = PlannerSettings.of(step, aids.deltaQueue(), aids.heuristic());
        Search chosen = search != null ? search : weight != null ? Search.WASTAR : usual.search();
        refuse(weight != null && chosen != Search.WASTAR, "--weight", "a search other than wastar");
        double finer = integrationStep == null ? step : integrationStep;
        TimeSteps.check(step, "--step", finer, "--integration-step");
        return new PlannerSettings(
                optimal ? Mode.OPTIMAL : anytime ? Mode.ANYTIME : Mode.FIRST,
                helpful && chosen == Search.AUTO ? Search.GBFS : chosen,
                heuristic != null ? heuristic : usual.heuristic(),
                weight == null ? WEIGHT : weight,
                helpful,
                step,
                finer,
                aids.deltaQueue());
    }

    private static void refuse(boolean given, String option, String inputs) {
        if (given) {
            throw new InputException("", option + " does not apply to " + inputs, "Leave it out.");
        }
    }
}
