package org.pointsman.network.repair;

import org.pointsman.common.input.Source;
import org.pointsman.network.formats.LineFile;
import org.pointsman.network.model.Problem;
import org.pointsman.network.model.Schedule;

/** A file whose problem has the room that a malfunction needs. Its solutions keep their form and their cost. */
public final class RelaxedFile implements LineFile {
    private final LineFile file;
    private final Problem problem;

    public RelaxedFile(LineFile file, Malfunction malfunction) {
        this.file = file;
        problem = malfunction.relax(file.problem());
    }

    @Override
    public String format() {
        return file.format();
    }

    @Override
    public Problem problem() {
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
    public long costOffset() {
        return file.costOffset();
    }
}
