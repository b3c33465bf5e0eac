package org.pointsman.web.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pointsman.line.format.base.GridCell;
import org.pointsman.line.format.base.LineFile;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.ResourceUse;
import org.pointsman.line.model.Schedule;
import org.pointsman.web.view.LineRun;

/**
 * All that a line's page shows. The long lists are arrays of numbers, which keeps the page small.
 *
 * @param lowerBound null for a schedule that was only checked
 * @param cutShort a limit ended the search before it had proven the schedule optimal
 * @param grid the cell of each resource; empty unless the format has a grid
 * @param corridors for each, its resources in line order: the resource, and where it begins and ends
 */
public record LinePicture(
        String name,
        String format,
        boolean seconds,
        long cost,
        @Nullable Long lowerBound,
        boolean cutShort,
        List<String> resources,
        List<GridCell> grid,
        List<Run> trains,
        List<List<long[]>> corridors) {

    /**
     * One train.
     *
     * @param passages each is its time, its least duration, and its resources
     * @param holds each is a resource, and when it is taken, left and free again
     */
    record Run(
            String id,
            int start,
            int end,
            long delay,
            long cost,
            List<int[]> passages,
            List<int[]> holds,
            List<LineWaits.Delay> waits) {}

    /** Takes a valid schedule, and a bound as the format counts costs. */
    public static LinePicture of(
            String name, LineFile file, Schedule schedule, @Nullable Long lowerBound, boolean cutShort) {
        LineProblem problem = file.problem();
        List<List<FrontPassage>> routes = new ArrayList<>();
        LineWaits waits = new LineWaits(problem, schedule);
        List<Run> runs = new ArrayList<>();
        for (LineRun run : LineRun.of(problem, schedule)) {
            LineTrain train = problem.train(runs.size());
            List<FrontPassage> route = FrontPassage.of(train, run.events());
            routes.add(route);
            List<int[]> passages = route.stream().map(LinePicture::numbers).toList();
            runs.add(new Run(
                    run.name(),
                    run.start(),
                    run.end(),
                    run.delay(),
                    run.cost(),
                    passages,
                    holds(train, run.events()),
                    waits.of(runs.size())));
        }
        return new LinePicture(
                name,
                file.format(),
                file.countsSeconds(),
                problem.cost(schedule) + file.costOffset(),
                lowerBound,
                cutShort,
                problem.resources(),
                file.grid(),
                runs,
                Corridor.of(routes, problem.resources().size()).stream()
                        .map(LinePicture::places)
                        .toList());
    }

    private static int[] numbers(FrontPassage passage) {
        return IntStream.concat(
                        IntStream.of(passage.time(), passage.least()),
                        passage.resources().stream().mapToInt(Integer::intValue))
                .toArray();
    }

    private static List<long[]> places(Corridor corridor) {
        List<long[]> places = new ArrayList<>();
        for (int resource : corridor.resources()) {
            Corridor.Stretch stretch = corridor.stretch(resource);
            places.add(new long[] {resource, Math.round(100 * stretch.from()), Math.round(100 * stretch.to())});
        }
        return places;
    }

    /** Uses of a resource without a break are one hold. */
    private static List<int[]> holds(LineTrain train, List<Event> events) {
        List<int[]> holds = new ArrayList<>();
        Map<Integer, int[]> latest = new HashMap<>();
        for (int k = 0; k < events.size(); k++) {
            int from = events.get(k).time();
            int until = k + 1 < events.size() ? events.get(k + 1).time() : Operation.NEVER;
            for (ResourceUse use : train.operation(events.get(k).operation()).uses()) {
                int[] hold = latest.get(use.resource());
                if (hold == null || hold[2] != from) {
                    hold = new int[] {use.resource(), from, until, until};
                    holds.add(hold);
                    latest.put(use.resource(), hold);
                }
                hold[2] = until;
                hold[3] = Math.max(hold[3], until + use.release());
            }
        }
        return holds;
    }
}
