package org.pointsman.app.server;

import java.util.List;
import org.pointsman.app.page.ReportPage;
import org.pointsman.app.picture.GivenPlan;
import org.pointsman.app.picture.Inspection;
import org.pointsman.app.picture.Json;
import org.pointsman.app.picture.OccupationSvg;
import org.pointsman.app.picture.Painter;
import org.pointsman.app.picture.Picture;
import org.pointsman.app.view.CriticalityView;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.dispatcher.api.Repair;
import org.pointsman.dispatcher.api.RepairOptions;
import org.pointsman.dispatcher.criticality.Criticality;
import org.pointsman.dispatcher.criticality.CriticalityStudy;
import org.pointsman.dispatcher.guidance.Aids;
import org.pointsman.dispatcher.optimise.Strategy;
import org.pointsman.preprocessor.encoding.StationDomain;
import org.pointsman.preprocessor.files.PlanFile;
import org.pointsman.preprocessor.files.Situation;
import org.pointsman.preprocessor.model.Objective;
import org.pointsman.preprocessor.model.Scenario;
import org.pointsman.preprocessor.model.Solution;

/** Does the jobs. It knows nothing of HTTP. */
final class Desk {
    /** Beyond this the PDDL+ engine keeps a dispatcher waiting, so the move search's first plan is the default. */
    private static final int MOST_TRAINS_FOR_PDDL = 60;

    /** The forms of a report. */
    enum Format {
        HTML,
        SVG,
        CSV
    }

    /** A finished answer. */
    record Document(String type, String text) {
        static Document json(Object value) {
            return new Document("application/json", Json.of(value));
        }
    }

    private Desk() {}

    static Picture plan(Order order, Limits limits) {
        Situation situation = order.disrupt(new Situation(order.scenario()));
        boolean few = situation.scenario().trains().size() <= MOST_TRAINS_FOR_PDDL;
        RepairOptions.EngineKind engine =
                order.choice("engine", few ? RepairOptions.EngineKind.PDDL : RepairOptions.EngineKind.MOVES);
        long start = System.nanoTime();
        Dispatcher dispatcher = new Dispatcher(situation.scenario());
        Solution solution = engine == RepairOptions.EngineKind.PDDL
                ? dispatcher.plan(StationDomain.standard(), Aids.ALL, limits)
                : dispatcher.optimise(Strategy.EXACT, Objective.COST, 0, limits, first -> limits.cancel());
        long millis = millisSince(start);
        return new Painter(situation, dispatcher.idealEnds(), order.warnings()).solved(solution, List.of(), millis);
    }

    static Picture optimise(Order order, Limits limits, Progress progress) {
        Strategy strategy = order.choice("strategy", Strategy.EXACT);
        Objective objective = order.choice("objective", Objective.COST);
        Situation situation = order.disrupt(new Situation(order.scenario()));
        long start = System.nanoTime();
        Dispatcher dispatcher = new Dispatcher(situation.scenario());
        Solution best = dispatcher.optimise(
                strategy,
                objective,
                order.seed(),
                limits,
                better -> progress.offer(
                        better, millisSince(start), new Painter(situation, dispatcher.idealEnds(), order.warnings())));
        long millis = millisSince(start);
        return new Painter(situation, dispatcher.idealEnds(), order.warnings()).solved(best, List.of(), millis);
    }

    static Picture repair(Order order, Limits limits) {
        RepairOptions options = new RepairOptions(
                order.choice("strategy", RepairOptions.Method.ANCHOR),
                order.choice("engine", RepairOptions.EngineKind.MOVES),
                RepairOptions.DEFAULT.changePenalty());
        PlanFile old = order.plan().file();
        Situation situation = order.disrupt(old.situation());
        long start = System.nanoTime();
        Dispatcher dispatcher = new Dispatcher(situation.scenario());
        Repair repair = dispatcher.repair(old.situation().scenario(), old.plan(), options, limits);
        long millis = millisSince(start);
        return new Painter(situation, dispatcher.idealEnds(), order.warnings())
                .solved(repair.solution(), repair.changes(), millis);
    }

    static Picture check(Order order) {
        return inspect(order).picture(order.warnings());
    }

    static Document report(Order order) {
        Format format = order.choice("format", Format.HTML);
        Inspection inspection = inspect(order);
        return switch (format) {
            case HTML -> new Document("text/html", ReportPage.of(inspection.picture(order.warnings()), null));
            case SVG -> new Document("image/svg+xml", OccupationSvg.of(inspection.picture(List.of())));
            case CSV -> new Document("text/csv", inspection.csv());
        };
    }

    static Document criticality(Order order, Limits limits) {
        Scenario scenario = order.scenario();
        CriticalityStudy study = new CriticalityStudy(scenario.station());
        try {
            List<Criticality> ranking = study.run(List.of(scenario.timetable()), limits);
            return new Document("application/json", new CriticalityView(ranking, 1, "").json());
        } catch (LimitException limit) {
            throw new Refusal(
                    503,
                    "limit",
                    "a limit ran out after " + study.done() + " of " + study.size()
                            + " segments and platforms. Use a shorter timetable, or start the server with a greater --job-time.");
        }
    }

    private static Inspection inspect(Order order) {
        GivenPlan given = order.plan();
        return new Inspection(given.under(order.disrupt(given.situation())));
    }

    private static long millisSince(long start) {
        return (System.nanoTime() - start) / 1_000_000;
    }
}
