package org.pointsman.dispatcher.stress;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Train;

/**
 * What each move of a valid plan waits for, if every train keeps its route and every segment its order. Runs are numbered
 * as in the plan, and moves run by run.
 */
final class Precedences {
    static final int NONE = -1;

    /** So long after the start of a move, and after the dwell delay of its train too if it {@code dwells}. */
    record Moment(int move, int offset, boolean dwells) {}

    /** A move starts no earlier than {@code lead} after a moment. The segment is the one that it waits for, if any. */
    record Wait(Moment after, int lead, int segment) {}

    /** A train has a segment from {@code lead} before a move starts until a moment, which is null for never. */
    record Hold(int segment, int move, int lead, @Nullable Moment until) {}

    final List<Run> runs;

    /** By run, and one more: its first move. */
    final int[] firstMove;

    /** By move. */
    final int[] runOf;

    final int[] planned;
    final List<List<Wait>> waits = new ArrayList<>();

    /** By segment, in the planned order. */
    final List<List<Hold>> holds = new ArrayList<>();

    /** By segment: the moves that run over it without holding it, as holds of one second. */
    final List<List<Hold>> crossings = new ArrayList<>();

    private final Scenario scenario;
    private final Map<String, Integer> numbers = new HashMap<>();

    /** By the id of a destination: the train that it forms. */
    private final Map<String, String> onward = new HashMap<>();

    Precedences(Scenario scenario, Plan plan) {
        this.scenario = scenario;
        runs = plan.runs();
        firstMove = new int[runs.size() + 1];
        for (int run = 0; run < runs.size(); run++) {
            firstMove[run + 1] = firstMove[run] + runs.get(run).moves().size();
            numbers.put(runs.get(run).train().id(), run);
        }
        planned = runs.stream()
                .flatMap(run -> run.moves().stream())
                .mapToInt(Move::start)
                .toArray();
        runOf = new int[planned.length];
        for (int run = 0; run < runs.size(); run++) {
            Arrays.fill(runOf, firstMove[run], firstMove[run + 1], run);
        }
        Stream.generate(ArrayList<Wait>::new).limit(planned.length).forEach(waits::add);
        int segments = scenario.station().segments().size();
        Stream.generate(ArrayList<Hold>::new).limit(segments).forEach(holds::add);
        Stream.generate(ArrayList<Hold>::new).limit(segments).forEach(crossings::add);
        scenario.trains().stream()
                .filter(train -> (train.isFormed() ? train.stock().get(0) : null) != null)
                .forEach(train -> onward.put((train.isFormed() ? train.stock().get(0) : null), train.id()));
        for (int run = 0; run < runs.size(); run++) {
            addRun(run);
        }
        holds.forEach(this::keepOrder);
        keepQueues();
    }

    /** The number of a train's run; null if it is unserved. */
    @Nullable
    Integer number(Train train) {
        return numbers.get(train.id());
    }

    /** When a move is complete, with the dwell if it ends at the train's stop. */
    Moment ready(int move) {
        Run run = runs.get(runOf[move]);
        int index = move - firstMove[runOf[move]];
        int runTime = run.moves()
                .get(index)
                .itinerary()
                .timing(run.train().category())
                .runTime();
        boolean stops = run.stopAfter(index) != null;
        return new Moment(move, runTime + (stops ? run.train().minDwell() : 0), stops);
    }

    private void addRun(int number) {
        Run run = runs.get(number);
        Train train = run.train();
        int first = firstMove[number];
        if ((train.isFormed() ? train.stock().get(0) : null) != null) {
            int stock =
                    requireNonNull(numbers.get((train.isFormed() ? train.stock().get(0) : null)));
            waits.get(first).add(new Wait(ready(firstMove[stock + 1] - 1), 0, NONE));
        } else if (train.standsFromStart() || (train.fromYard() && train.minDwell() > 0)) {
            int lead = train.fromYard() ? train.minDwell() : Times.NEVER;
            for (Segment segment : requireNonNull(run.platform()).segments()) {
                holds.get(segment.index()).add(new Hold(segment.index(), first, lead, new Moment(first, 0, false)));
            }
        }
        for (int move = first; move < firstMove[number + 1]; move++) {
            if (move > first) {
                waits.get(move).add(new Wait(ready(move - 1), 0, NONE));
            }
            addHolds(move, run.moves().get(move - first).itinerary(), train);
        }
    }

    private void addHolds(int move, Itinerary itinerary, Train train) {
        List<Integer> releases = itinerary.timing(train.category()).releases();
        for (int place = 0; place < itinerary.segments().size(); place++) {
            int segment = itinerary.segments().get(place).index();
            boolean stands = place >= releases.size();
            Moment until = stands ? movesOn(move) : new Moment(move, Math.max(1, releases.get(place)), false);
            (stands || releases.get(place) > 0 ? holds : crossings).get(segment).add(new Hold(segment, move, 0, until));
        }
    }

    /** When a train frees the segments that it stands on after a move. */
    private @Nullable Moment movesOn(int move) {
        Run run = runs.get(runOf[move]);
        if (move + 1 < firstMove[runOf[move] + 1]) {
            return new Moment(move + 1, scenario.station().overlapTime(), false);
        } else if (run.stranded() || run.train().stays()) {
            return null;
        }
        String formed = onward.get(run.train().id());
        if (formed == null) {
            return ready(move);
        }
        Integer next = numbers.get(formed);
        return next == null ? null : new Moment(firstMove[next], 0, false);
    }

    /** A train may have several holds in a row, and the next train waits for them all. */
    private void keepOrder(List<Hold> onSegment) {
        onSegment.sort(Comparator.comparingInt(hold -> planned[hold.move] - hold.lead));
        int since = 0;
        for (int at = 1; at < onSegment.size(); at++) {
            Hold next = onSegment.get(at);
            if (runOf[next.move] != runOf[onSegment.get(since).move]) {
                for (Hold before : onSegment.subList(since, at)) {
                    waits.get(next.move).add(new Wait(requireNonNull(before.until), next.lead, next.segment));
                }
                since = at;
            }
        }
    }

    private void keepQueues() {
        Map<Portal, Integer> lastIn = new HashMap<>();
        for (Train train : inEntryOrder(scenario)) {
            Integer run = number(train);
            Integer ahead = run == null || train.entry() == null ? null : lastIn.put(train.entry(), run);
            if (run != null && ahead != null) {
                waits.get(firstMove[run]).add(new Wait(new Moment(firstMove[ahead], 0, false), 0, NONE));
            }
        }
    }

    static List<Train> inEntryOrder(Scenario scenario) {
        return scenario.trains().stream()
                .sorted(Comparator.comparingInt(Train::earliest))
                .toList();
    }
}
