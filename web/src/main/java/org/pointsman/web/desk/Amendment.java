package org.pointsman.web.desk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.text.Wording;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.api.EngineChoice;
import org.pointsman.dispatcher.api.RepairOptions;
import org.pointsman.dispatcher.optimise.Patience;
import org.pointsman.dispatcher.repair.ChangeAnalysis;
import org.pointsman.dispatcher.repair.OldPlan;
import org.pointsman.preprocessor.encoding.StationDomain;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.files.PlanFile;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Solution;
import org.pointsman.station.model.Train;
import org.pointsman.station.rules.RuleChecker;
import org.pointsman.station.rules.Violation;
import org.pointsman.web.picture.GivenPlan;
import org.pointsman.web.picture.Picture;
import org.pointsman.web.picture.PictureBuilder;
import org.pointsman.web.picture.PlanInspection;

/**
 * Incidents that the plan has not been repaired for yet.
 *
 * @param base the plan to start from
 * @param situation the scenario under all the incidents
 */
record Amendment(Outcome base, IncidentList incidents, DisruptedScenario situation, List<String> warnings) {
    static Amendment of(Outcome base, IncidentList incidents, @Nullable Integer now, List<String> warnings) {
        DisruptedScenario stated = incidents.situation(base.day().scenario(), now);
        List<String> notes = new ArrayList<>(warnings);
        DisruptedScenario situation =
                stated.reconciled(base.situation().scenario(), base.plan(), warning -> notes.add(warning.toString()));
        // A report can imply changes to other trains. They become incidents too, so that the next event keeps them.
        List<Incident> implied = situation.disruption().equals(stated.disruption())
                ? List.of()
                : News.added(stated.disruption(), situation.disruption(), "implied");
        return new Amendment(base, implied.isEmpty() ? incidents : incidents.add(implied, now), situation, notes);
    }

    /**
     * Adds news to the incidents of a plan.
     *
     * @param replaced the incident that the news is a correction of
     * @param clock the desk's time, which the news can only move forward
     */
    static Amendment of(Outcome base, News news, @Nullable Incident replaced, @Nullable Integer clock) {
        List<String> warnings = new ArrayList<>(news.warnings());
        Integer now = later(clock, news.now());
        if (now != null && news.now() != null && news.now() < now) {
            warnings.add("The disruption is dated " + Times.clock(news.now()) + ", but it is " + Times.clock(now)
                    + " already. The later time holds: only a report changes the past.");
        }
        for (Incident incident : news.incidents()) {
            Integer seen = later(News.time(incident.content(), "arrived"), News.time(incident.content(), "departed"));
            if (seen != null && now != null && seen > now) {
                throw new InputException(
                        "",
                        "a report says what happened at " + Times.clock(seen) + ", but it is only " + Times.clock(now),
                        "Correct the time or the clock. State a forecast as a delay.");
            }
            Integer from = incident.kind().equals("blocked") ? News.time(incident.content(), "from") : null;
            boolean unchanged = replaced != null && Objects.equals(from, News.time(replaced.content(), "from"));
            if (from != null && now != null && from < now && !unchanged) {
                warnings.add("The closure is to begin at " + Times.clock(from) + ", but it is " + Times.clock(now)
                        + " already. It holds from now on, and trains that are on that track clear it first.");
            }
        }
        // A closure that is merely extended has been in force since it was first entered.
        boolean continued = replaced != null && replaced.kind().equals("blocked") && !replaced.lifted();
        // As in a merged disruption, changing a cancelled train reinstates it.
        Set<String> changed = news.incidents().stream()
                .filter(incident -> incident.kind().equals("trains"))
                .flatMap(incident -> incident.trains().stream())
                .collect(Collectors.toSet());
        List<Incident> ended = base.incidents().all().stream()
                .filter(incident -> incident.equals(replaced)
                        || (incident.kind().equals("cancel") && changed.containsAll(incident.trains())))
                .toList();
        IncidentList incidents = base.incidents()
                .exchange(ended, List.of())
                .add(news.incidents(), replaced != null && continued ? replaced.at() : now);
        return of(base, incidents, now, warnings);
    }

    static @Nullable Integer later(@Nullable Integer one, @Nullable Integer other) {
        return one == null || (other != null && other > one) ? other : one;
    }

    PlanSearch.Task repair(int changePenalty, @Nullable StationDomain domain) {
        return repair(UnaryOperator.identity(), changePenalty, domain);
    }

    /** {@code repricing} may change what a train costs, for this search alone. Its plans then need {@link #appraise}. */
    PlanSearch.Task repair(UnaryOperator<Train> repricing, int changePenalty, @Nullable StationDomain domain) {
        // The old scenario is repriced too, or the repair would take those trains for changed ones.
        Scenario before = repriced(base.situation().scenario(), repricing);
        Scenario after = repriced(situation.scenario(), repricing);
        Plan plan = base.plan().under(before.timetable());
        RepairOptions options = new RepairOptions(
                RepairOptions.Method.ANCHOR,
                domain == null ? EngineChoice.MOVES : EngineChoice.PDDL,
                changePenalty,
                Patience.UNTIL_STAGNANT,
                0);
        return (limits, listener) -> base.day()
                .dispatcher(after, domain)
                .repair(before, plan, options, limits, better -> listener.accept(better.solution()))
                .solution();
    }

    private static Scenario repriced(Scenario scenario, UnaryOperator<Train> repricing) {
        List<Train> trains = scenario.trains().stream().map(repricing).toList();
        return new Scenario(scenario.station(), scenario.timetable().withTrains(trains), scenario.restrictions());
    }

    /** Describes a plan for this situation. Throws if a train was put on a platform that it cannot use. */
    Outcome outcome(Solution solution, long millis) {
        Scenario scenario = situation.scenario();
        OldPlan old = new OldPlan(base.situation().scenario(), base.plan(), scenario);
        List<Picture.ChangedTrain> changes =
                PictureBuilder.changed(ChangeAnalysis.of(scenario, base.plan(), old, solution.plan()));
        List<String> notes = new ArrayList<>(warnings);
        Outcome outcome = new Outcome(base.day(), incidents, situation, solution, changes, notes, millis);
        Map<String, String> lost = outcome.lost();
        lost.keySet().removeAll(base.lost().keySet());
        refuseUnreachable(lost);
        if (!lost.isEmpty()) {
            notes.add(Wording.count(lost.size(), "train") + " can no longer run: " + String.join(", ", lost.keySet())
                    + ".");
        }
        return outcome;
    }

    /** Checks a plan that was made for other prices, or by someone else, and works out its figures here. */
    Solution appraise(Plan plan) {
        Plan here = plan.under(situation.scenario().timetable());
        List<Violation> violations = RuleChecker.check(situation.scenario(), here);
        if (!violations.isEmpty()) {
            throw new InputException(
                    "",
                    "the plan does not fit the desk's day: " + violations.get(0).message(),
                    "Use a valid plan for this timetable and these incidents.");
        }
        return new PlanInspection(new GivenPlan(new PlanFile(situation, here, null), Objective.COST, false, null))
                .solution();
    }

    private void refuseUnreachable(Map<String, String> lost) {
        Set<String> booked =
                base.situation().scenario().trains().stream().map(Train::id).collect(Collectors.toSet());
        for (Incident incident : incidents.all()) {
            boolean pins =
                    incident.kind().equals("trains") && incident.content().findValue("platforms") != null;
            for (String train :
                    pins && incident.id() > base.incidents().lastId() ? incident.trains() : List.<String>of()) {
                if (lost.containsKey(train) && booked.contains(train)) {
                    throw new DeskRefusal(
                            DeskRefusal.Reason.UNREACHABLE,
                            "train " + train + " cannot use that platform: " + lost.get(train)
                                    + ". Choose another platform, or cancel the train.");
                }
            }
        }
    }
}
