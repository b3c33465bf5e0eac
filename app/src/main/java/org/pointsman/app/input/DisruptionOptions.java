package org.pointsman.app.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Spelling;
import org.pointsman.common.input.Warnings;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.files.Disruption;
import org.pointsman.station.files.DisruptionReader;
import org.pointsman.station.files.TimetableFiles;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;
import picocli.CommandLine.Option;

/** The options that say what has gone wrong, or what works are planned. */
public final class DisruptionOptions {
    @Option(
            names = "--disruption",
            paramLabel = "FILE",
            description = "Outages, changed and held trains, and the time now.")
    List<Path> disruptions = new ArrayList<>();

    @Option(names = "--block-segment", paramLabel = "ID", description = "A segment that is out of use for good.")
    List<String> segments = new ArrayList<>();

    @Option(names = "--block-platform", paramLabel = "ID", description = "A platform that is out of use for good.")
    List<String> platforms = new ArrayList<>();

    @Option(
            names = "--add-train",
            paramLabel = "FILE",
            description = "A train, or a list of trains, as in a timetable.")
    List<Path> trains = new ArrayList<>();

    /** These input files together with the ones that the options name, so that no output replaces any of them. */
    public List<Path> besides(List<Path> inputs) {
        List<Path> all = new ArrayList<>(inputs);
        all.addAll(disruptions);
        all.addAll(trains);
        return all;
    }

    public void refuseForPddl() {
        if (disruptions.size() + segments.size() + platforms.size() + trains.size() > 0) {
            throw new InputException(
                    "", "a disruption does not apply to a PDDL+ task", "Put the change into the problem file.");
        }
    }

    /** The situation after all that the options say. */
    public DisruptedScenario apply(DisruptedScenario before, Warnings warnings) {
        Station station = before.scenario().station();
        DisruptedScenario situation = before;
        for (Path file : trains) {
            situation = situation.then(
                    TimetableFiles.addedTrains(file.toString(), Source.bytes(file), situation.scenario(), warnings),
                    warnings);
        }
        for (Path file : disruptions) {
            situation = situation.then(DisruptionReader.read(Source.read(file, warnings), station, warnings), warnings);
        }
        for (String id : segments) {
            situation = situation.then(Disruption.of(named("segment", id, station.segments(), Segment::id)), warnings);
        }
        for (String id : platforms) {
            situation =
                    situation.then(Disruption.of(named("platform", id, station.platforms(), Platform::id)), warnings);
        }
        return situation;
    }

    private static <T> T named(String kind, String id, List<T> things, Function<T, String> idOf) {
        List<String> ids = things.stream().map(idOf).toList();
        if (!ids.contains(id)) {
            throw new InputException(
                    "", "--block-" + kind + ": unknown " + kind + " \"" + id + "\"", Spelling.suggest(id, ids));
        }
        return things.get(ids.indexOf(id));
    }
}
