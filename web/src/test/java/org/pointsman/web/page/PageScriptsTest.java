package org.pointsman.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.pointsman.web.testing.Programs;

/** Runs the formatter, the linter and the type checker of {@code package.json} on the pages' JavaScript. */
@DisabledIfSystemProperty(named = "quick", matches = ".*")
class PageScriptsTest {
    @Test
    void areFormattedLintedAndTyped() throws IOException, InterruptedException {
        File npm =
                Programs.require("the check of the pages' JavaScript", File.separatorChar == '/' ? "npm" : "npm.cmd");
        File installed = new File("node_modules/.package-lock.json");
        if (installed.lastModified() < new File("package-lock.json").lastModified()) {
            run(npm.toString(), "ci", "--ignore-scripts", "--no-audit", "--no-fund");
        }
        run(npm.toString(), "run", "check");
    }

    private static void run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor())
                .as("%s%n\"npm run format\" in web/ mends the formatting.", output)
                .isZero();
    }
}
