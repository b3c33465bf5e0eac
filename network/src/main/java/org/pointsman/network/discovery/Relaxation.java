package org.pointsman.network.discovery;

import static org.pointsman.network.discovery.Sat.not;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointsman.network.discovery.Timing.Link;
import org.pointsman.network.model.Train;
import org.pointsman.network.precedence.Layout;
import org.pointsman.network.precedence.Passage;
import org.pointsman.network.precedence.Stamp;

/** The part of a problem that has been stated as clauses: some time points, some pairs of trains, some cost steps. */
final class Relaxation {
    private record Implication(int condition, int cause, int effect) {}

    private record Charge(int position, Tariff tariff) {}

    private final Layout layout;
    private final Sat sat;
    private final Timing timing;
    private final @Nullable Ladder[] ladders;
    private final boolean[] waits;
    private final Set<Implication> stated = new HashSet<>();
    private final List<Charge> delays = new ArrayList<>();
    private final List<Charge> runningTimes = new ArrayList<>();

    /** The timing has been started. */
    Relaxation(Layout layout, Sat sat, MaxSat maxSat, Timing timing) {
        this.layout = layout;
        this.sat = sat;
        this.timing = timing;
        ladders = new Ladder[layout.size()];
        waits = new boolean[layout.size()];
        for (int operation = 0; operation < layout.size(); operation++) {
            if (!layout.operations[operation].costs().isEmpty()) {
                Tariff tariff = new Tariff(sat, maxSat, ladder(operation), layout.operations[operation]::costAt);
                delays.add(new Charge(operation, tariff));
            }
        }
        for (int position = 0; position < layout.trains(); position++) {
            Train train = layout.problem.train(position);
            if (!train.runningCosts().isEmpty()) {
                long least = 0;
                for (int operation = layout.entry(position); operation < layout.exit(position); operation++) {
                    least += layout.least[operation];
                }
                Ladder ladder = new Ladder(sat, least);
                runningTimes.add(new Charge(position, new Tariff(sat, maxSat, ladder, train::runningCost)));
            }
        }
    }

    /** Adds the choice of which goes first. The solver tries the given order first. */
    void separate(Passage first, Passage second) {
        int overtakes = sat.newLiteral();
        order(not(overtakes), first, second);
        order(overtakes, second, first);
    }

    private void order(int condition, Passage first, Passage second) {
        if (first.exits().length == 0) {
            sat.add(not(condition));
        } else {
            timing.add(new Link(condition, first.last() + 1, second.first(), first.release(), true));
            waits[second.first()] = true;
        }
    }

    void forbid(List<Link> circle) {
        sat.add(circle.stream().mapToInt(link -> not(link.condition())).toArray());
    }

    /** Cuts off a model whose times miss a window. Returns whether they did. */
    boolean refineWindows() {
        boolean refined = false;
        for (int operation = 0; operation < layout.size(); operation++) {
            long latest = Stamp.time(layout.latest(operation));
            if (timing.time(operation) > latest) {
                sat.add(not(ladder(operation).atLeast(latest + 1)));
                explain(operation, latest + 1);
                refined = true;
                operation = layout.exit(layout.train[operation]);
            }
        }
        return refined;
    }

    /** Cuts off a model whose times cost more than it pays. Returns whether they did. */
    boolean refineCosts() {
        boolean refined = false;
        for (Charge delay : delays) {
            long time = timing.time(delay.position());
            if (delay.tariff().undercharges(time)) {
                delay.tariff().chargeFor(time);
                explain(delay.position(), delay.tariff().step(time));
                refined = true;
            }
        }
        for (Charge running : runningTimes) {
            int entry = layout.entry(running.position());
            int exit = layout.exit(running.position());
            long time = timing.time(exit) - timing.time(entry);
            if (running.tariff().undercharges(time)) {
                for (long step : running.tariff().chargeFor(time).toLongArray()) {
                    int shorter = not(running.tariff().ladder().atLeast(step));
                    timing.add(new Link(shorter, exit, entry, (int) (1 - step), false));
                }
                waits[entry] = true;
                refined = true;
            }
        }
        return refined;
    }

    /**
     * States why an operation starts at a point or later, back to where the model knows that already. Points are added
     * only where a train may have to wait, and as early as will do, so that the clauses fit other models too.
     */
    private void explain(int operation, long time) {
        int effect = operation;
        long point = time;
        while (ladder(effect).value() < point) {
            int condition = Sat.TRUE;
            int cause = effect;
            for (Link link = timing.cause(cause); link != null; link = timing.cause(cause)) {
                if (link.condition() != Sat.TRUE) {
                    condition = link.condition();
                }
                cause = link.from();
                if (waits[cause]) {
                    break;
                }
            }
            long gap = timing.time(effect) - timing.time(cause);
            long earlier = ladder(cause).pointWithin(point - gap, timing.time(cause));
            Implication implication = new Implication(
                    condition, ladder(cause).atLeast(earlier), ladder(effect).impliedBy(earlier + gap));
            if (stated.add(implication)) {
                sat.add(not(condition), not(implication.cause()), implication.effect());
            }
            effect = cause;
            point = earlier;
        }
    }

    private Ladder ladder(int operation) {
        Ladder ladder = ladders[operation];
        if (ladder == null) {
            ladder = new Ladder(sat, timing.leastTime(operation));
            ladders[operation] = ladder;
        }
        return ladder;
    }
}
