package org.pointsman.station.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainStatus;
import org.pointsman.station.model.TrainType;
import org.pointsman.station.rules.Violation.Fault;
import org.pointsman.station.rules.Violation.Rule;

/** The rules that one run keeps or breaks whatever the other trains do. */
final class RunRules {
    private final Run run;
    private final Train train;
    private final int stopMove;
    private final Scenario scenario;
    private final TrainStatus report;
    private final List<Violation> violations;

    private RunRules(Run run, Scenario scenario, List<Violation> violations) {
        this.scenario = scenario;
        report = scenario.restrictions().report(run.train());
        this.run = run;
        this.violations = violations;
        train = run.train();
        stopMove = run.stopMove();
    }

    static void check(Run run, Scenario scenario, List<Violation> violations) {
        RunRules rules = new RunRules(run, scenario, violations);
        rules.checkPlatform();
        rules.checkEnds();
        rules.checkPath();
        rules.checkTimes(scenario.restrictions());
        rules.checkReport();
    }

    private void checkPlatform() {
        Platform platform = run.platform();
        if (platform == null) {
            if (train.type() == TrainType.ORIGIN || (train.type() != TrainType.TRANSIT && !run.stranded())) {
                fault(Rule.PLATFORM, "has no platform");
            } else if (train.type() == TrainType.TRANSIT && !run.stranded()) {
                checkRunsThrough();
            }
        } else if (train.type() == TrainType.TRANSIT) {
            fault(Rule.PLATFORM, "is a transit, but is given platform " + platform.id());
        } else if (report.platform() != null && !report.platform().whole().equals(platform.whole())) {
            fault(
                    Rule.REPORT,
                    "is at platform " + platform.id() + ", but was reported at "
                            + report.platform().id());
        } else if (report.platform() == null && !train.platforms().contains(platform)) {
            fault(
                    Rule.PLATFORM,
                    (platform.fits(train.length()) ? "may not use" : "does not fit") + " platform " + platform.id());
        } else if (train.type() == TrainType.ORIGIN) {
            if (!platform.flags().contains(itinerary(0).from())) {
                fault(
                        Rule.PATH,
                        "starts with " + itinerary(0).id() + ", which does not leave platform " + platform.id());
            }
        } else {
            checkStop(platform);
        }
    }

    private void checkRunsThrough() {
        if (train.platforms().isEmpty()) {
            return;
        }
        Set<Segment> crossed = new HashSet<>();
        run.moves().forEach(move -> crossed.addAll(move.itinerary().segments()));
        if (train.platforms().stream().noneMatch(platform -> crossed.containsAll(platform.segments()))) {
            fault(Rule.PLATFORM, "runs through none of its platforms");
        }
    }

    private void checkReport() {
        checkReported("arrive", report.arrived(), run.arrival());
        checkReported("leave", report.departed(), run.departure());
    }

    private void checkReported(String event, @Nullable Integer reported, @Nullable Integer planned) {
        if (reported != null && !reported.equals(planned)) {
            fault(Rule.REPORT, "does not " + event + " at " + Times.clock(reported) + ", as it was reported to");
        }
    }

    private void checkStop(Platform platform) {
        boolean last = stopMove == run.moves().size() - 1;
        if (stopMove < 0) {
            fault(Rule.PLATFORM, "never reaches platform " + platform.id());
        } else if (train.type() == TrainType.DESTINATION && !last) {
            fault(
                    Rule.PATH,
                    "ends at platform " + platform.id() + ", but runs on with "
                            + itinerary(stopMove + 1).id());
        } else if (train.type() == TrainType.STOP && last && !run.stranded()) {
            fault(Rule.PATH, "never leaves platform " + platform.id());
        } else if (!itinerary(stopMove).standing(train.category()).containsAll(platform.segments())
                && scenario.station().isDivided(platform)) {
            fault(Rule.PLATFORM, "stands on only a part of platform " + platform.id());
        }
    }

    private void checkEnds() {
        Portal entry = train.entry();
        if (entry != null && !itinerary(0).from().equals(entry.flag())) {
            fault(Rule.PATH, "starts with " + itinerary(0).id() + ", which does not begin at its entry " + entry.id());
        }
        Portal exit = train.exit();
        Itinerary last = itinerary(run.moves().size() - 1);
        if (exit != null && !run.stranded() && !last.to().equals(exit.flag())) {
            fault(Rule.PATH, "ends with " + last.id() + ", which does not lead to its exit " + exit.id());
        }
    }

    private void checkPath() {
        Set<Itinerary> taken = new HashSet<>();
        for (int move = 0; move < run.moves().size(); move++) {
            Itinerary next = itinerary(move);
            if (!train.mayTake(next)) {
                fault(
                        Rule.LENGTH,
                        (train.length() == null ? "has no length, so it may not take " : "is too long for ")
                                + next.id());
            }
            if (!taken.add(next)) {
                fault(Rule.PATH, "takes " + next.id() + " twice");
            }
            if (move > 0 && !flagsAfter(move - 1).contains(next.from())) {
                Itinerary before = itinerary(move - 1);
                fault(
                        Rule.PATH,
                        "is at flag " + before.to().id() + " after " + before.id() + ", but " + next.id()
                                + " begins at flag " + next.from().id());
            }
        }
    }

    private List<Flag> flagsAfter(int move) {
        Platform platform = run.platform();
        return move == stopMove && platform != null
                ? platform.flags()
                : List.of(itinerary(move).to());
    }

    private void checkTimes(Restrictions restrictions) {
        int released = restrictions.firstMove(train);
        for (int move = 0; move < run.moves().size(); move++) {
            int start = run.moves().get(move).start();
            int ready = RunTimes.ready(run, move, stopMove, restrictions);
            if (start < ready) {
                fault(
                        Rule.TOO_EARLY,
                        starts(move) + ", before " + whatItAwaits(move, ready) + " at " + Times.clock(ready));
            }
            if (restrictions.pastUntil(train) <= start && start < released) {
                fault(Rule.HELD, starts(move) + ", but is held until " + Times.clock(released));
            }
        }
    }

    private String whatItAwaits(int move, int ready) {
        if (move == 0 && report.delayOrZero() > 0) {
            return "its reported delay is over";
        } else if (move == 0) {
            return train.type() == TrainType.ORIGIN ? "its departure" : "its entry time";
        }
        int arrival = RunTimes.arrival(run, move - 1);
        if (ready == arrival) {
            return "the end of " + itinerary(move - 1).id();
        }
        return ready == arrival + train.minDwell() ? "the end of its dwell" : "its departure";
    }

    private String starts(int move) {
        return "starts " + itinerary(move).id() + " at "
                + Times.clock(run.moves().get(move).start());
    }

    private Itinerary itinerary(int move) {
        return run.moves().get(move).itinerary();
    }

    private void fault(Rule rule, String predicate) {
        violations.add(Fault.of(rule, train, predicate));
    }
}
