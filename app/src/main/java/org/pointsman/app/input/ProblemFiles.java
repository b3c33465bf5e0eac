package org.pointsman.app.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.grammar.text.PddlReader;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.preprocessor.files.DznReader;
import org.pointsman.preprocessor.files.StationReader;
import org.pointsman.preprocessor.files.TimetableReader;
import org.pointsman.preprocessor.model.Scenario;
import org.pointsman.preprocessor.model.Station;

/** The files that state a problem: {@code STATION TIMETABLE}, one {@code .dzn}, or {@code DOMAIN PROBLEM}. */
public final class ProblemFiles {
    private static final String FORMS =
            "Give a station and a timetable (JSON), a domain and a problem (PDDL), or one .dzn file.";

    private final Language language;
    private final List<Source> sources;

    private ProblemFiles(Language language, List<Source> sources) {
        this.language = language;
        this.sources = sources;
    }

    /** Reads one file or two, and checks that they belong together. */
    public static ProblemFiles read(List<Path> files) {
        List<Source> sources = new ArrayList<>();
        for (Path file : files) {
            sources.add(Source.read(file));
        }
        Source first = sources.get(0);
        Language language = Language.of(first);
        if (sources.size() == 1) {
            if (language != Language.DZN) {
                throw new InputException(first.name(), "a file is missing: this one is half of a pair", FORMS);
            }
            return new ProblemFiles(language, sources);
        }
        Source second = sources.get(1);
        if (language == Language.DZN) {
            throw new InputException(
                    second.name(), "one file too many: " + first + " holds both station and timetable", FORMS);
        }
        if (Language.of(second) != language) {
            throw new InputException(
                    second.name(), "this is " + Language.of(second) + ", but " + first + " is " + language, FORMS);
        }
        return new ProblemFiles(language, sources);
    }

    public boolean isPddl() {
        return language == Language.PDDL;
    }

    /** The station and its trains. A PDDL+ task is bad input here. */
    public Scenario scenario(Warnings warnings) {
        Source first = sources.get(0);
        if (language == Language.PDDL) {
            throw new InputException(
                    first.name(),
                    "this is PDDL, but the command needs a station",
                    "Give a station and a timetable (JSON), or one .dzn file.");
        } else if (language == Language.DZN) {
            return DznReader.read(first, warnings);
        }
        Station station = StationReader.read(first, warnings);
        return new Scenario(station, TimetableReader.read(sources.get(1), station, warnings));
    }

    /** The task, if {@link #isPddl}. */
    public LiftedTask task(Warnings warnings) {
        return PddlReader.task(sources.get(0), sources.get(1), warnings);
    }
}
