package org.pointsman.common.input;

import java.util.function.Supplier;

/** Refuses an input that does not fit the heap, so that it is not taken for a search that ran out of memory. */
public final class HeapGuard {
    private HeapGuard() {}

    /** Runs a reader. By the time that the error is built, what the reader allocated can be collected. */
    public static <T> T reading(String file, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (OutOfMemoryError full) {
            throw tooSmall(file, "the file", "check that it is the right file");
        }
    }

    public static InputException tooSmall(String file, String subject, String otherRemedy) {
        return new InputException(
                file,
                subject + " does not fit in Java's heap of "
                        + (Runtime.getRuntime().maxMemory() >> 20) + " MB",
                "Give Java more, such as with JAVA_OPTS=-Xmx8g, or " + otherRemedy + ".");
    }
}
