package org.pointsman.dispatcher.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Scenario;

/** Runs a valid plan through days of random delays, on all cores. The result does not depend on how many there are. */
public final class StressStudy {
    /** Checking a day takes far longer than running it, so it stops after so many trains. */
    private static final int CHECKED_TRAINS = 100_000;

    /** Unless the user says otherwise, so many trains are repaired, on no fewer than {@link #FEWEST_REPAIRS} days. */
    private static final int REPAIRED_TRAINS = 5_000;

    private static final int FEWEST_REPAIRS = 4;
    private static final int MOST_REPAIRS = 200;

    /** The trains of the days that are run between two looks at the limits. */
    private static final int BATCH_TRAINS = 20_000;

    private final Scenario scenario;
    private final Plan plan;
    private final Settings settings;
    private final StressedDays days;
    private final AtomicInteger keptDays = new AtomicInteger();
    private final AtomicInteger repairedDays = new AtomicInteger();

    /**
     * What to run.
     *
     * @param repairedDays how many of the first days are also repaired
     * @param threshold the seconds by which a punctual train may be late
     */
    public record Settings(DelayModel model, int days, int repairedDays, int threshold) {}

    private record Pair(DayDelays kept, DayDelays repaired) {
        long gain() {
            return kept.knockOn() - repaired.knockOn();
        }
    }

    public StressStudy(Scenario scenario, Plan plan, Settings settings) {
        this.scenario = scenario;
        this.plan = plan;
        this.settings = settings;
        days = new StressedDays(scenario, plan, settings.threshold);
    }

    /** As many days as can be repaired while a user waits. */
    public static int usualRepairs(Plan plan) {
        return Math.max(FEWEST_REPAIRS, Math.min(MOST_REPAIRS, daysOf(REPAIRED_TRAINS, plan)));
    }

    private static int daysOf(int trains, Plan plan) {
        return Math.max(1, trains / Math.max(1, plan.runs().size()));
    }

    /** How many days have been run in the planned order so far. */
    public int keptDays() {
        return keptDays.get();
    }

    /** How many days have been repaired so far. */
    public int repairedDays() {
        return repairedDays.get();
    }

    /**
     * All days in the planned order, then the repairs. A limit leaves the days that are done.
     *
     * @throws LimitException if there is none
     */
    public StressResult run(Limits limits) {
        LimitException.check(limits);
        DelayAttribution blame = new DelayAttribution(scenario.station(), plan);
        int checked = daysOf(CHECKED_TRAINS, plan);
        List<Optional<DayDelays>> outcomes = new ArrayList<>();
        do {
            int until = Math.min(settings.days, outcomes.size() + daysOf(BATCH_TRAINS, plan));
            outcomes.addAll(IntStream.range(outcomes.size(), until)
                    .parallel()
                    .mapToObj(day -> keep(day, day < checked, blame))
                    .toList());
        } while (outcomes.size() < settings.days && !limits.expired());
        List<DayDelays> kept = outcomes.stream().flatMap(Optional::stream).toList();
        int[] wanted = IntStream.range(0, Math.min(settings.repairedDays, outcomes.size()))
                .filter(day -> outcomes.get(day).isPresent())
                .toArray();
        List<Pair> pairs = repair(wanted, limits);
        return new StressResult(
                outcomes.size(),
                (int) outcomes.stream()
                        .limit(checked)
                        .filter(Optional::isPresent)
                        .count(),
                outcomes.size() - kept.size(),
                kept.isEmpty() ? null : StressResult.Summary.of(kept),
                pairs.isEmpty() ? null : compare(pairs),
                outcomes.size() == settings.days && pairs.size() == wanted.length,
                blame.trains(kept.size()),
                blame.segments(kept.size()));
    }

    private Optional<DayDelays> keep(int number, boolean check, DelayAttribution blame) {
        List<PrimaryDelay> delays = days.draw(settings.model, number);
        FixedOrderSimulation day = days.keep(delays);
        keptDays.incrementAndGet();
        if (day.isStuck()) {
            return Optional.empty();
        } else if (check) {
            days.check(delays, day);
        }
        blame.add(day);
        return Optional.of(days.lateness(day));
    }

    /** Days are taken in order and count only up to the first unfinished one, or a limit would favour the easy ones. */
    private List<Pair> repair(int[] numbers, Limits limits) {
        Pair[] pairs = new Pair[numbers.length];
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(worker -> {
                    try {
                        for (int at = next.getAndIncrement();
                                at < numbers.length && !limits.expired();
                                at = next.getAndIncrement()) {
                            pairs[at] = repair(numbers[at], limits);
                            repairedDays.incrementAndGet();
                        }
                    } catch (LimitException limit) {
                        next.set(numbers.length);
                    }
                });
        return Arrays.stream(pairs).takeWhile(Objects::nonNull).toList();
    }

    private Pair repair(int number, Limits limits) {
        List<PrimaryDelay> delays = days.draw(settings.model, number);
        FixedOrderSimulation day = days.keep(delays);
        DayDelays kept = days.lateness(day);
        Optional<DayDelays> repaired = kept.knockOn() == 0 ? Optional.empty() : days.repair(delays, day, limits);
        return new Pair(
                kept, repaired.filter(other -> other.knockOn() < kept.knockOn()).orElse(kept));
    }

    private static StressResult.Comparison compare(List<Pair> pairs) {
        return new StressResult.Comparison(
                StressResult.Summary.of(pairs.stream().map(Pair::kept).toList()),
                StressResult.Summary.of(pairs.stream().map(Pair::repaired).toList()),
                Estimate.of(pairs, Pair::gain),
                (int) pairs.stream().filter(pair -> pair.gain() == 0).count());
    }
}
