package org.pointsman.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.Invocation;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.line.format.base.LineFile;
import org.pointsman.line.format.facts.Facts;
import org.pointsman.line.format.flatland.FlatlandFile;
import org.pointsman.line.search.LineResult;
import org.pointsman.line.solver.portfolio.Rescheduler;
import org.pointsman.line.solver.portfolio.SolverChoice;
import org.pointsman.web.chart.LinePicture;
import org.pointsman.web.page.ReportPage;
import org.pointsman.web.testing.Browser;

class LinePageTest {
    private static final String MARKUP = "</script><b>T1";
    private static final String PROBLEM =
            """
            TrainId=fast
            MARKUP Trainfast AimedDepartureTime=0 WaitTime=0 BaseTime=0 RunTime=300
            T2 Trainfast AimedDepartureTime=300 WaitTime=0 BaseTime=0 RunTime=300

            TrainId=slow
            T2 Trainslow AimedDepartureTime=0 WaitTime=0 BaseTime=0 RunTime=400
            MARKUP Trainslow AimedDepartureTime=400 WaitTime=0 BaseTime=0 RunTime=400
            """
                    .replace("MARKUP", MARKUP);

    @Test
    void drawsFlatlandsGridAndSaysThatALimitEndedTheSearch(@TempDir Path folder) throws IOException {
        LineFile file = FlatlandFile.read(
                Facts.read(Source.read(Path.of("../instances/passing-loop/grid.lp")), Warnings.ignored()), 10);
        LineResult result = new Rescheduler(SolverChoice.AUTO, 0, Limits.none(), any -> {}).solve(file);
        LinePicture picture = LinePicture.of("grid", file, result.schedule().orElseThrow(), result.cost() - 1, true);
        assertThat(picture.grid()).hasSameSizeAs(picture.resources());
        Path html = Files.writeString(folder.resolve("grid.html"), ReportPage.of(picture));

        try (Browser page = new Browser(folder)) {
            page.driver.get(html.toUri().toString());
            page.awaitText("#status", "a limit cut the search short");
            page.find("#scrubber").sendKeys(Keys.HOME, Keys.ARROW_RIGHT);
            page.awaitText("#clock", "Step 1");
            assertThat(
                            page.driver.executeScript(
                                    "return grid.getContext('2d').getImageData(0, 0, grid.width, grid.height).data.some(Boolean)"))
                    .isEqualTo(true);
            assertThat(page.errors()).isEmpty();
        }
    }

    @Test
    void showsACrossingAndFollowsThePointer(@TempDir Path folder) throws IOException {
        Path problem = Files.writeString(folder.resolve("line.txt"), PROBLEM);
        Path solution = Files.writeString(folder.resolve("solution.json"), "{\"fast\": [0, 500], \"slow\": [0, 400]}");
        Path html = folder.resolve("line.html");
        Invocation silent = Invocation.of(new Console(Writer.nullWriter(), Writer.nullWriter(), false));
        assertThat(Main.run(silent, "line", "check", problem.toString(), solution.toString(), "-o", html.toString()))
                .isZero();

        try (Browser page = new Browser(folder)) {
            page.driver.get(html.toUri().toString());
            page.awaitText("#summary", "200 s");
            page.awaitText("#trains tr.row", "fast");

            // Half-way through the time and along the line, the fast train waits for the slow one.
            WebElement chart = page.find("#distance");
            page.awaitText("#details", "Click a train");
            new Actions(page.driver).moveToElement(chart, 100, 10).perform();
            page.awaitText("#tooltip", "Train fast stands 200 s at the end of " + MARKUP);
            new Actions(page.driver).click().perform();
            page.awaitText("#details", "00:00:00 on " + MARKUP);
            assertThat(page.text("#trains tr.chosen")).contains("fast");

            assertThat(page.text("#waits")).contains("200 s at the end of " + MARKUP + ", for train slow to clear T2");

            page.click("#own");
            page.click("#zoom-in");
            new Actions(page.driver)
                    .moveToElement(page.find("#resources"), 450, 60)
                    .perform();
            page.awaitText("#tooltip", "Train fast holds T2\nfrom 00:08:20 to 00:13:20");
            chart.sendKeys(Keys.ESCAPE);
            page.awaitText("#details", "Click a train");
            assertThat(page.errors()).isEmpty();
        }
    }
}
