package org.pointsman.benchmarks.micro;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs {@link NodeExpansion}, and prints Markdown. */
@Command(
        name = "jmh",
        description = "Time for one node of each engine, on the examples.",
        mixinStandardHelpOptions = true)
public final class JmhCommand implements Callable<Integer> {
    private static final int ITERATIONS = 5;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Option(
            names = "--seconds",
            paramLabel = "S",
            description = "For each of 5 warm-ups and 5 measurements. Default: 1.")
    double seconds = 1;

    @Option(names = "--forks", paramLabel = "N", description = "JVMs for each benchmark. Default: 1.")
    int forks = 1;

    @Override
    public Integer call() throws RunnerException {
        Path instances =
                Path.of(System.getProperty("pointsman.launcher", "./pointsman")).resolveSibling("instances");
        TimeValue time = TimeValue.milliseconds(Math.round(seconds * 1000));
        Options options = new OptionsBuilder()
                .include(NodeExpansion.class.getName())
                .forks(forks)
                .warmupIterations(ITERATIONS)
                .warmupTime(time)
                .measurementIterations(ITERATIONS)
                .measurementTime(time)
                .jvmArgs("-XX:+UseSerialGC", "-D" + NodeExpansion.INSTANCES + "=" + instances)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        MarkdownTable table = new Report(spec.commandLine().getOut())
                .table(
                        "Node expansion",
                        "Benchmark",
                        "Station",
                        "Microseconds a node",
                        "Error (99.9%)",
                        "Nodes a second");
        for (RunResult run : new Runner(options).run()) {
            Result<?> node = requireNonNull(run.getSecondaryResults().get("nodes"));
            table.row(
                    run.getPrimaryResult().getLabel(),
                    run.getParams().getParam("station"),
                    node.getScore(),
                    node.getScoreError(),
                    Math.round(1e6 / node.getScore()));
        }
        return 0;
    }
}
