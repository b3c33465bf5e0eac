package org.pointsman.station.reports;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainStatus;
import org.pointsman.station.rules.RuleChecker;
import org.pointsman.station.rules.Violation;

/**
 * One round of conclusions from a disruption about trains that it does not name. A conclusion can lead to another, so
 * the caller applies them and asks again until there are none.
 */
public final class Implications {
    private final Scenario before;
    private final Scenario scenario;
    private final Restrictions restrictions;
    private final Warnings warnings;
    private final Conclusions conclusions;

    /**
     * Draws the conclusions for a plan that was valid in {@code before}, which has since become {@code scenario}.
     *
     * @param live whether reports come from a feed. Nobody can correct those, so where they contradict a turnround, the
     *     stock is taken to have been swapped.
     */
    public Implications(Scenario before, Plan plan, Scenario scenario, boolean live, Warnings warnings) {
        this.before = before;
        this.scenario = scenario;
        this.restrictions = scenario.restrictions();
        this.warnings = warnings;
        conclusions = new Conclusions(ReportedRuns.of(before.restrictions(), plan, scenario), restrictions, warnings);
        boolean hasNews = !restrictions.reports().equals(before.restrictions().reports());

        // Each step runs only if the earlier ones found nothing, because what they find changes the runs.
        StockImplications stock = new StockImplications(scenario, conclusions);
        stock.findFailedGuesses();
        // A feed may also bring back a train that it had cancelled, without any report.
        if ((hasNews || live) && conclusions.isEmpty()) {
            stock.followReports(live);
        }
        OrderImplications order = new OrderImplications(scenario, conclusions);
        if (hasNews && conclusions.isEmpty()) {
            order.findImpossibleMoves();
        }
        if (conclusions.isEmpty()) {
            order.findOvertaken(plan, before.restrictions());
        }
    }

    /** The further reports, by train id. */
    public Map<String, TrainStatus> reports() {
        return conclusions.reports;
    }

    /** The ids of the origins whose guessed stock will not come, or that a feed shows to have other stock. */
    public List<String> fromYard() {
        return conclusions.fromYard;
    }

    /** Warns of each unreported train that the plan has on track where a newly reported one was at the time. */
    public void warnOfOverlaps() {
        Set<String> news = new HashSet<>();
        restrictions.reports().forEach((id, report) -> {
            if (report.isSeen()
                    && !report.equals(before.restrictions().reports().get(id))) {
                news.add(id);
            }
        });
        if (news.isEmpty()) {
            return;
        }
        Scenario unreported = new Scenario(scenario.station(), scenario.timetable());
        Set<String> told = new HashSet<>();
        for (Violation violation :
                RuleChecker.conflicts(unreported, ReportedRuns.past(scenario, conclusions.runs.values()))) {
            if (violation instanceof Violation.Conflict conflict) {
                Train reported = news.contains(conflict.first().id()) ? conflict.first() : conflict.second();
                Train other = news.contains(conflict.first().id()) ? conflict.second() : conflict.first();
                if (news.contains(reported.id()) && !restrictions.report(other).isSeen() && told.add(other.id())) {
                    warnings.warn(Diagnostic.of(
                            "",
                            "the plan has train " + other.id() + " on segment "
                                    + conflict.segment().id() + " at " + Times.clock(Math.max(0, conflict.from()))
                                    + ", which cannot be true if " + reported.id() + " ran as reported",
                            "Report where " + other.id() + " is. Until then it keeps its planned moves."));
                }
            }
        }
    }
}
