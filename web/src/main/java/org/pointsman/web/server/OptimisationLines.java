package org.pointsman.web.server;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.pointsman.common.progress.Progress;
import org.pointsman.station.model.Solution;
import org.pointsman.web.picture.Picture;
import org.pointsman.web.picture.PictureBuilder;
import org.pointsman.web.picture.RecordJson;

/** An optimisation's improvements as lines of JSON. The search offers them, and the request's thread collects them. */
final class OptimisationLines {
    /** Building a whole day's picture takes time from the search, so the pause after one is this many times as long. */
    private static final int PAUSE_PER_PICTURE = 8;

    private static final long LEAST_PAUSE = TimeUnit.MILLISECONDS.toNanos(300);

    private record Step(long millis, long value, long bound) {}

    private final Queue<Step> steps = new ConcurrentLinkedQueue<>();
    private final Queue<Supplier<Picture>> due = new ArrayDeque<>();
    private final Progress<Supplier<Picture>> pictures =
            new Progress<>(() -> Duration.ZERO, picture -> Progress.UNSOLVED, 0, (time, picture) -> due.add(picture));
    private long nextPicture = System.nanoTime();

    void offer(Solution solution, long millis, PictureBuilder builder) {
        steps.add(new Step(millis, solution.value(), solution.lowerBound()));
        pictures.accept(() -> builder.solved(solution, List.of(), millis));
    }

    /** A line for each improvement that has not been collected yet. */
    String steps() {
        StringBuilder lines = new StringBuilder();
        for (Step step = steps.poll(); step != null; step = steps.poll()) {
            lines.append(line("progress", step));
        }
        return lines.toString();
    }

    /** The new improvements and, if the pause since the last picture is over, the picture of the latest plan. */
    String collect() {
        long start = System.nanoTime();
        if (start - nextPicture >= 0) {
            pictures.flush();
        }
        String lines = steps();
        if (!due.isEmpty()) {
            lines += line("picture", due.remove().get());
            long now = System.nanoTime();
            nextPicture = now + Math.max(LEAST_PAUSE, PAUSE_PER_PICTURE * (now - start));
        }
        return lines;
    }

    static String line(String kind, Object content) {
        return RecordJson.of(Map.of(kind, content)) + "\n";
    }
}
