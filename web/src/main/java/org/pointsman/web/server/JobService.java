package org.pointsman.web.server;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.dispatcher.api.EngineChoice;
import org.pointsman.dispatcher.api.RepairOptions;
import org.pointsman.dispatcher.api.RepairResult;
import org.pointsman.dispatcher.criticality.Criticality;
import org.pointsman.dispatcher.criticality.CriticalityStudy;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.dispatcher.optimise.Patience;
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

/** Does the work of the stateless routes: planning, optimising, repairing, checking and reporting. It knows no HTTP. */
final class JobService {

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

    static Picture plan(JobRequest request, @Nullable StationDomain domain, Limits limits) {
        DisruptedScenario situation = request.disrupt(new DisruptedScenario(request.scenario()));
        EngineChoice engine = request.choice("engine", EngineChoice.AUTO);
        long start = System.nanoTime();
        Dispatcher dispatcher = new Dispatcher(situation.scenario(), domain);
        Solution solution = dispatcher.plan(engine, SearchAids.ALL, limits);
        long millis = millisSince(start);
        return new PictureBuilder(situation, dispatcher.idealEnds(), request.warnings())
                .solved(solution, List.of(), millis);
    }

    static Picture optimise(
            JobRequest request, @Nullable StationDomain domain, Limits limits, OptimisationLines progress) {
        Strategy strategy = request.choice("strategy", Strategy.EXACT);
        Objective objective = request.choice("objective", Objective.COST);
        DisruptedScenario situation = request.disrupt(new DisruptedScenario(request.scenario()));
        long start = System.nanoTime();
        Dispatcher dispatcher = new Dispatcher(situation.scenario(), domain);
        Solution best = dispatcher.optimise(
                strategy,
                objective,
                request.seed(),
                limits,
                better -> progress.offer(
                        better,
                        millisSince(start),
                        new PictureBuilder(situation, dispatcher.idealEnds(), request.warnings())));
        long millis = millisSince(start);
        return new PictureBuilder(situation, dispatcher.idealEnds(), request.warnings())
                .solved(best, List.of(), millis);
    }

    static Picture repair(JobRequest request, @Nullable StationDomain domain, Limits limits) {
        RepairOptions options = new RepairOptions(
                        request.choice("strategy", RepairOptions.Method.ANCHOR),
                        request.choice("engine", EngineChoice.AUTO),
                        RepairOptions.DEFAULT.changePenalty())
                .with(Patience.BRIEF);
        PlanFile old = request.plan().file();
        DisruptedScenario situation =
                request.disrupt(old.situation()).reconciled(old.situation().scenario(), old.plan(), request::warn);
        long start = System.nanoTime();
        Dispatcher dispatcher = new Dispatcher(situation.scenario(), domain);
        RepairResult repair = dispatcher.repair(old.situation().scenario(), old.plan(), options, limits);
        long millis = millisSince(start);
        return new PictureBuilder(situation, dispatcher.idealEnds(), request.warnings())
                .solved(repair.solution(), repair.changes(), millis);
    }

    static Picture check(JobRequest request) {
        return inspect(request).picture(request.warnings());
    }

    static Document report(JobRequest request) {
        Format format = request.choice("format", Format.HTML);
        PlanInspection inspection = inspect(request);
        return switch (format) {
            case HTML ->
                new Document(
                        "text/html", ReportPage.of(inspection.picture(request.warnings()), null, request.window()));
            case SVG ->
                new Document("image/svg+xml", OccupationSvg.of(inspection.picture(List.of()), request.window()));
            case CSV -> new Document("text/csv", inspection.csv());
        };
    }

    static Document criticality(JobRequest request, Limits limits) {
        Scenario scenario = request.scenario();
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

    private static PlanInspection inspect(JobRequest request) {
        GivenPlan given = request.plan();
        return new PlanInspection(given.under(request.disrupt(given.situation())));
    }

    private static long millisSince(long start) {
        return (System.nanoTime() - start) / 1_000_000;
    }
}
