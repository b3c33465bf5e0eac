package org.pointsman.app.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;

/** Finds out before any work that a file cannot or must not be written. */
public final class OutputPaths {
    private OutputPaths() {}

    /** Refuses an output that is an input, a folder or out of reach. Inputs that were not given are null. */
    public static void check(Path output, List<Path> inputs, @Nullable Path... furtherInputs) {
        for (Path input : inputs) {
            refuseIfSame(input, output);
        }
        for (Path input : furtherInputs) {
            if (input != null) {
                refuseIfSame(input, output);
            }
        }
        if (Files.isDirectory(output)) {
            throw new InputException(output.toString(), "this is a folder", "Name a file to write.");
        }
        Path folder = output.toAbsolutePath().getParent();
        while (folder != null && !Files.exists(folder)) {
            folder = folder.getParent();
        }
        if (folder != null && !Files.exists(output) && !(Files.isDirectory(folder) && Files.isWritable(folder))) {
            throw new InputException(
                    output.toString(), folder + " is not a folder that can be written to", "Choose another place.");
        }
    }

    public static boolean isPage(Path file) {
        return endsIn(file, ".html") || endsIn(file, ".htm");
    }

    /** Whether the name has this ending, which is given in lower case, in any case. */
    public static boolean endsIn(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    private static void refuseIfSame(Path input, Path output) {
        if (same(input, output)) {
            throw new InputException(
                    output.toString(), "the output would replace the input " + input, "Choose another name.");
        }
    }

    private static boolean same(Path input, Path output) {
        try {
            return Files.isSameFile(input, output);
        } catch (IOException oneIsMissing) {
            return false;
        }
    }
}
