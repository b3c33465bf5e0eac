package org.pointsman.app.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.grammar.text.PddlReader;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.infrastructure.files.Stations;
import org.pointsman.station.files.DznReader;
import org.pointsman.station.files.TimetableFiles;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Station;

/** The files that state a problem: {@code STATION TIMETABLE}, one {@code .dzn}, or {@code DOMAIN PROBLEM}. */
public final class ProblemFiles {
    private static final String FORMS =
            "Give a station (JSON) and a timetable (JSON, CSV or xlsx), a domain and a problem (PDDL), or one .dzn file.";

    private final Language language;
    private final Source first;
    private final Path last;
    private final List<Diagnostic> doubts;

    private ProblemFiles(Language language, Source first, Path last, List<Diagnostic> doubts) {
        this.language = language;
        this.first = first;
        this.last = last;
        this.doubts = doubts;
    }

    /** Reads the first of one file or two, which tells what kind of problem this is. */
    public static ProblemFiles read(List<Path> files) {
        ProblemFiles problem = open(files.get(0));
        if (files.size() == 1) {
            if (!problem.isBenchmark()) {
                throw new InputException(problem.first.name(), "a file is missing: this one is half of a pair", FORMS);
            }
            return problem;
        }
        return problem.with(files.get(1));
    }

    /** Reads a file that may yet need {@link #with} a second. */
    public static ProblemFiles open(Path file) {
        List<Diagnostic> doubts = new ArrayList<>();
        byte[] bytes = Source.bytes(file);
        if (Language.isSheet(file.toString(), bytes)) {
            throw new InputException(
                    file.toString(),
                    "this is a spreadsheet, where a station is expected",
                    "Give the files in the order station, timetable, plan.");
        }
        Source first = Source.decode(file.toString(), bytes, doubts::add);
        return new ProblemFiles(Language.of(first), first, file, doubts);
    }

    /** This file with its timetable or its PDDL+ problem. */
    public ProblemFiles with(Path second) {
        if (isBenchmark()) {
            throw new InputException(
                    second.toString(), "one file too many: " + first + " holds both station and timetable", FORMS);
        }
        return new ProblemFiles(language, first, second, doubts);
    }

    public boolean isPddl() {
        return language == Language.PDDL;
    }

    /** Whether it is one {@code .dzn} file. */
    public boolean isBenchmark() {
        return language == Language.DZN;
    }

    /** The station, the domain or the {@code .dzn} file. */
    public Source first(Warnings warnings) {
        doubts.forEach(warnings::warn);
        return first;
    }

    /** The station and its trains. A PDDL+ task is bad input here. */
    public Scenario scenario(SheetFlags sheets, Warnings warnings) {
        if (language == Language.PDDL) {
            throw new InputException(
                    first.name(),
                    "this is PDDL, but the command needs a station",
                    "Give a station and a timetable, or one .dzn file.");
        } else if (language == Language.DZN) {
            return DznReader.read(first(warnings), warnings);
        }
        Station station = Stations.read(first(warnings), warnings);
        String name = last.toString();
        byte[] bytes = Source.bytes(last);
        if (name.endsWith(".dzn") || Language.isPddl(name, bytes)) {
            throw mismatch(name.endsWith(".dzn") ? Language.DZN : Language.PDDL);
        }
        return new Scenario(station, TimetableFiles.read(name, bytes, sheets.options(), station, warnings));
    }

    /** The task, if {@link #isPddl}. */
    public LiftedTask task(Warnings warnings) {
        Source domain = first(warnings);
        Source problem = Source.read(last, warnings);
        if (Language.of(problem) != language) {
            throw mismatch(Language.of(problem));
        }
        return PddlReader.task(domain, problem, warnings);
    }

    private InputException mismatch(Language second) {
        return new InputException(last.toString(), "this is " + second + ", but " + first + " is " + language, FORMS);
    }
}
