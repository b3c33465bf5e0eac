package org.pointsman.line.format.displib;

import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.json.JsonValue;
import org.pointsman.line.format.base.LineFile;
import org.pointsman.line.format.base.Magnitudes;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.Schedule;

/** A DISPLIB problem. Trains and operations keep their positions, and a train's name is its position. */
public final class DisplibFile implements LineFile {
    private final LineProblem problem;
    private final Warnings warnings;

    private DisplibFile(LineProblem problem, Warnings warnings) {
        this.problem = problem;
        this.warnings = warnings;
    }

    public static DisplibFile read(Source source, Warnings warnings) {
        return read(JsonValue.parse(source), warnings);
    }

    public static DisplibFile read(JsonValue root, Warnings warnings) {
        LineProblem problem = new ProblemReader(warnings).read(root);
        return new DisplibFile(Magnitudes.checked(root.source().name(), problem), warnings);
    }

    @Override
    public String format() {
        return "DISPLIB";
    }

    @Override
    public LineProblem problem() {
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
