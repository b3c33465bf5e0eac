package org.pointsman.web.desk;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.pointsman.common.input.InputException;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.dispatcher.api.RepairOptions;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Run;

/**
 * Repairs the desk's plan a few times for made-up closures, and throws the results away. The JVM has then compiled the
 * code before a dispatcher waits for it.
 */
public final class WarmUp {
    /** Enough repairs for the JVM to compile the hot code. More would only hold up the first real event. */
    private static final int ROUNDS = 6;

    private static final Duration TIME = Duration.ofSeconds(10);
    private static final Duration SEARCH = Duration.ofMillis(200);
    private static final int CLOSURE = 1800;

    private WarmUp() {}

    /** Ends early if the limits run out, or if a real event comes. */
    public static void run(Desk desk, Limits limits) {
        Limits stop = limits.within(TIME);
        try {
            DeskState state = desk.state();
            List<Run> runs = state.plan().runs();
            for (int round = 0;
                    round < Math.min(ROUNDS, runs.size())
                            && !stop.expired()
                            && desk.state().lastEvent == state.lastEvent;
                    round++) {
                repairOnce(state, runs.get(round * runs.size() / Math.min(ROUNDS, runs.size())), stop);
            }
        } catch (NoPlanException | LimitException | InputException | DeskRefusal ignored) {
            // If the trouble is the day's own, the page will meet it too, and say so.
        }
    }

    private static void repairOnce(DeskState state, Run run, Limits stop) {
        Platform platform = run.platform();
        int now = Math.max(Math.max(0, run.start()), state.outcome.now());
        if (platform == null) {
            return;
        }
        News closure = News.of(
                Map.of("blocked", List.of(Map.of("platform", platform.id(), "until", now + CLOSURE))),
                state.day().scenario().station());
        Amendment amendment = Amendment.of(state.outcome, closure, null, now);
        PlanSearch search =
                PlanSearch.start(amendment.repair(RepairOptions.DEFAULT.changePenalty(), null), stop.remaining());
        try {
            byte[] unused =
                    new DeskState(0, 0, amendment.outcome(search.await(SEARCH), 0), UndoHistory.EMPTY).document();
        } finally {
            search.cancel();
        }
    }
}
