package org.pointsman.line.repair;

import java.util.List;
import org.pointsman.common.input.Source;
import org.pointsman.line.format.base.GridCell;
import org.pointsman.line.format.base.LineFile;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.Schedule;

/** A file whose latest times and greatest durations are extended for a malfunction. In all else it is the same file. */
public final class RelaxedFile implements LineFile {
    private final LineFile file;
    private final LineProblem problem;

    private RelaxedFile(LineFile file, Malfunction malfunction) {
        this.file = file;
        problem = malfunction.relax(file.problem());
    }

    /** Makes room for each of the malfunctions, which are written {@code TRAIN,TIME,DURATION}. */
    public static LineFile after(LineFile file, List<String> malfunctions) {
        LineFile relaxed = file;
        for (String text : malfunctions) {
            relaxed = new RelaxedFile(relaxed, Malfunction.parse(text, file.problem()));
        }
        return relaxed;
    }

    @Override
    public String format() {
        return file.format();
    }

    @Override
    public LineProblem problem() {
        return problem;
    }

    @Override
    public String write(Schedule schedule) {
        return file.write(schedule);
    }

    @Override
    public Schedule read(Source solution) {
        return file.read(solution);
    }

    @Override
    public String describe(int train, int operation) {
        return file.describe(train, operation);
    }

    @Override
    public List<GridCell> grid() {
        return file.grid();
    }

    @Override
    public boolean countsSeconds() {
        return file.countsSeconds();
    }

    @Override
    public long costOffset() {
        return file.costOffset();
    }
}
