package org.pointsman.web.server;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.web.picture.Occupation;
import org.pointsman.web.picture.Picture;
import org.pointsman.web.picture.RecordJson;

/** Repairs an example a few times, so that the JVM has compiled the code before a dispatcher waits for it. */
public final class WarmUp {
    /** Enough repairs for the JVM to compile the hot code. More would only hold up the first real job. */
    private static final int ROUNDS = 6;

    private static final Duration TIME = Duration.ofSeconds(10);

    private WarmUp() {}

    /** Ends early if the limits run out. */
    public static void run(BundledExample example, Limits limits) {
        Map<String, Object> request = new HashMap<>(
                Map.of("station", example.station(), "timetable", example.timetable(), "engine", "moves"));
        Limits stop = limits.within(TIME);
        try {
            Picture picture = JobService.plan(requestOf(request), Limits.none().within(Duration.ofSeconds(3)));
            request.put("plan", picture.plan());
            List<Occupation> bars = picture.occupations();
            for (int round = 0; round < Math.min(ROUNDS, bars.size()) && !stop.expired(); round++) {
                Occupation bar = bars.get(round * bars.size() / ROUNDS);
                int now = picture.trains().get(bar.train()).earliest();
                String platform =
                        picture.station().platforms().get(bar.platform()).id();
                request.put(
                        "disruption",
                        Map.of("now", now, "blocked", List.of(Map.of("platform", platform, "until", now + 1800))));
                JobService.Document.json(JobService.repair(requestOf(request), stop));
            }
        } catch (NoPlanException | LimitException | InputException ignored) {
            // The page will meet the same trouble, and say so.
        }
    }

    private static JobRequest requestOf(Map<String, Object> request) {
        return new JobRequest(
                new Source("warm-up", RecordJson.of(request)),
                List.copyOf(request.keySet()),
                Limits.none(),
                new MemoryBudget(Long.MAX_VALUE).open());
    }
}
