package org.pointsman.web.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.station.model.Solution;
import org.pointsman.web.picture.PictureBuilder;
import org.pointsman.web.picture.RecordJson;

/** Carries an optimisation's improvements from the searching thread to the one that writes them, a JSON line each. */
final class ProgressStream {
    private static final long LEAST_PAUSE = TimeUnit.MILLISECONDS.toNanos(300);
    private static final int PAUSE_PER_PAINTING = 8;

    private record Step(long millis, long value, long bound) {}

    private record Found(Solution solution, long millis, PictureBuilder painter) {}

    private final List<Step> steps = new ArrayList<>();
    private final AtomicReference<@Nullable Found> unpainted = new AtomicReference<>();
    private long nextPainting = System.nanoTime();

    synchronized void offer(Solution solution, long millis, PictureBuilder painter) {
        steps.add(new Step(millis, solution.value(), solution.lowerBound()));
        unpainted.set(new Found(solution, millis, painter));
    }

    /** The steps that have not been taken yet. */
    synchronized String steps() {
        String lines = steps.stream().map(step -> line("progress", step)).collect(Collectors.joining());
        steps.clear();
        return lines;
    }

    /** The new steps and, now and then, the latest plan: painting a day takes time that the search could use. */
    String news() {
        long start = System.nanoTime();
        Found found = start - nextPainting < 0 ? null : unpainted.getAndSet(null);
        String lines = steps();
        if (found == null) {
            return lines;
        }
        lines += line("picture", found.painter.solved(found.solution, List.of(), found.millis));
        long now = System.nanoTime();
        nextPainting = now + Math.max(LEAST_PAUSE, PAUSE_PER_PAINTING * (now - start));
        return lines;
    }

    static String line(String kind, Object content) {
        return RecordJson.of(Map.of(kind, content)) + "\n";
    }
}
