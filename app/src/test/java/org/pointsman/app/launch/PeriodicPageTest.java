package org.pointsman.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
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

            assertThat(page.count("#timetables td.robust")).isEqualTo(10 + 8 + 6);
            assertThat(crossover(page, -1, 1, 1, 1)).isEqualTo("From about 1.5 on, robust stays ahead.");
            assertThat(crossover(page, -1, 1, -1, 1)).isEqualTo("From about 3.5 on, robust stays ahead.");
            assertThat(crossover(page, -1, 1, -1, -1))
                    .startsWith("No crossover")
                    .contains("does not last");
            assertThat(crossover(page, -1, 1, 1, 0)).startsWith("No crossover");

            assertThat(page.find("#cut-short").getDomProperty("hidden")).isEqualTo("true");

            page.find("#scenario option:last-child").click();
            page.await("a broken train", () -> page.count("#map .stopped") > 0);
            String before = page.text("#clock");
            page.click("#play");
            page.await("the clock to run", () -> !page.text("#clock").equals(before));
            assertThat(page.errors()).isEmpty();
        }
    }

    @Test
    void saysThatALimitCutTheSearchShort(@TempDir Path folder) {
        Path html = folder.resolve("dales.html");
        // Starting has used up the time limit, whatever the machine's speed.
        Call call = Call.with(
                        usual -> new Invocation(usual.console(), usual.limits(), () -> Duration.ofMinutes(1), false),
                        "robust",
                        "optimise",
                        "../instances/three-dales/network.json",
                        "--time-limit=10",
                        "-o",
                        html)
                .expect(0);
        assertThat(call.out()).contains("Cut short after 0 generations");

        try (Browser page = new Browser(folder)) {
            page.driver.get(html.toUri().toString());
            page.awaitText("#cut-short", "A limit cut the search short after 0 generations");
            assertThat(page.find("#cut-short").isDisplayed()).isTrue();
            assertThat(page.errors()).isEmpty();
        }
    }

    /** What the page says if the robust timetable has these leads at the levels 1, 2, 3 and 4. */
    private static String crossover(Browser page, Integer... leads) {
        return String.valueOf(page.driver.executeScript(
                """
                const curve = (scale) => arguments[0].map((lead, at) => [at + 1, scale * lead]);
                return import("page/periodic-crossover.js").then(({ crossover }) => crossover(curve(0), curve(1)).text);
                """,
                List.of(leads)));
    }
}
