package org.pointsman.web.server;

import java.util.List;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.dispatcher.api.RepairOptions;
import org.pointsman.dispatcher.api.RepairResult;
import org.pointsman.dispatcher.criticality.Criticality;
import org.pointsman.dispatcher.criticality.CriticalityStudy;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.dispatcher.optimise.Strategy;
import org.pointsman.preprocessor.encoding.StationDomain;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.files.PlanFile;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Solution;
import org.pointsman.web.page.ReportPage;
import org.pointsman.web.picture.GivenPlan;
import org.pointsman.web.picture.OccupationSvg;
import org.pointsman.web.picture.Picture;
import org.pointsman.web.picture.PictureBuilder;
import org.pointsman.web.picture.PlanInspection;
import org.pointsman.web.picture.RecordJson;
import org.pointsman.web.view.CriticalityView;

/** Does the jobs. It knows nothing of HTTP. */
final class JobService {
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
            return new Document("application/json", RecordJson.of(value));
        }
    }

    private JobService() {}

    static Picture plan(JobRequest order, Limits limits) {
        DisruptedScenario situation = order.disrupt(new DisruptedScenario(order.scenario()));
        boolean few = situation.scenario().trains().size() <= MOST_TRAINS_FOR_PDDL;
        RepairOptions.EngineKind engine =
                order.choice("engine", few ? RepairOptions.EngineKind.PDDL : RepairOptions.EngineKind.MOVES);
        long start = System.nanoTime();
        Dispatcher dispatcher = new Dispatcher(situation.scenario());
        Solution solution = engine == RepairOptions.EngineKind.PDDL
                ? dispatcher.plan(StationDomain.standard(), SearchAids.ALL, limits)
                : dispatcher.optimise(Strategy.EXACT, Objective.COST, 0, limits, first -> limits.cancel());
        long millis = millisSince(start);
        return new PictureBuilder(situation, dispatcher.idealEnds(), order.warnings())
                .solved(solution, List.of(), millis);
    }

    static Picture optimise(JobRequest order, Limits limits, ProgressStream progress) {
        Strategy strategy = order.choice("strategy", Strategy.EXACT);
        Objective objective = order.choice("objective", Objective.COST);
        DisruptedScenario situation = order.disrupt(new DisruptedScenario(order.scenario()));
        long start = System.nanoTime();
        Dispatcher dispatcher = new Dispatcher(situation.scenario());
        Solution best = dispatcher.optimise(
                strategy,
                objective,
                order.seed(),
                limits,
                better -> progress.offer(
                        better,
                        millisSince(start),
                        new PictureBuilder(situation, dispatcher.idealEnds(), order.warnings())));
        long millis = millisSince(start);
        return new PictureBuilder(situation, dispatcher.idealEnds(), order.warnings()).solved(best, List.of(), millis);
    }

    static Picture repair(JobRequest order, Limits limits) {
        RepairOptions options = new RepairOptions(
                order.choice("strategy", RepairOptions.Method.ANCHOR),
                order.choice("engine", RepairOptions.EngineKind.MOVES),
                RepairOptions.DEFAULT.changePenalty());
        PlanFile old = order.plan().file();
        DisruptedScenario situation = order.disrupt(old.situation());
        long start = System.nanoTime();
        Dispatcher dispatcher = new Dispatcher(situation.scenario());
        RepairResult repair = dispatcher.repair(old.situation().scenario(), old.plan(), options, limits);
        long millis = millisSince(start);
        return new PictureBuilder(situation, dispatcher.idealEnds(), order.warnings())
                .solved(repair.solution(), repair.changes(), millis);
    }

    static Picture check(JobRequest order) {
        return inspect(order).picture(order.warnings());
    }

    static Document report(JobRequest order) {
        Format format = order.choice("format", Format.HTML);
        PlanInspection inspection = inspect(order);
        return switch (format) {
            case HTML -> new Document("text/html", ReportPage.of(inspection.picture(order.warnings()), null));
            case SVG -> new Document("image/svg+xml", OccupationSvg.of(inspection.picture(List.of())));
            case CSV -> new Document("text/csv", inspection.csv());
        };
    }

    static Document criticality(JobRequest order, Limits limits) {
        Scenario scenario = order.scenario();
        CriticalityStudy study = new CriticalityStudy(scenario.station());
        try {
            List<Criticality> ranking = study.run(List.of(scenario.timetable()), limits);
            return new Document("application/json", new CriticalityView(ranking, 1, "").json());
        } catch (LimitException limit) {
            throw new HttpRefusal(
                    503,
                    "limit",
                    "a limit ran out after " + study.done() + " of " + study.size()
                            + " segments and platforms. Use a shorter timetable, or start the server with a greater --job-time.");
        }
    }

    private static PlanInspection inspect(JobRequest order) {
        GivenPlan given = order.plan();
        return new PlanInspection(given.under(order.disrupt(given.situation())));
    }

    private static long millisSince(long start) {
        return (System.nanoTime() - start) / 1_000_000;
    }
}
