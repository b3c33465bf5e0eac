package org.pointsman.line.format.trp;

import static org.pointsman.line.format.trp.TimeBounds.OVERLAP;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pointsman.line.format.base.InvalidSolutionException;
import org.pointsman.line.format.facts.Fact;
import org.pointsman.line.format.facts.FactTerm;
import org.pointsman.line.format.facts.Facts;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.Schedule;

/** Reads the begins and ends of a solution, and follows each train through its stages. */
final class SolvedSchedule {
    static final String BEGIN = "solved_schedule_begin";
    static final String END = "solved_schedule_end";

    private final Map<List<FactTerm>, Integer> begins;
    private final Map<List<FactTerm>, Integer> ends;
    private final List<Event> events = new ArrayList<>();

    SolvedSchedule(Facts facts) {
        facts.expectOnly(List.of(BEGIN, END));
        begins = times(facts, BEGIN);
        ends = times(facts, END);
        if (begins.isEmpty() && ends.isEmpty()) {
            throw facts.fault("there is no " + BEGIN + " fact", "Name a solution of this problem.");
        }
    }

    Schedule schedule(LineProblem problem, List<FactTerm> names, List<List<Stage>> stages) {
        for (int train = 0; train < names.size(); train++) {
            follow(train, problem.train(train), names.get(train), stages.get(train));
        }
        for (Map<List<FactTerm>, Integer> left : List.of(begins, ends)) {
            if (!left.isEmpty()) {
                List<FactTerm> visit = left.keySet().iterator().next();
                throw invalid(visit.get(0), visit.get(1), "has a time, but the track is not on its route");
            }
        }
        // Every track has a release time, so the order of events at one time does not matter.
        events.sort(Comparator.comparingInt(Event::time));
        return new Schedule(events);
    }

    private void follow(int number, LineTrain train, FactTerm name, List<Stage> stages) {
        int operation = 0;
        int handover = 0;
        while (true) {
            // Stages are in route order, so the first one with a time cannot be passed over.
            Optional<Integer> next = train.operation(operation).successors().stream()
                    .filter(after -> after < train.exit())
                    .filter(after -> begins.containsKey(
                            List.of(name, stages.get(after - 1).track())))
                    .min(Comparator.naturalOrder());
            if (next.isEmpty()) {
                break;
            }
            FactTerm track = stages.get(next.get() - 1).track();
            Integer begin = begins.remove(List.of(name, track));
            Integer end = ends.remove(List.of(name, track));
            if (begin == null || end == null || end <= begin) {
                throw invalid(name, track, "needs an end after its begin");
            }
            if (operation == 0) {
                events.add(new Event(begin, number, 0));
            } else if (begin != handover) {
                throw invalid(name, track, "begins at " + begin + ", not 1 before the track before it ends");
            }
            operation = next.get();
            handover = end - OVERLAP;
            events.add(new Event(begin, number, operation));
        }
        List<Integer> successors = train.operation(operation).successors();
        if (!successors.contains(train.exit())) {
            FactTerm missing = stages.get(successors.get(0) - 1).track();
            throw invalid(name, missing, "has no begin; if the solution changes routes, give --reroute");
        }
        events.add(new Event(handover, number, train.exit()));
    }

    private static Map<List<FactTerm>, Integer> times(Facts facts, String name) {
        Map<List<FactTerm>, Integer> times = new LinkedHashMap<>();
        for (Fact fact : facts.all(name, 3)) {
            int time = fact.number(2, 1 - Operation.NEVER, Operation.NEVER - 1);
            if (times.computeIfAbsent(CurrentSchedule.key(fact), key -> time) != time) {
                throw invalid(fact.term(0), fact.term(1), "has two values of " + name);
            }
        }
        return times;
    }

    private static InvalidSolutionException invalid(FactTerm train, FactTerm track, String fault) {
        return new InvalidSolutionException("train " + train.label() + " on track " + track.label() + " " + fault);
    }
}
