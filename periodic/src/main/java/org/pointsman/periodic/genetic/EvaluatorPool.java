package org.pointsman.periodic.genetic;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.pointsman.common.limits.Limits;
import org.pointsman.periodic.model.Network;

/** One evaluator for each thread. A result does not depend on which of them computes it. */
final class EvaluatorPool {
    private final List<FitnessEvaluator> evaluators;

    EvaluatorPool(Network network, int threads) {
        evaluators = Stream.generate(() -> new FitnessEvaluator(network))
                .limit(threads)
                .toList();
    }

    /** The results in the order of the cases. Once the limits have run out no further case is begun. */
    <C, R> List<R> evaluate(List<C> cases, Limits limits, BiFunction<FitnessEvaluator, C, R> evaluation) {
        AtomicInteger next = new AtomicInteger();
        Map<Integer, R> results = new ConcurrentSkipListMap<>();
        evaluators.parallelStream().forEach(evaluator -> {
            while (!limits.expired()) {
                int index = next.getAndIncrement();
                if (index >= cases.size()) {
                    return;
                }
                results.put(index, evaluation.apply(evaluator, cases.get(index)));
            }
        });
        return List.copyOf(results.values());
    }

    long days() {
        return evaluators.stream().mapToLong(evaluator -> evaluator.days).sum();
    }

    long trafficRuns() {
        return evaluators.stream().mapToLong(evaluator -> evaluator.trafficRuns).sum();
    }
}
