package org.pointsman.web.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pointsman.web.testing.Morning.at;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.pointsman.web.testing.Browser;
import org.pointsman.web.testing.Morning;

/** A dispatcher's jobs, in a real browser. */
class DeskJobsPageTest {
    @RegisterExtension
    final DeskPage desk = new DeskPage();

    private Browser page;

    @BeforeEach
    void takePage() {
        page = desk.page;
    }

    @Test
    void aLateTrainShowsBookedAgainstExpectedEverywhere() {
        desk.setNow("8:15");
        assertThat(page.text("#board")).contains("RE 1", "Coast", "E6").doesNotContain("early", "late");
        desk.find("RE 1");
        page.type("#controls [name=minutes]", "10.5", Keys.ENTER);
        desk.accept();
        assertThat(page.text("#board tr.chosen")).containsPattern("08:25 arr\\s08:35\\+10\\sRE 1 · Coast\\s3 2");
        assertThat(page.text("#details")).contains("booked 08:25, expected 08:35");
        assertThat(page.count("#board tr.chosen .badge.late-2")).isEqualTo(1);
        assertThat(page.text("#summary")).containsPattern("Over 5 min\\s1");
        page.press("3");
        page.awaitText("#trains tr.chosen", "+10");
        assertThat(page.text("body")).doesNotContain("entersStation", "Ideal", "Makespan");
    }

    @Test
    void onlyAReportChangesThePast() throws Exception {
        desk.setNow("8:28");
        desk.find("RE 1");
        page.click("#cancel");
        page.awaitText("#message", "cannot be cancelled");
        page.click("#controls [value=arrived]");
        page.click("#controls [name=platform] option:first-child");
        page.type("#controls [name=time]", "8:27", Keys.ENTER);
        desk.accept();
        assertThat(desk.train("a1").get("arrival").asInt()).isEqualTo(at(8, 27));
        assertThat(desk.platform("a1")).isEqualTo("1");
    }

    @Test
    void draggingToAnOccupiedPlatformShowsWhoIsThereAndTheRestGivesWay() throws Exception {
        desk.setNow("8:15");
        Actions pointer = grab(at(8, 29), 3).moveByOffset(0, -rowHeight() / 4);
        pointer.moveByOffset(0, -3 * rowHeight() / 4).perform();
        page.awaitText("#trial-clashes", "Clashes with RE 1 on platform 3");
        page.await("the rows to light", () -> List.of("1", "2", "3", "4")
                .equals(desk.script("store.js", "module.state.trial.reachable")));
        new Actions(page.driver).moveByOffset(0, -rowHeight()).perform();
        page.awaitText("#trial-clashes", "No clash");
        new Actions(page.driver).moveByOffset(0, rowHeight()).release().perform();
        page.awaitText("#trial-clashes", "RE 1");

        page.click("#fix");
        desk.accept();
        assertThat(desk.platform("B2")).isEqualTo("3");
        assertThat(desk.train("B2").get("arrivalLateness").asInt()).isZero();
        assertThat(desk.platform("a1")).isNotEqualTo("3");
        assertThat(page.text("#board")).containsPattern("B2\\s4 3");
    }

    @Test
    void draggingToAPlatformThatCannotBeReachedLosesNoTrain() throws Exception {
        desk.setNow("8:15");
        long version = desk.served.desk.state().version();
        grab(at(8, 39), 0)
                .moveByOffset(0, 10)
                .moveByOffset(0, 4 * rowHeight() - 10)
                .release()
                .perform();
        page.awaitText("#trial-clashes", "cannot use platform 5");
        assertThat(page.find("#fix").isEnabled()).isFalse();
        page.press(Keys.ESCAPE);
        page.await("the form to go", () -> !page.find("#trial").isDisplayed());
        assertThat(desk.served.desk.state().version()).isEqualTo(version);
    }

    @Test
    void draggingSidewaysRetimesATrain() throws Exception {
        desk.setNow("8:15");
        grab(at(8, 37), 2)
                .moveByOffset(20, 0)
                .moveByOffset(x(at(8, 43)) - x(at(8, 37)) - 20, 0)
                .release()
                .perform();
        page.awaitText("#trial-clashes", "Clashes with E6 on platform 3");
        page.press(Keys.ENTER);
        desk.accept();
        assertThat(desk.train("D5").get("arrival").asInt()).isEqualTo(at(8, 42));
    }

    @Test
    void incidentsAreEditedAndLiftedAndThatIsUndoneAndRedone() throws Exception {
        desk.event("{'now': '8:15', 'blocked': [{'platform': '3', 'until': '8:50'}]}");
        page.click("#tab-incidents");
        page.awaitText("#incidents", "Platform 3 closed 08:15–08:50");
        page.click("#incidents .edit");
        page.type("#edit-fields [name=until]", "8:40", Keys.ENTER);
        desk.accept();
        assertThat(page.text("#incidents")).contains("08:15–08:40").doesNotContain("08:50");
        assertThat(desk.train("D5").get("arrival").asInt()).isBetween(at(8, 40), at(8, 42));

        page.click("#incidents .lift");
        page.awaitText("#incidents", "lifted 08:15");
        assertThat(desk.train("D5").get("arrival").asInt()).isEqualTo(at(8, 36));
        page.click("#undo");
        page.find("#incidents .lift");
        page.click("#redo");
        page.awaitText("#incidents", "lifted 08:15");
    }

    @Test
    void offersThreeRepairsThatDifferAndChangesNothingUntilOneIsAccepted() throws Exception {
        desk.open(Morning.scenario(RUSH));
        desk.setNow("7:50");
        desk.find("platform 1");
        page.type("#controls [name=until]", "9:00", Keys.ENTER);
        desk.awaitProposals();
        assertThat(page.text("#proposals"))
                .containsSubsequence("Fewest changes", "Least lateness", "With cancellations");
        assertThat(page.find(".proposal:first-child").getRect().y)
                .isEqualTo(page.find(".proposal:last-child").getRect().y);
        page.press(Keys.ARROW_RIGHT);
        page.press(Keys.ARROW_RIGHT);
        page.awaitText("#board", "cancelled");
        page.click("#before");
        page.await("the present plan", () -> !page.text("#board").contains("cancelled"));
        assertThat(desk.served.get("api/desk").json(200).get("incidents")).isEmpty();

        page.click(".proposal:last-child button");
        page.click("#tab-incidents");
        page.awaitText("#incidents", "only cancelled");
    }

    /** Closing platform 1 costs "only" an hour, and "first" either its wait for "second" or a change of both. */
    private static final String RUSH =
            """
            {"platformChangePenalty": 0, "lateArrivalWeight": 1, "trains": [
              {"id": "only", "type": "stop", "entry": "East-in", "exit": "East-out", "arrival": "8:15", "departure": "8:17", "minDwell": 60, "platforms": ["1"]},
              {"id": "first", "type": "stop", "entry": "West-in", "exit": "East-out", "arrival": "8:04", "departure": "8:06", "minDwell": 60, "platforms": ["1", "2"], "plannedPlatform": "1"},
              {"id": "second", "type": "stop", "entry": "West-in", "exit": "East-out", "arrival": "8:00", "departure": "8:06", "minDwell": 60, "platforms": ["2", "3"], "plannedPlatform": "2"}
            ]}
            """;

    @Test
    void explainsAWaitBackToItsCause() throws Exception {
        desk.event("{'now': '8:15', 'reports': [{'train': 'D5', 'delay': 390}]}");
        desk.find("E6");
        page.press("w");
        page.awaitText("#causes", "D5 was reported 6 min 30 s late");
        assertThat(page.text("#causes li")).startsWith("E6 waits").contains("for D5 to clear");
    }

    @Test
    void everyJobIsDoneByKeyboardAlone() throws Exception {
        keys("t", "8:15", Keys.ENTER);
        keys("/", "B2", Keys.ENTER);
        keys("m");
        keys(Keys.ARROW_UP, Keys.ARROW_UP);
        page.awaitText("#trial-clashes", "No clash");
        keys(Keys.ENTER);
        desk.accept();
        assertThat(desk.platform("B2")).isEqualTo("2");

        keys("1");
        keys(Keys.ARROW_DOWN);
        page.awaitText("#details", "Platform 1");
        keys("e", Keys.TAB, "8:20", Keys.ENTER);
        desk.accept();
        keys("i");
        keys(Keys.ARROW_DOWN, Keys.DELETE);
        page.awaitText("#incidents", "lifted");
        desk.idle();
        page.press(Keys.chord(Keys.CONTROL, "z"));
        page.await("the closure to return", () -> !page.text("#incidents").contains("lifted"));

        keys(Keys.ESCAPE);
        keys("e");
        keys(Keys.ESCAPE);
        page.find("#controls summary").sendKeys(Keys.TAB);
        keys("Extra", Keys.ENTER);
        desk.accept();
        assertThat(desk.train("Extra").get("status").asText()).isEqualTo("served");
    }

    @Test
    void panelsResizeByPointerAndByKey() {
        int height = page.find("#map").getSize().height;
        int width = page.find("#inspector").getSize().width;
        new Actions(page.driver)
                .dragAndDropBy(page.find("#row-splitter"), 0, -100)
                .perform();
        page.find("#column-splitter").sendKeys(Keys.ARROW_LEFT, Keys.ARROW_LEFT);
        desk.reload();
        assertThat(page.find("#map").getSize().height).isBetween(height - 105, height - 95);
        assertThat(page.find("#inspector").getSize().width).isEqualTo(width + 48);
        page.driver.executeScript("localStorage.clear()");
    }

    private void keys(CharSequence... keys) {
        new Actions(page.driver).sendKeys(keys).perform();
        desk.idle();
    }

    private int rowHeight() {
        return (page.find("#occupation").getSize().height - 22) / 5;
    }

    /** Where the diagram has a time, from its left edge. */
    private int x(int time) {
        List<?> shown = (List<?>) desk.script("occupation.js", "module.diagram.times()");
        double from = ((Number) shown.get(0)).doubleValue();
        double left = ((Number) desk.script("occupation-paint.js", "module.gutter()")).doubleValue();
        double width = page.find("#occupation").getSize().width - 8 - left;
        return (int) (left + width * (time - from) / (((Number) shown.get(1)).doubleValue() - from));
    }

    private Actions grab(int time, int row) {
        org.openqa.selenium.Point corner = page.find("#occupation").getLocation();
        return new Actions(page.driver, Duration.ZERO)
                .moveToLocation(corner.x + x(time), corner.y + 22 + (2 * row + 1) * rowHeight() / 2)
                .clickAndHold();
    }
}
