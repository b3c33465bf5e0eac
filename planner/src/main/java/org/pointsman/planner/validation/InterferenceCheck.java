package org.pointsman.planner.validation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pointsman.planner.task.Footprint;
import org.pointsman.planner.task.GroundDurativeAction;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.State;
import org.pointsman.planner.task.Symbol;

/** Finds the first action of a replay that follows too closely on a happening with which it interferes. */
final class InterferenceCheck {
    /** The action, and what it is too close to, by the variable that they share. */
    record Clash(PlanTimeline.Happening later, String earlier, Symbol variable) {
        String laterName() {
            return name(later);
        }
    }

    /** {@code step} is 0 for an event. */
    private record Recent(double time, int step, Supplier<String> name, Footprint footprint) {}

    private final Replay replay;
    private final State state;
    private final double window;
    private final Deque<Recent> recent = new ArrayDeque<>();
    private @Nullable Clash first;

    /** Happenings at most {@code window} apart are too close. */
    InterferenceCheck(Replay replay, double window) {
        this.replay = replay;
        this.window = window;
        state = replay.simulator().state();
        replay.listen(this::action);
    }

    void event(GroundOperator event) {
        recent.add(new Recent(
                state.time(),
                0,
                () -> event.symbol().isInternal() ? "a timed literal" : event.toString(),
                footprint(event)));
    }

    private void action(PlanTimeline.Happening happening, GroundOperator operator) {
        if (first != null) {
            return;
        }
        recent.removeIf(earlier -> state.time() - earlier.time > window);
        Footprint footprint = footprint(operator);
        GroundDurativeAction durative = happening.entry().action();
        if (durative != null && !happening.isEnd()) {
            footprint.reading(durative.bounds());
        }
        for (Recent earlier : recent) {
            OptionalInt shared = earlier.footprint.conflicts(footprint).findFirst();
            if (first == null
                    && shared.isPresent()
                    && earlier.step != happening.entry().number()) {
                first = new Clash(
                        happening, earlier.name.get(), replay.variables().symbol(shared.getAsInt()));
            }
        }
        recent.add(new Recent(state.time(), happening.entry().number(), () -> name(happening), footprint));
    }

    private Footprint footprint(GroundOperator operator) {
        return Footprint.of(operator, effect -> effect.condition().holds(state));
    }

    private static String name(PlanTimeline.Happening happening) {
        return (happening.isEnd() ? "the end of " : "") + happening.entry().symbol();
    }

    Optional<Clash> first() {
        return Optional.ofNullable(first);
    }
}
