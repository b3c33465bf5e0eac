package org.pointsman.dispatcher.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Connection;
import org.pointsman.station.model.Flag;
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

    /** By the id of a destination: the trains that it forms. */
    private final Map<String, List<Train>> onward = new HashMap<>();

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
        scenario.trains()
                .forEach(train -> train.stock().forEach(stock -> onward.computeIfAbsent(stock, id -> new ArrayList<>())
                        .add(train)));
        for (int run = 0; run < runs.size(); run++) {
            addRun(run);
        }
        holds.forEach(this::keepOrder);
        keepQueues();
        onward.values().forEach(this::keepPortionOrder);
        scenario.timetable().connections().forEach(this::keepConnection);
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
        boolean dwells = stops && scenario.restrictions().report(run.train()).departed() == null;
        return new Moment(move, runTime + (dwells ? run.train().minDwell() : 0), dwells);
    }

    private void addRun(int number) {
        Run run = runs.get(number);
        Train train = run.train();
        int first = firstMove[number];
        if (train.isFormed()) {
            for (String stock : scenario.restrictions().report(train).isSeen() ? List.<String>of() : train.stock()) {
                waits.get(first).add(new Wait(ready(firstMove[requireNonNull(numbers.get(stock)) + 1] - 1), 0, NONE));
            }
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
            List<@Nullable Moment> ends =
                    stands ? movesOn(move) : List.of(new Moment(move, Math.max(1, releases.get(place)), false));
            for (Moment until : ends) {
                (stands || releases.get(place) > 0 ? holds : crossings)
                        .get(segment)
                        .add(new Hold(segment, move, 0, until));
            }
        }
    }

    /** When a train frees the segments that it stands on after a move: after all of these moments. Null stands for never. */
    private List<@Nullable Moment> movesOn(int move) {
        Run run = runs.get(runOf[move]);
        List<@Nullable Moment> ends = new ArrayList<>();
        if (move + 1 < firstMove[runOf[move] + 1]) {
            ends.add(new Moment(move + 1, scenario.station().overlapTime(), false));
        } else if (run.stranded() || run.train().stays()) {
            ends.add(null);
        } else if (!onward.containsKey(run.train().id())) {
            ends.add(ready(move));
        } else {
            for (Train formed : onward.get(run.train().id())) {
                Integer next = number(formed);
                ends.add(next == null ? null : new Moment(firstMove[next], 0, false));
            }
        }
        return ends;
    }

    /**
     * Each hold waits for the earlier ones of other trains to end. Where two overlap in the plan, they are portions of one
     * train, or of a reported past: the later one then waits only until the earlier has arrived.
     */
    private void keepOrder(List<Hold> onSegment) {
        onSegment.sort(Comparator.comparingInt(hold -> planned[hold.move] - hold.lead));
        List<Hold> open = new ArrayList<>();
        for (Hold next : onSegment) {
            int from = planned[next.move] - next.lead;
            for (Iterator<Hold> earlier = open.iterator(); earlier.hasNext(); ) {
                Hold before = earlier.next();
                if (runOf[before.move] == runOf[next.move]) {
                    continue;
                }
                Moment until = before.until;
                if (until != null && planned[until.move] + until.offset <= from) {
                    waits.get(next.move).add(new Wait(until, next.lead, next.segment));
                    earlier.remove();
                } else if (from
                        >= scenario.restrictions()
                                .pastUntil(runs.get(runOf[next.move]).train())) {
                    waits.get(next.move).add(new Wait(arrival(before.move), 0, next.segment));
                }
            }
            open.add(next);
        }
    }

    private Moment arrival(int move) {
        Run run = runs.get(runOf[move]);
        return new Moment(
                move,
                run.moves()
                        .get(move - firstMove[runOf[move]])
                        .itinerary()
                        .timing(run.train().category())
                        .runTime(),
                false);
    }

    private void keepPortionOrder(List<Train> portions) {
        Map<Flag, Integer> lastOut = new HashMap<>();
        for (Train train : portions.stream()
                .sorted(Comparator.comparingInt(Train::earliest))
                .toList()) {
            Integer run = number(train);
            Integer ahead = run == null
                    ? null
                    : lastOut.put(runs.get(run).moves().get(0).itinerary().from(), run);
            if (run != null && ahead != null) {
                waits.get(firstMove[run]).add(new Wait(new Moment(firstMove[ahead], 0, false), 0, NONE));
            }
        }
    }

    /** A connection that the plan keeps is kept on every day, even if it could be broken at a price. */
    private void keepConnection(Connection connection) {
        Integer feeder = numbers.get(connection.from());
        Integer waiting = numbers.get(connection.to());
        if (feeder != null
                && waiting != null
                && !runs.get(feeder).stranded()
                && !runs.get(waiting).stranded()) {
            Moment arrival = arrival(firstMove[feeder] + runs.get(feeder).stopMove());
            int departure = firstMove[waiting] + runs.get(waiting).stopMove() + 1;
            if (planned[arrival.move] + arrival.offset + connection.minTime() <= planned[departure]) {
                waits.get(departure).add(new Wait(arrival, connection.minTime(), NONE));
            }
        }
    }

    private void keepQueues() {
        Map<Portal, Integer> lastIn = new HashMap<>();
        for (Train train : inEntryOrder(scenario)) {
            Integer run = number(train);
            Integer ahead = run == null
                            || train.entry() == null
                            || scenario.restrictions().report(train).isSeen()
                    ? null
                    : lastIn.put(train.entry(), run);
            if (run != null && ahead != null) {
                waits.get(firstMove[run]).add(new Wait(new Moment(firstMove[ahead], 0, false), 0, NONE));
            }
        }
    }

    static List<Train> inEntryOrder(Scenario scenario) {
        return scenario.trains().stream()
                .sorted(Comparator.comparingInt(train -> train.isFormed()
                        ? train.earliest()
                        : scenario.restrictions().due(train)))
                .toList();
    }
}
