package org.pointsman.app.launch;

import java.nio.file.Path;
import org.pointsman.common.output.AtomicFile;
import picocli.AutoComplete;

/** Writes the completion script for bash and zsh. The build runs it. */
public final class Completion {
    private Completion() {}

    /** Takes the file to write. */
    public static void main(String[] file) {
        AtomicFile.write(Path.of(file[0]), AutoComplete.bash("pointsman", Overview.withCommands()));
    }
}
