package org.pointsman.app.shell;

import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.pointsman.common.text.Wording;
import org.pointsman.periodic.genetic.StressWeights;
import org.pointsman.periodic.genetic.TimetableSearch;

/** Tells of a genetic search on standard error: in one line on a terminal, and elsewhere at most once a second. */
public final class GenerationProgress implements TimetableSearch.Listener {
    private final Console console;
    private final Supplier<Duration> age;
    private final int generations;
    private long lastSecond = -1;

    public GenerationProgress(Console console, Supplier<Duration> age, int generations) {
        this.console = console;
        this.age = age;
        this.generations = generations;
        console.beginSearch();
    }

    @Override
    public void generationEnded(int generation, Map<StressWeights, Double> bestFitness, long days) {
        Duration now = age.get();
        String best = bestFitness.entrySet().stream()
                .map(goal -> goal.getKey().name() + " " + Wording.decimal(goal.getValue(), 3))
                .collect(Collectors.joining(", "));
        String line = Wording.seconds(now) + ": generation " + generation + " of " + generations + ", fitness " + best
                + ", " + days + " days";
        if (console.isTerminal()) {
            console.showProgress(line);
        } else if (now.toSeconds() > lastSecond || generation == generations) {
            lastSecond = now.toSeconds();
            console.note(line);
        }
    }
}
