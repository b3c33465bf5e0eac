package org.pointsman.station.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Connection;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Train;

/** The rules that tie trains to one another apart from the track: stock, connections and cancelling together. */
final class LinkRules {
    private final PlanIndex plan;
    private final List<Violation> violations;

    private LinkRules(PlanIndex plan, List<Violation> violations) {
        this.plan = plan;
        this.violations = violations;
    }

    static void check(PlanIndex plan, List<Violation> violations) {
        LinkRules rules = new LinkRules(plan, violations);
        for (Run run : plan.runs()) {
            run.train().stock().forEach(inbound -> rules.checkStock(run, inbound));
            rules.checkPortionOrder(plan.formedFrom(run.train()));
        }
        plan.cancelled().forEach(rules::checkCancellation);
        broken(plan).forEach(rules::checkBroken);
    }

    /** The connections whose trains both run to their end, and whose onward train leaves too soon. */
    static List<Connection> broken(PlanIndex plan) {
        List<Connection> broken = new ArrayList<>();
        for (Connection connection : plan.scenario().timetable().connections()) {
            Run feeder = plan.finished(connection.from());
            Run onward = plan.finished(connection.to());
            Integer arrival = feeder == null ? null : feeder.arrival();
            Integer departure = onward == null ? null : onward.departure();
            if (arrival != null && departure != null && departure < arrival + connection.minTime()) {
                broken.add(connection);
            }
        }
        return broken;
    }

    private void checkBroken(Connection connection) {
        Run feeder = requireNonNull(plan.finished(connection.from()));
        Run onward = requireNonNull(plan.finished(connection.to()));
        int departure = requireNonNull(onward.departure());
        if (connection.penalty() == null
                && departure >= plan.scenario().restrictions().pastUntil(onward.train())) {
            fault(
                    Violation.Rule.CONNECTION,
                    onward,
                    feeder,
                    "leaves at " + Times.clock(departure) + ", but must wait for passengers from " + connection.from()
                            + " until " + Times.clock(requireNonNull(feeder.arrival()) + connection.minTime()));
        }
    }

    private void checkStock(Run run, String inbound) {
        Run stock = plan.finished(inbound);
        if (stock == null) {
            violations.add(Violation.Fault.of(
                    Violation.Rule.TURNROUND, run.train(), "leaves, but its stock " + inbound + " never arrives"));
            return;
        }
        Platform leaves = run.platform();
        Platform arrives = stock.platform();
        if (leaves != null && arrives != null && !leaves.equals(arrives)) {
            fault(
                    Violation.Rule.TURNROUND,
                    run,
                    stock,
                    "leaves from platform " + leaves.id() + ", but its stock " + inbound + " is at platform "
                            + arrives.id());
        }
        if (run.start() < stock.end() && !plan.report(run.train()).isSeen()) {
            fault(
                    Violation.Rule.TURNROUND,
                    run,
                    stock,
                    "leaves at " + Times.clock(run.start()) + ", before its stock " + inbound + " is ready at "
                            + Times.clock(stock.end()));
        }
    }

    private void checkPortionOrder(List<Train> portions) {
        if (portions.size() < 2) {
            return;
        }
        Map<Flag, Run> lastOut = new HashMap<>();
        for (Train train : portions.stream()
                .sorted(Comparator.comparingInt(Train::earliest))
                .toList()) {
            Run run = plan.runOf(train);
            Run ahead = run == null
                    ? null
                    : lastOut.put(run.moves().get(0).itinerary().from(), run);
            if (run != null && ahead != null && run.start() < ahead.start()) {
                fault(
                        Violation.Rule.TURNROUND,
                        run,
                        ahead,
                        "leaves before " + ahead.train().id() + ", the portion ahead of it");
            }
        }
    }

    private void checkCancellation(Train train) {
        String refusal = train.standsFromStart()
                ? "it stands at a platform from the outset"
                : plan.scenario().timetable().cancelCost(train) == null
                        ? "there is no cancelPenalty"
                        : plan.report(train).isSeen() ? "it has been reported at its platform" : null;
        if (refusal != null) {
            violations.add(Violation.Fault.of(Violation.Rule.CANCELLATION, train, "is cancelled, but " + refusal));
        }
        Stream.concat(train.stock().stream(), plan.formedFrom(train).stream().map(Train::id))
                .filter(linked -> !plan.isCancelled(linked))
                .forEach(linked -> violations.add(Violation.Fault.of(
                        Violation.Rule.CANCELLATION,
                        train,
                        "is cancelled, but " + linked + ", which has the same stock, is not")));
    }

    private void fault(Violation.Rule rule, Run run, Run other, String predicate) {
        violations.add(new Violation.Fault(
                rule, List.of(run.train(), other.train()), run.train().id() + " " + predicate));
    }
}
