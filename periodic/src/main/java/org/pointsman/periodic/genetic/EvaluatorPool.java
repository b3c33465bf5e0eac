package org.pointsman.periodic.genetic;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.pointsman.common.limits.Limits;
import org.pointsman.periodic.model.Network;

/** A judge for each thread. Which of them takes a case has no bearing on its result. */
final class EvaluatorPool {
    private final List<FitnessEvaluator> judges;

    EvaluatorPool(Network network, int threads) {
        judges = Stream.generate(() -> new FitnessEvaluator(network))
                .limit(threads)
                .toList();
    }

    /** The results in the order of the cases. Once the limits have run out no further case is begun. */
    <C, R> List<R> hear(List<C> cases, Limits limits, BiFunction<FitnessEvaluator, C, R> hearing) {
        AtomicInteger next = new AtomicInteger();
        Map<Integer, R> results = new ConcurrentSkipListMap<>();
        judges.parallelStream().forEach(judge -> {
            while (!limits.expired()) {
                int index = next.getAndIncrement();
                if (index >= cases.size()) {
                    return;
                }
                results.put(index, hearing.apply(judge, cases.get(index)));
            }
        });
        return List.copyOf(results.values());
    }

    long days() {
        return judges.stream().mapToLong(judge -> judge.days).sum();
    }

    long trafficRuns() {
        return judges.stream().mapToLong(judge -> judge.trafficRuns).sum();
    }
}
