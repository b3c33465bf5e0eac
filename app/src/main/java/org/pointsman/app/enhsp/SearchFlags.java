package org.pointsman.app.enhsp;

import org.jspecify.annotations.Nullable;
import org.pointsman.app.pddl.TimeSteps;
import org.pointsman.planner.general.PlannerSettings;
import org.pointsman.planner.general.PlannerSettings.HeuristicKind;
import org.pointsman.planner.general.PlannerSettings.Mode;
import org.pointsman.planner.general.PlannerSettings.Search;

/** Turns ENHSP's flags for the search and the steps of time into our settings. */
final class SearchFlags {
    private SearchFlags() {}

    private record Steps(double planning, double integration) {}

    static PlannerSettings settings(EnhspFlags flags) {
        Steps steps = steps(flags);
        String planner = flags.choice("-planner");
        if (planner.startsWith("opt-")) {
            return portfolio(Mode.OPTIMAL, steps);
        }
        boolean preset = planner.startsWith("sat-");
        if (!preset) {
            flags.disregard("-planner");
        }
        Mode mode = flags.isSet("-anytime") || flags.isSet("-autoanytime") ? Mode.ANYTIME : Mode.FIRST;
        HeuristicKind heuristic = heuristic(flags.choice("-h"));
        String algorithm = flags.choice("-s");
        Search search = search(algorithm);
        if (heuristic == null) {
            flags.disregard("-h");
        }
        if (search == Search.AUTO) {
            flags.disregard("-s");
            if (heuristic == null) {
                return portfolio(mode, steps);
            }
        }
        if (heuristic == null && preset) {
            heuristic = heuristic(planner.substring("sat-".length()));
        }
        boolean admissible = heuristic == HeuristicKind.HMAX || heuristic == HeuristicKind.BLIND;
        // ENHSP's default search is weighted A*.
        if (search == Search.AUTO && !preset && (admissible || flags.has("-wh"))) {
            search = Search.WASTAR;
        }
        double weight = search == Search.WASTAR ? weight(algorithm, flags) : 1;
        if (search == Search.WASTAR && admissible && weight <= 1) {
            // A script that asks for this counts on an optimal plan.
            return portfolio(Mode.OPTIMAL, steps);
        }
        boolean helpful = flags.choice("-ha").equals("true") || planner.equals("sat-hmrph");
        return new PlannerSettings(mode, search, heuristic, weight, helpful, steps.planning, steps.integration, true);
    }

    private static PlannerSettings portfolio(Mode mode, Steps steps) {
        return new PlannerSettings(mode, Search.AUTO, null, 1, false, steps.planning, steps.integration, true);
    }

    private static @Nullable HeuristicKind heuristic(String name) {
        return switch (name) {
            case "hadd", "hradd" -> HeuristicKind.HADD;
            case "hmax", "hrmax" -> HeuristicKind.HMAX;
            case "hmrp", "hmrph" -> HeuristicKind.HMRP;
            case "aibr" -> HeuristicKind.AIBR;
            case "blind", "blcost" -> HeuristicKind.BLIND;
            default -> null;
        };
    }

    private static Search search(String name) {
        return switch (name) {
            case "gbfs", "lazygbfs" -> Search.GBFS;
            case "wastar", "wa_star_4" -> Search.WASTAR;
            default -> Search.AUTO;
        };
    }

    private static double weight(String algorithm, EnhspFlags flags) {
        if (algorithm.equals("wa_star_4")) {
            return 4;
        }
        Double given = flags.positive("-wh");
        return given == null ? 1 : given;
    }

    /** A step that is not given is 1 where that fits the other, and else the same as the other. */
    private static Steps steps(EnhspFlags flags) {
        Double both = flags.positive("-d");
        if (both != null) {
            return new Steps(both, both);
        }
        Double planning = flags.positive("-dp");
        Double integration = flags.positive("-de");
        double step = planning != null
                ? planning
                : integration == null || TimeSteps.divides(integration, 1) ? 1 : integration;
        double finer = integration != null ? integration : TimeSteps.divides(1, step) ? 1 : step;
        TimeSteps.check(step, "-dp", finer, "-de");
        return new Steps(step, finer);
    }
}
