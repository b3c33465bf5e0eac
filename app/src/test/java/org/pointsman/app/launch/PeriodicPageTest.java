package org.pointsman.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.Invocation;
import org.pointsman.web.testing.Browser;

class PeriodicPageTest {
    private static final String MARKUP = "</script><b>A";

    @Test
    void showsTheTimetablesAndMovesTheirTrains(@TempDir Path folder) throws IOException {
        Path network = Files.writeString(
                folder.resolve("network.json"),
                Files.readString(Path.of("../instances/three-dales/network.json"))
                        .replace("Ashfold", MARKUP));
        Path html = folder.resolve("dales.html");
        Invocation silent = Invocation.of(new Console(Writer.nullWriter(), Writer.nullWriter(), false));
        assertThat(Main.run(
                        silent,
                        "robust",
                        "optimise",
                        network.toString(),
                        "--population=8",
                        "--generations=1",
                        "--polish=2",
                        "--runs=1",
                        "-o",
                        html.toString()))
                .isZero();
        try (Browser page = new Browser(folder)) {
            page.driver.get(html.toUri().toString());
            page.awaitText("#summary", "Punctuality");
            page.awaitText("#distance-panel", MARKUP);
            assertThat(page.count("#stresses circle:not(.crossing)")).isEqualTo(3 * 12);
            assertThat(page.count("#reward > path")).isEqualTo(4);

            page.find("#scenario option:last-child").click();
            page.await("a broken train", () -> page.count("#map .stopped") > 0);
            String before = page.text("#clock");
            page.click("#play");
            page.await("the clock to run", () -> !page.text("#clock").equals(before));
            assertThat(page.errors()).isEmpty();
        }
    }
}
