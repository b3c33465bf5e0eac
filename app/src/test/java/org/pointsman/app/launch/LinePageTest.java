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
