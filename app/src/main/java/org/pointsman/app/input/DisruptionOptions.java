package org.pointsman.app.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pointsman.app.shell.RangeCheck;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Spelling;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.time.Times;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.files.Disruption;
import org.pointsman.station.files.DisruptionReader;
import org.pointsman.station.files.PlanFile;
import org.pointsman.station.files.TimetableFiles;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainStatus;
import picocli.CommandLine.Option;

/** The options that say what has gone wrong, or what works are planned. */
public final class DisruptionOptions {
    /** A time of day in an option. */
    private static final String CLOCK = "(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d))?";

    @Option(
            names = "--disruption",
            paramLabel = "FILE",
            description = "Outages, reports, changed and held trains, and the time now.")
    List<Path> disruptions = new ArrayList<>();

    @Option(names = "--now", paramLabel = "TIME", description = "The time now. Earlier moves stay as they were.")
    @Nullable
    String now;

    @Option(
            names = "--late",
            paramLabel = "TRAIN=MINUTES",
            description = "A train that has not entered or left, and will be so late.")
    List<String> late = new ArrayList<>();

    @Option(
            names = "--block-segment",
            paramLabel = "ID[@FROM-UNTIL]",
            description = "A segment that is out of use: for good, or as in a1@8:20-8:45. Either time may be left out.")
    List<String> segments = new ArrayList<>();

    @Option(
            names = "--block-platform",
            paramLabel = "ID[@FROM-UNTIL]",
            description = "A platform that is out of use, likewise.")
    List<String> platforms = new ArrayList<>();

    @Option(
            names = "--add-train",
            paramLabel = "FILE",
            description = "A train, or a list of trains, as in a timetable.")
    List<Path> trains = new ArrayList<>();

    @Option(
            names = "--cancel-penalty",
            paramLabel = "COST",
            description = "Lets the planner cancel a train, at this cost times its weight.")
    @Nullable
    Integer cancelPenalty;

    private record Block<T>(T track, @Nullable Integer from, @Nullable Integer until) {}

    /** These input files together with the ones that the options name, so that no output replaces any of them. */
    public List<Path> besides(List<Path> inputs) {
        List<Path> all = new ArrayList<>(inputs);
        all.addAll(disruptions);
        all.addAll(trains);
        return all;
    }

    public void refuseForPddl() {
        if (disruptions.size() + late.size() + segments.size() + platforms.size() + trains.size() > 0
                || now != null
                || cancelPenalty != null) {
            throw new InputException(
                    "", "a disruption does not apply to a PDDL+ task", "Put the change into the problem file.");
        }
    }

    /** The situation after all that the options say. */
    public DisruptedScenario apply(DisruptedScenario before, Warnings warnings) {
        Station station = before.scenario().station();
        DisruptedScenario situation = before.then(
                Disruption.builder("--now")
                        .now(now == null ? null : clock("--now", now))
                        .build(),
                warnings);
        for (Path file : trains) {
            situation = situation.then(
                    TimetableFiles.addedTrains(file.toString(), Source.bytes(file), situation.scenario(), warnings),
                    warnings);
        }
        for (Path file : disruptions) {
            situation = situation.then(DisruptionReader.read(Source.read(file, warnings), station, warnings), warnings);
        }
        return situation.then(fromOptions(situation.scenario()), warnings);
    }

    /** The situation that a plan from scratch faces. */
    public DisruptedScenario apply(Scenario undisturbed, Warnings warnings) {
        return apply(new PlanFile(new DisruptedScenario(undisturbed), new Plan(List.of(), List.of()), null), warnings);
    }

    /** The situation that the repair of a plan faces, with what follows for the trains that the options do not name. */
    public DisruptedScenario apply(PlanFile old, Warnings warnings) {
        DisruptedScenario situation = apply(old.situation(), warnings);
        return situation.disruption().isEmpty()
                ? situation
                : situation.reconciled(old.situation().scenario(), old.plan(), warnings);
    }

    private Disruption fromOptions(Scenario scenario) {
        if (cancelPenalty != null) {
            RangeCheck.of("--cancel-penalty", cancelPenalty, 0, Times.MAX);
        }
        Disruption.Builder parts = Disruption.builder("--late").cancelPenalty(cancelPenalty);
        for (String text : segments) {
            Block<Segment> block = block("segment", text, scenario.station().segments(), Segment::id);
            parts.block(block.track, block.from, block.until);
        }
        for (String text : platforms) {
            Block<Platform> block = block("platform", text, scenario.station().platforms(), Platform::id);
            parts.block(block.track, block.from, block.until);
        }
        for (String text : late) {
            Matcher given =
                    Pattern.compile("(?s)(.+)=\\+?(\\d{1,5}(?:\\.\\d+)?)").matcher(text);
            if (!given.matches()) {
                throw new InputException(
                        "",
                        "--late " + text + " cannot be read",
                        "Give a train and its minutes, such as --late R1=15.");
            }
            Train train = named("--late", "train", given.group(1), scenario.trains(), Train::id);
            TrainStatus known = scenario.restrictions().report(train);
            int delay = (int) Math.round(60 * Double.parseDouble(given.group(2)));
            // A train that has been reported in stays where it is, and leaves so much later.
            parts.report(
                    train.id(),
                    new TrainStatus(delay, known.platform(), known.departed() == null ? known.arrived() : null, null));
        }
        return parts.build();
    }

    /** An id may itself hold an {@code @}, so the whole text is tried as an id first. */
    private static <T> Block<T> block(String kind, String text, List<T> things, Function<T, String> idOf) {
        String option = "--block-" + kind;
        int at = text.lastIndexOf('@');
        if (at < 0 || things.stream().map(idOf).anyMatch(text::equals)) {
            return new Block<>(named(option, kind, text, things, idOf), null, null);
        }
        String[] span = text.substring(at + 1).split("-", 2);
        Integer from = span[0].isEmpty() ? null : clock(option, span[0]);
        Integer until = span.length < 2 || span[1].isEmpty() ? null : clock(option, span[1]);
        if (from != null && until != null && until <= from) {
            throw new InputException(
                    "", option + " " + text + " ends before it begins", "After midnight, count the hours on from 24.");
        }
        return new Block<>(named(option, kind, text.substring(0, at), things, idOf), from, until);
    }

    private static int clock(String option, String text) {
        Matcher time = Pattern.compile(CLOCK).matcher(text.strip());
        if (!time.matches()) {
            throw new InputException(
                    "", option + ": \"" + text + "\" is not a time", "Write H:MM or H:MM:SS on the 24-hour clock.");
        }
        return 3600 * Integer.parseInt(time.group(1))
                + 60 * Integer.parseInt(time.group(2))
                + (time.group(3) == null ? 0 : Integer.parseInt(time.group(3)));
    }

    private static <T> T named(String option, String kind, String id, List<T> things, Function<T, String> idOf) {
        List<String> ids = things.stream().map(idOf).toList();
        if (!ids.contains(id)) {
            throw new InputException("", option + ": unknown " + kind + " \"" + id + "\"", Spelling.suggest(id, ids));
        }
        return things.get(ids.indexOf(id));
    }
}
