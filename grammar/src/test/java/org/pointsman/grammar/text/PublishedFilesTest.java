package org.pointsman.grammar.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.PddlPlan;

/** Reads the public benchmark files, where they are at hand. */
class PublishedFilesTest {
    private static List<Path> files(Predicate<String> named) throws IOException {
        Path folder = Path.of(System.getProperty("pointsman.shared", "../../shared"), "data", "pddl");
        assumeTrue(Files.isDirectory(folder));
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> named.test(file.getFileName().toString()))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void everyTaskIsReadAndSurvivesPrinting() throws IOException {
        List<Path> problems = files(name -> name.endsWith(".pddl") && !name.equals("domain.pddl"));
        assertThat(problems).hasSizeGreaterThanOrEqualTo(90);
        for (Path problem : problems) {
            LiftedTask task = PddlReader.task(
                    Source.read(problem.resolveSibling("domain.pddl")), Source.read(problem), Warnings.ignored());
            LiftedTask again = PddlReader.task(
                    new Source(task.domainFile(), PddlPrinter.print(task.domain())),
                    new Source(task.problemFile(), PddlPrinter.print(task.problem())),
                    Warnings.ignored());
            assertThat(again).isEqualTo(task);
        }
    }

    @Test
    void everyStepOfThePublishedLogsIsRead() throws IOException {
        List<Path> logs = files("plan.txt"::equals);
        assertThat(logs).hasSize(9);
        for (Path log : logs) {
            Source source = Source.read(log);
            PddlPlan plan = PddlReader.plan(source);
            assertThat(plan.steps()).hasSize((int)
                    source.text().lines().filter(line -> line.contains(": (T")).count());
            assertThat(source.text()).contains("Duration:" + plan.end());
        }
    }
}
