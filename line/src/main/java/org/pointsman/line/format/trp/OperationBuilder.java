package org.pointsman.line.format.trp;

import static org.pointsman.line.format.trp.TimeBounds.OVERLAP;
import static org.pointsman.line.model.Operation.NEVER;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pointsman.line.format.facts.FactTerm;
import org.pointsman.line.format.trp.CurrentSchedule.Run;
import org.pointsman.line.format.trp.CurrentSchedule.Visit;
import org.pointsman.line.model.DelayCost;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.ResourceUse;

/**
 * Turns a train's stages into operations: the entry, one for each stage, and the exit. An operation ends one overlap
 * before its track is left, and the track's release time makes up for that.
 */
final class OperationBuilder {
    private record Window(int earliest, int latest) {
        Window and(int from, int to) {
            return new Window(Math.max(earliest, from), Math.min(latest, to));
        }
    }

    private final TimeBounds bounds;
    private final Run run;
    private final Map<FactTerm, Integer> positions = new HashMap<>();

    OperationBuilder(TimeBounds bounds, Run run) {
        this.bounds = bounds;
        this.run = run;
        run.visits().forEach(visit -> positions.put(visit.track(), positions.size()));
    }

    LineTrain build(List<Stage> stages, Function<FactTerm, List<ResourceUse>> uses) {
        List<Integer> firsts = IntStream.range(0, stages.size())
                .filter(stage -> stages.get(stage).first())
                .mapToObj(stage -> stage + 1)
                .toList();
        Window start = window(0);
        List<Operation> operations = new ArrayList<>();
        operations.add(operation(start, 0, NEVER, List.of(), firsts, List.of()));
        for (Stage stage : stages) {
            int position = positions.getOrDefault(stage.track(), -1);
            Window window = stage.first() ? start : position > 0 ? window(position) : open();
            boolean alreadyLeft = position >= 0 && run.visits().get(position).end() <= bounds.now();
            operations.add(operation(
                    window,
                    leastDuration(stage.duration(), alreadyLeft),
                    alreadyLeft ? NEVER : bounds.withMaxDelay(stage.duration() - OVERLAP),
                    uses.apply(stage.track()),
                    stage.next().stream().map(next -> next + 1).toList(),
                    List.of()));
        }
        List<DelayCost> delay = List.of(DelayCost.linear(run.last().end() - OVERLAP + leastDelay(), 1));
        operations.add(operation(window(run.visits().size()), 0, NEVER, List.of(), List.of(), delay));
        return new LineTrain(run.train().label(), operations, List.of());
    }

    /**
     * The earliest end on the current route, as a delay of 0 or less. Costs count from it, since the model has no
     * negative ones.
     */
    int leastDelay() {
        long time = window(0).earliest();
        for (int position = 0; position < run.visits().size(); position++) {
            Visit visit = run.visits().get(position);
            time += leastDuration(visit.duration(), visit.end() <= bounds.now());
            time = Math.max(time, window(position + 1).earliest());
        }
        return (int) Math.min(0, time + OVERLAP - run.last().end());
    }

    private int leastDuration(int duration, boolean alreadyLeft) {
        return Math.max(0, duration - OVERLAP + (alreadyLeft ? 0 : bounds.minDelay()));
    }

    /** When the train may begin a visit of the current route or, after the last, its exit. */
    private Window window(int position) {
        Window window = open();
        if (position > 0 && run.visits().get(position - 1).end() <= bounds.now()) {
            int handover = run.visits().get(position - 1).end() - OVERLAP;
            window = window.and(handover, handover);
        }
        if (position == run.visits().size()) {
            return window;
        }
        int begin = run.visits().get(position).begin();
        if (begin <= bounds.now()) {
            return window.and(begin, begin);
        }
        return position == 0 ? window.and(begin + bounds.minDelay(), bounds.withMaxDelay(begin)) : window;
    }

    private Window open() {
        return new Window(bounds.minTime(), bounds.latestStart());
    }

    private static Operation operation(
            Window window, int least, int greatest, List<ResourceUse> uses, List<Integer> next, List<DelayCost> costs) {
        return new Operation(window.earliest(), window.latest(), least, greatest, uses, next, costs);
    }
}
