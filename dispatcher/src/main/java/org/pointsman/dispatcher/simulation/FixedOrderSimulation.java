package org.pointsman.dispatcher.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.pointsman.common.input.InputException;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Run;

/** One day in the planned order and on the planned routes: each move starts as soon as it can, but never early. */
final class FixedOrderSimulation {
    private static final int LATEST_START = Times.NEVER - 3 * Times.MAX;

    private final Precedences graph;
    private final List<PrimaryDelay> delays;
    private final Restrictions restrictions;
    private final int[] starts;

    /** By move: the run whose own delay makes it late, and the last segment by which that was passed on. */
    private final int[] source;

    private final int[] via;
    private final boolean stuck;

    /**
     * Runs the day.
     *
     * @param order all moves, by planned start
     * @param delays by run
     */
    FixedOrderSimulation(Precedences graph, int[] order, Restrictions restrictions, List<PrimaryDelay> delays) {
        this.graph = graph;
        this.delays = delays;
        this.restrictions = restrictions;
        starts = graph.planned.clone();
        source = graph.runOf.clone();
        via = new int[starts.length];
        Arrays.fill(via, Precedences.NONE);
        for (int run = 0; run < delays.size(); run++) {
            starts[graph.firstMove[run]] = ownStart(run);
        }
        boolean blocked = false;
        for (boolean again = true; again && !blocked; ) {
            propagate(order);
            again = false;
            for (Restrictions.Outage outage : restrictions.outages()) {
                List<Precedences.Hold> caught = caught(outage, restrictions.now());
                blocked |= !caught.isEmpty() && outage.until() == Times.NEVER;
                again |= !caught.isEmpty();
                if (!blocked) {
                    caught.forEach(
                            hold -> raise(hold.move(), outage.until() + hold.lead(), culprit(hold), hold.segment()));
                }
            }
        }
        stuck = blocked;
    }

    private int ownStart(int run) {
        int late = delays.get(run).start();
        int planned = graph.planned[graph.firstMove[run]];
        return late == 0
                ? planned
                : Math.max(planned, restrictions.due(graph.runs.get(run).train()) + late);
    }

    /** Every wait is for a move planned no later. Those planned for one instant may wait for one another in a cycle. */
    private void propagate(int[] order) {
        int from = 0;
        while (from < order.length) {
            int until = from + 1;
            while (until < order.length && graph.planned[order[until]] == graph.planned[order[from]]) {
                until++;
            }
            for (boolean again = true; again; ) {
                again = false;
                for (int at = from; at < until; at++) {
                    again |= settle(order[at]) && until - from > 1;
                }
            }
            from = until;
        }
    }

    private boolean settle(int move) {
        boolean raised = false;
        for (Precedences.Wait wait : graph.waits.get(move)) {
            int before = wait.after().move();
            int segment = wait.segment() == Precedences.NONE ? via[before] : wait.segment();
            raised |= raise(move, time(wait.after()) + wait.lead(), source[before], segment);
        }
        return raised;
    }

    private boolean raise(int move, int start, int culprit, int segment) {
        if (start <= starts[move]) {
            return false;
        } else if (start > LATEST_START) {
            throw new InputException(
                    "", "the delays add up to more than " + LATEST_START + " s", "Give smaller means or shares.");
        }
        starts[move] = start;
        source[move] = culprit;
        via[move] = segment;
        return true;
    }

    private int time(Precedences.Moment moment) {
        return starts[moment.move()] + offset(moment);
    }

    private int offset(Precedences.Moment moment) {
        return moment.offset()
                + (moment.dwells() ? delays.get(graph.runOf[moment.move()]).dwell() : 0);
    }

    /** The holds and crossings that have slipped into an outage. One that began before now runs its course. */
    private List<Precedences.Hold> caught(Restrictions.Outage outage, int now) {
        return outage.segments().stream()
                .flatMap(segment -> Stream.concat(
                        graph.holds.get(segment.index()).stream(), graph.crossings.get(segment.index()).stream()))
                .filter(hold -> {
                    int from = starts[hold.move()] - hold.lead();
                    int until = hold.until() == null ? Times.NEVER : time(hold.until());
                    return hold.lead() != Times.NEVER
                            && from >= now
                            && Math.max(from, outage.from()) < Math.min(until, outage.until());
                })
                .toList();
    }

    private int culprit(Precedences.Hold hold) {
        return source[hold.until() == null ? hold.move() : hold.until().move()];
    }

    /** Whether a delay has pushed a train into an outage that never ends. Then the day has no times. */
    boolean isStuck() {
        return stuck;
    }

    int end(int run) {
        return time(graph.ready(lastMove(run)));
    }

    /** When a run would end with its own delays alone. */
    int endAlone(int run) {
        int ready = ownStart(run);
        for (int move = graph.firstMove[run]; move <= lastMove(run); move++) {
            ready = Math.max(ready, graph.planned[move]) + offset(graph.ready(move));
        }
        return ready;
    }

    /** The run at the head of the chain of waits that decides this one's end. */
    int source(int run) {
        return source[lastMove(run)];
    }

    /** The last segment waited for in that chain, or {@link Precedences#NONE}. */
    int via(int run) {
        return via[lastMove(run)];
    }

    private int lastMove(int run) {
        return graph.firstMove[run + 1] - 1;
    }

    /** The runs as they were made, by the trains of the plan. */
    List<Run> runs() {
        List<Run> runs = new ArrayList<>();
        int number = 0;
        for (Run run : graph.runs) {
            List<Move> moves = new ArrayList<>();
            for (Move move : run.moves()) {
                moves.add(new Move(move.itinerary(), starts[number++]));
            }
            runs.add(new Run(run.train(), run.platform(), moves, run.stranded()));
        }
        return runs;
    }
}
