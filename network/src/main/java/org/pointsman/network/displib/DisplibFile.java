package org.pointsman.network.displib;

import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.network.formats.LineFile;
import org.pointsman.network.formats.Magnitudes;
import org.pointsman.network.model.Problem;
import org.pointsman.network.model.Schedule;
import org.pointsman.preprocessor.json.JsonValue;

/** A DISPLIB problem. Trains and operations keep their positions, and a train's name is its position. */
public final class DisplibFile implements LineFile {
    private final Problem problem;
    private final Warnings warnings;

    private DisplibFile(Problem problem, Warnings warnings) {
        this.problem = problem;
        this.warnings = warnings;
    }

    public static DisplibFile read(Source source, Warnings warnings) {
        return read(JsonValue.parse(source), warnings);
    }

    public static DisplibFile read(JsonValue root, Warnings warnings) {
        Problem problem = new ProblemReader(warnings).read(root);
        return new DisplibFile(Magnitudes.checked(root.source().name(), problem), warnings);
    }

    @Override
    public String format() {
        return "DISPLIB";
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public String write(Schedule schedule) {
        return DisplibSolution.write(problem, schedule);
    }

    @Override
    public Schedule read(Source solution) {
        return DisplibSolution.read(problem, solution, warnings);
    }
}
