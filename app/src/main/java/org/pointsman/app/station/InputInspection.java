package org.pointsman.app.station;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.app.input.DisruptionOptions;
import org.pointsman.app.input.ProblemFiles;
import org.pointsman.app.input.SheetFlags;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.Output;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.text.Wording;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.dispatcher.clash.Clash;
import org.pointsman.dispatcher.clash.ClashFinder;
import org.pointsman.infrastructure.files.Stations;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.files.TimetableFiles;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.route.DeadEnds;

/** {@code validate} without a plan: reads on past each fault, so that one run names them all. */
final class InputInspection {
    private static final int MOST_CLASHES = 10;

    private final Limits limits;
    private final List<Diagnostic> errors = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final List<String> contents = new ArrayList<>();
    private final DisruptionOptions disruption;
    private final SheetFlags sheets;
    private List<Plan.Unserved> unserved = List.of();

    InputInspection(Limits limits, DisruptionOptions disruption, SheetFlags sheets) {
        this.sheets = sheets;
        this.disruption = disruption;
        this.limits = limits;
    }

    /** The second file is the timetable or the PDDL+ problem, if one is given. */
    ExitCode run(ProblemFiles first, @Nullable Path second, Output output, Console console) {
        try {
            inspect(first, second);
        } catch (InputException e) {
            errors.addAll(e.diagnostics());
        }
        errors.forEach(error -> console.error(error.toString()));
        warnings.forEach(console::warn);
        output.present(new InspectionView(String.join(", ", contents), errors, warnings, unserved));
        return !errors.isEmpty() ? ExitCode.BAD_INPUT : unserved.isEmpty() ? ExitCode.DONE : ExitCode.NO_PLAN;
    }

    private void inspect(ProblemFiles first, @Nullable Path second) {
        if (first.isPddl()) {
            disruption.refuseForPddl();
            if (second == null) {
                throw new InputException("", "a file is missing: a domain is half of a pair", "Give its problem too.");
            }
            first.with(second).task(warnings::add);
        } else if (first.isBenchmark()) {
            Scenario scenario = first.scenario(sheets, warnings::add);
            count(scenario.station());
            findUnserved(scenario);
        } else {
            Source source = first.first(warnings::add);
            Station station = Stations.readThoroughly(source, warnings::add);
            count(station);
            warnings.addAll(DeadEnds.of(station, source.name()));
            if (second == null) {
                disruption.apply(
                        new DisruptedScenario(new Scenario(station, new Timetable(List.of(), 0))), warnings::add);
                return;
            }
            TimetableFiles.Survey survey = TimetableFiles.survey(
                    second.toString(), Source.bytes(second), sheets.options(), station, warnings::add);
            errors.addAll(survey.faults());
            findUnserved(new Scenario(station, survey.sound()));
        }
    }

    private void count(Station station) {
        contents.add(Wording.count(station.platforms().size(), "platform"));
        contents.add(Wording.count(station.portals().size(), "portal"));
        contents.add(Wording.count(station.segments().size(), "segment"));
    }

    private void findUnserved(Scenario scenario) {
        // A disruption may name the trains that could not be read.
        Scenario disturbed = errors.isEmpty()
                ? disruption
                        .apply(new DisruptedScenario(scenario), warnings::add)
                        .scenario()
                : scenario;
        contents.add(Wording.count(disturbed.trains().size(), errors.isEmpty() ? "train" : "sound train"));
        unserved = new Dispatcher(disturbed).unserved();
        warnOfDoubleBookings(scenario);
    }

    private void warnOfDoubleBookings(Scenario scenario) {
        if (scenario.trains().stream().allMatch(train -> train.arrival() == null && train.departure() == null)) {
            return;
        }
        List<Clash> clashes = new ClashFinder(scenario, limits).onOnePlatform();
        for (Clash clash : clashes.subList(0, Math.min(MOST_CLASHES, clashes.size()))) {
            warnings.add(Diagnostic.of(
                    "",
                    "trains " + clash.first().id() + " and " + clash.second().id()
                            + " are booked on one platform, and cannot both keep their times: they meet on "
                            + clash.where() + " at " + Times.clock(clash.time()),
                    (clash.mends().isEmpty()
                                    ? ""
                                    : "To mend it, " + clash.mends().get(0).describe() + ". ")
                            + "`pointsman clashes` lists all "
                            + (clashes.size() > MOST_CLASHES ? clashes.size() + " such pairs, and other " : "")
                            + "clashes."));
        }
    }
}
