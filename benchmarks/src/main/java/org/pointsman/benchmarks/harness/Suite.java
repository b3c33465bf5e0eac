package org.pointsman.benchmarks.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A set of measurements. It exits with 0 if every target is met, else with 1. */
public abstract class Suite implements Callable<Integer> {
    private static final Duration CHECKING = Duration.ofMinutes(2);

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Option(names = "--data", required = true, paramLabel = "DIR", description = "The folder of the data sets.")
    protected Path data = Path.of("");

    @Option(names = "--only", paramLabel = "REGEX", description = "Only instances whose SET/NAME holds a match.")
    @Nullable
    Pattern only;

    @Option(names = "--checker", paramLabel = "FILE", description = "A check_plan.py that judges every station plan.")
    @Nullable
    Path checker;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each run, in place of the suite's own.")
    @Nullable
    Double timeLimit;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    protected abstract void measure(Report report) throws IOException, InterruptedException;

    @Override
    public final Integer call() throws IOException, InterruptedException {
        if (!Files.isDirectory(data) || (checker != null && !Files.isRegularFile(checker))) {
            throw new ParameterException(
                    spec.commandLine(), "Not found: " + (Files.isDirectory(data) ? checker : data));
        }
        pointsman("", 1).prepare();
        Report report = new Report(spec.commandLine().getOut());
        measure(report);
        if (report.isEmpty()) {
            throw new ParameterException(spec.commandLine(), "No instance of this suite matches --only " + only);
        }
        return report.finish() ? 0 : 1;
    }

    /** The product, with the suite's time limit unless the user gave one. The user's JAVA_OPTS come first. */
    protected final PointsmanProcess pointsman(String javaOptions, double seconds) {
        String options = System.getenv().getOrDefault("JAVA_OPTS", "") + " " + javaOptions;
        String launcher = System.getProperty("pointsman.launcher", "./pointsman");
        return new PointsmanProcess(launcher, options, timeLimit == null ? seconds : timeLimit);
    }

    /** Whether the user picked the instances. */
    protected final boolean isNarrowed() {
        return only != null;
    }

    protected final boolean isPicked(String name) {
        return only == null || only.matcher(name).find();
    }

    /** The instances of a set that the suite wants and {@code --only} lets through. */
    protected final List<Instance> instances(String set, Predicate<Instance> wanted) throws IOException {
        return Instance.read(data, set).stream()
                .filter(instance -> wanted.test(instance) && isPicked(instance.name()))
                .toList();
    }

    /** Who judges the plans. */
    protected final String judge() {
        return checker == null ? "pointsman validate" : String.valueOf(checker.getFileName());
    }

    /** Whether the run printed a plan that the {@link #judge} accepts. */
    protected final boolean isValid(Instance instance, Execution run, Path... disruptionAndOldPlan)
            throws IOException, InterruptedException {
        if (!run.succeeded()) {
            return false;
        }
        Path plan = Files.writeString(Files.createTempFile("plan", ".json"), run.out());
        try {
            List<Path> files = List.of(instance.station(), instance.timetable(), plan);
            if (checker == null) {
                return pointsman("", (double) CHECKING.toSeconds())
                        .run("validate", files)
                        .succeeded();
            }
            List<String> command = new ArrayList<>(List.of("python3", checker.toString()));
            Stream.concat(files.stream(), Stream.of(disruptionAndOldPlan))
                    .forEach(file -> command.add(file.toString()));
            return Execution.of(command, Map.of(), CHECKING).succeeded();
        } finally {
            Files.delete(plan);
        }
    }
}
