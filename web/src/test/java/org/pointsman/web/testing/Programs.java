package org.pointsman.web.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the programs beyond the JDK that the pages' tests need. */
public final class Programs {
    private Programs() {}

    /**
     * The first of these names on the PATH. If there is none the test is skipped, or fails under
     * {@code -Dpointsman.browser=required}.
     */
    public static File require(String purpose, String... names) {
        Optional<File> found = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
        if (found.isEmpty()) {
            String reason = purpose + " needs " + names[0] + " on the PATH";
            assertThat(System.getProperty("pointsman.browser")).as(reason).isNotEqualTo("required");
            System.err.println("Skipped: " + reason + ".");
            assumeTrue(false, reason);
        }
        return found.orElseThrow();
    }
}
