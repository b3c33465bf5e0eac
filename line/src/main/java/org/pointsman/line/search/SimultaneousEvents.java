package org.pointsman.line.search;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.ResourceUse;

/**
 * Orders the events of one instant so that every resource is left before it is taken. A train advances greedily as long
 * as it blocks nothing that another train still needs. The remaining events are ordered by depth-first search,
 * separately for each group of trains that share resources.
 */
final class SimultaneousEvents {
    /**
     * The ordering problem is NP-hard. This limit gives up on contrived inputs so that they cannot hang the program.
     */
    private static final int MOST_STATES = 200_000;

    /** A train's events at this instant. Step 0 is the operation that it was in before, and step k its k-th event. */
    record Mover(@Nullable Event before, List<Event> events) {
        int time() {
            return events.get(0).time();
        }
    }

    /**
     * A train's use of a resource in one of its steps.
     *
     * @param lasting whether a release time keeps others off for the rest of the instant
     */
    private record Claim(int mover, int step, boolean lasting) {}

    /** A state that the search has yet to try: how far each train of the group is, and the events that led there. */
    private record State(IntList steps, List<Event> events, @Nullable State parent) {}

    private final LineProblem problem;
    private final List<Mover> movers;
    private final Int2ObjectMap<List<Claim>> claims = new Int2ObjectOpenHashMap<>();
    private final int[] at;

    SimultaneousEvents(LineProblem problem, List<Mover> movers) {
        this.problem = problem;
        this.movers = movers;
        at = new int[movers.size()];
        for (int mover = 0; mover < at.length; mover++) {
            for (int step = 0; step <= last(mover); step++) {
                for (ResourceUse use : uses(mover, step)) {
                    claims.computeIfAbsent(use.resource(), resource -> new ArrayList<>())
                            .add(new Claim(mover, step, use.release() > 0));
                }
            }
        }
    }

    List<Event> order() {
        List<Event> order = new ArrayList<>();
        boolean[] grouped = new boolean[at.length];
        for (int mover = 0; mover < at.length; mover++) {
            if (!grouped[mover]) {
                IntList group = group(mover, grouped);
                advanceSafely(group, order);
                if (!done(group)) {
                    search(group, order);
                }
            }
        }
        return order;
    }

    private IntList group(int first, boolean[] grouped) {
        IntList group = IntArrayList.of(first);
        grouped[first] = true;
        for (int i = 0; i < group.size(); i++) {
            for (int step = 0; step <= last(group.getInt(i)); step++) {
                for (ResourceUse use : uses(group.getInt(i), step)) {
                    for (Claim claim : claims.get(use.resource())) {
                        if (!grouped[claim.mover()]) {
                            grouped[claim.mover()] = true;
                            group.add(claim.mover());
                        }
                    }
                }
            }
        }
        return group;
    }

    private void advanceSafely(IntList group, List<Event> order) {
        boolean moved = true;
        while (moved) {
            moved = false;
            for (int mover : group) {
                int reach = safeReach(mover);
                moved |= reach > at[mover];
                advance(mover, reach, order);
            }
        }
    }

    private int safeReach(int mover) {
        int reach = at[mover];
        for (int step = reach + 1; step <= last(mover) && isFree(mover, step); step++) {
            boolean hinders = false;
            for (ResourceUse use : uses(mover, step)) {
                if (isWanted(use.resource(), mover)) {
                    if (use.release() > 0) {
                        return reach;
                    }
                    hinders = true;
                }
            }
            reach = hinders ? reach : step;
        }
        return reach;
    }

    private void search(IntList group, List<Event> order) {
        State start = new State(steps(group), List.of(), null);
        Set<IntList> seen = new HashSet<>();
        Deque<State> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty() && seen.size() < MOST_STATES) {
            State state = open.pop();
            for (int mover : group) {
                restore(group, state);
                if (at[mover] == last(mover) || !isFree(mover, at[mover] + 1)) {
                    continue;
                }
                List<Event> events = new ArrayList<>();
                advance(mover, at[mover] + 1, events);
                advanceSafely(group, events);
                State next = new State(steps(group), events, state);
                if (done(group)) {
                    int end = order.size();
                    for (State back = next; back != null; back = back.parent()) {
                        order.addAll(end, back.events());
                    }
                    return;
                } else if (seen.add(next.steps())) {
                    open.push(next);
                }
            }
        }
        restore(group, start);
        for (int mover : group) {
            advance(mover, last(mover), order);
        }
    }

    private IntList steps(IntList group) {
        return IntArrayList.toList(group.intStream().map(mover -> at[mover]));
    }

    private void restore(IntList group, State state) {
        for (int i = 0; i < group.size(); i++) {
            at[group.getInt(i)] = state.steps().getInt(i);
        }
    }

    private boolean done(IntList group) {
        return group.intStream().allMatch(mover -> at[mover] == last(mover));
    }

    private void advance(int mover, int step, List<Event> order) {
        order.addAll(movers.get(mover).events().subList(at[mover], step));
        at[mover] = step;
    }

    private boolean isFree(int mover, int step) {
        for (ResourceUse use : uses(mover, step)) {
            for (Claim claim : claims.get(use.resource())) {
                int reached = at[claim.mover()];
                if (claim.mover() != mover
                        && (reached == claim.step() || (claim.lasting() && reached > claim.step()))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isWanted(int resource, int mover) {
        for (Claim claim : claims.get(resource)) {
            if (claim.mover() != mover && claim.step() > at[claim.mover()]) {
                return true;
            }
        }
        return false;
    }

    private int last(int mover) {
        return movers.get(mover).events().size();
    }

    private List<ResourceUse> uses(int mover, int step) {
        Event event = step == 0
                ? movers.get(mover).before()
                : movers.get(mover).events().get(step - 1);
        return event == null
                ? List.of()
                : problem.train(event.train()).operation(event.operation()).uses();
    }
}
