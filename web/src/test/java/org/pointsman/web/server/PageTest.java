package org.pointsman.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.pointsman.web.testing.Browser;

/** The page in a real browser, on the small example. */
class PageTest {
    @TempDir
    static Path folder;

    private static Browser page;
    private static Served served;

    @BeforeAll
    static void start() {
        page = new Browser(folder);
        served = new Served(4, List.of(Served.example("five-platforms/small"), Served.example("wrenfield-cross/busy")));
    }

    @AfterAll
    static void stop() {
        if (page != null) {
            page.close();
            served.close();
        }
    }

    @BeforeEach
    void open() {
        page.driver.get(served.server.url());
        page.awaitText("#summary", "1,557");
    }

    @AfterEach
    void theConsoleIsClean() {
        assertThat(page.errors()).isEmpty();
    }

    @Test
    void opensOnAPlannedExample() {
        assertThat(page.text("#status")).isEqualTo("Proven optimal");
        assertThat(page.count("#schematic .rail")).isEqualTo(32);
        assertThat(page.find("#schematic").getText()).contains("West-in", "1E");
        page.click("#tab-trains");
        page.awaitText("#trains", "IC20 (43 s at portal East-in)");
        page.click("#trains th.number button");
        assertThat(page.text("#trains tr.row")).contains("S404");
        page.click("#trains tr.row");
        page.click("#tab-stairway");
        page.awaitText("#details", "Train S404");
        page.await("a buffer", () -> page.count("#stairway .own") > 3 && page.count("#stairway .buffer") > 0);
    }

    @Test
    void plansAnotherExample() {
        page.click("#example option:nth-child(2)");
        page.awaitText("#station-name", "Wrenfield");
        page.click("#undo");
        page.click("#plan");
        page.await("a new plan", () -> page.find("#undo").isEnabled());
        assertThat(page.text("#summary")).contains("1,557");
    }

    @Test
    void playsToTheEndAndLogsTheEvents() {
        page.click("#speed option:last-child");
        page.find("#schematic").sendKeys(" ");
        page.awaitText("#clock", "08:12:14");
        assertThat(page.text("#log li")).contains("08:11:44", "S405", "exitsStation");
        page.awaitText("#play", "Play");
    }

    @Test
    void showsAQueueOutsideAndLightsARoute() {
        page.click("#tab-trains");
        page.find("#search").sendKeys("S404");
        page.await(
                "S404 at its portal",
                () -> page.find("#schematic .queued").getText().equals("S404"));
        page.click("#route option:nth-child(2)");
        page.await("a lit route", () -> page.count("#schematic .lit") == 2);
    }

    @Test
    void blocksAPlatformComparesAndUndoes() {
        page.click("#keep-past");
        page.click("[data-platform='4']");
        page.click("#block");
        page.click("#tab-changes");
        page.awaitText("#changes", "R202");
        assertThat(page.count("#schematic .blocked")).isEqualTo(1);
        page.click("#before");
        page.await("the old plan", () -> page.count("#schematic .blocked") == 0);
        page.click("#undo");
        page.awaitText("#changes", "No repair");
    }

    @Test
    void gathersChangesAndRepairsThemTogether() {
        page.click("#keep-past");
        page.click("#at-once");
        page.find("#search").sendKeys("IC20");
        page.click("#delay");
        page.awaitText("#status", "Invalid");
        page.find("#search").sendKeys(Keys.chord(Keys.CONTROL, "a"), "X31");
        page.awaitText("#details", "Train X31");
        page.click("#cancel");
        page.awaitText("#details", "not in this plan");
        page.click("#repair");
        page.click("#tab-changes");
        page.awaitText("#changes", "cancelled");
        assertThat(page.text("#changes")).contains("IC20", "X31");
        assertThat(page.text("#status")).doesNotContain("Invalid");
    }

    @Test
    void addsATrainAndPinsIt() {
        page.click("#controls summary");
        page.find("#controls [name=id]").sendKeys("Extra");
        page.click("#add");
        page.click("#tab-changes");
        page.awaitText("#changes", "added");
        page.click("#keep-past");
        page.find("#search").sendKeys("Extra");
        page.click("#controls [name=platform] option:last-child");
        page.click("#pin");
        page.awaitText("#details", "5, arr");
    }

    @Test
    void optimisesUntilStopped() throws Exception {
        page.click("#example option:nth-child(2)");
        page.awaitText("#station-name", "Wrenfield");
        page.click("#strategy option:nth-child(2)");
        page.click("#optimise");
        page.find("#curve .value");
        page.click("#stop");
        page.await("the comparison", () -> page.find("#comparison").isDisplayed());
        served.awaitRunning(0);
    }

    @Test
    void drawsTheConflictsOfAPastedPlan() {
        page.click("#paste");
        page.find("#paste-text").sendKeys("29000: (IC20_entersStation_W-2)\n29000: (X31_entersStation_W-3)");
        page.click("#paste-check");
        page.awaitText("#faults", "both hold segment w1");
        assertThat(page.text("#status")).startsWith("Invalid");
        assertThat(page.count("#schematic .conflict:not(.ahead)")).isPositive();
    }

    @Test
    void namesTheFaultOfABadFileAndKeepsThePlan() throws IOException {
        page.find("#files")
                .sendKeys(Files.writeString(folder.resolve("bad.json"), "{\"trains\": [\n{\"id\": }]}")
                        .toString());
        page.awaitText("#message", "bad.json:2");
        assertThat(page.text("#summary")).contains("1,557");
    }

    @Test
    void aStrangeNameStaysTextInThePageAndItsReport() throws IOException {
        String timetable = Served.example("five-platforms/small").timetable().replace("IC20", Served.STRANGE);
        page.find("#files")
                .sendKeys(Files.writeString(folder.resolve("strange.json"), timetable)
                        .toString());
        assertStrangeNameIsText();
        page.click("#download [value=html]");
        Path report = folder.resolve("plan.html");
        page.await("the download", () -> Files.exists(report));
        page.driver.get(report.toUri().toString());
        assertStrangeNameIsText();
        assertThat(page.count("#repair")).isZero();
    }

    private static void assertStrangeNameIsText() {
        page.click("#tab-trains");
        page.awaitText("#trains", Served.STRANGE);
        page.find("#search").sendKeys("</script>", Keys.ENTER);
        page.awaitText("#details", Served.STRANGE);
        page.click("#tab-stairway");
        page.find("#stairway .own");
        assertThat(page.count("img")).isZero();
    }
}
