package org.pointsman.web.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pointsman.web.testing.Morning.at;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.pointsman.web.testing.Browser;
import org.pointsman.web.testing.Morning;

/** What makes the page one to rely on: its clock, its past, its memory, and no train lost quietly. */
class DeskTrustPageTest {
    @RegisterExtension
    final DeskPage desk = new DeskPage();

    private Browser page;

    @BeforeEach
    void takePage() {
        page = desk.page;
    }

    @Test
    void findingATrainMovesTheViewButNotNowSoAClosureStartsWhenItWasMeantTo() throws Exception {
        desk.setNow("8:15");
        desk.find("D5");
        page.awaitText("#clock", "08:34");
        assertThat(page.find("#now").getDomProperty("value")).isEqualTo("08:15:00");

        desk.find("platform 3");
        page.type("#controls [name=from]", "8:20");
        page.type("#controls [name=until]", "8:33", Keys.ENTER);
        desk.accept();
        assertThat(desk.served.get("api/desk").json(200).at("/outages/0/from").asInt())
                .isEqualTo(at(8, 20));
        assertThat(desk.platform("a1")).isNotEqualTo("3");
        page.press("n");
        page.awaitText("#clock", "08:15:00");
    }

    @Test
    void aClosureThatBeginsInThePastSaysSo() {
        desk.setNow("8:31");
        desk.find("platform 3");
        page.type("#controls [name=from]", "8:20");
        page.type("#controls [name=until]", "8:40", Keys.ENTER);
        page.awaitText("#message", "is to begin at 08:20:00, but it is 08:31:00 already");
    }

    @Test
    void theClockRunsAndThePastIsShaded() {
        desk.setNow("8:20");
        page.click("#run");
        page.awaitText("#run", "Stop");
        String shade =
                "return String(occupation.getContext('2d').getImageData(arguments[0], occupation.height - 4, 1, 1).data)";
        int left = ((Number) desk.script("occupation-paint.js", "module.gutter()")).intValue();
        assertThat(page.driver.executeScript(shade, left + 7)).isNotEqualTo(page.driver.executeScript(shade, 950));

        desk.served.millis.addAndGet(90_000);
        page.awaitText("#clock", "08:21:30");
        page.click("#run");
        page.awaitText("#run", "Run");
    }

    @Test
    void optimiseImprovesWhatLiesAheadAndKeepsThePast() throws Exception {
        // A plan in which one train before now, and one after it, take the wrong platform for no reason.
        desk.event("{'trains': [{'id': 'early', 'platforms': ['1']}, {'id': 'late', 'platforms': ['1']}]}");
        String plan = desk.served.get("api/desk").json(200).get("plan").asText();
        ObjectNode wasteful = (ObjectNode) Served.JSON.readTree(plan);
        wasteful.remove("disruption");
        desk.open(Morning.scenario());
        desk.served.post("desk/plan", wasteful.toString()).json(200);
        desk.reload();
        desk.setNow("8:15");
        JsonNode past = desk.train("early").get("moves");

        page.press("o");
        desk.accept();
        assertThat(desk.platform("late")).isEqualTo("4");
        assertThat(desk.train("early").get("moves")).isEqualTo(past);
        assertThat(desk.platform("early")).isEqualTo("1");
        page.press("6");
        assertThat(page.find("#search-plans").isEnabled()).isFalse();
        assertThat(page.find("#plan").isEnabled()).isFalse();
    }

    @Test
    void aTrainThatIsLostIsAnnouncedBeforeAndAfter() {
        desk.setNow("8:15");
        desk.find("platform 3");
        page.click("#block");
        page.awaitText(".proposal button", "Accept, losing 2 trains");
        desk.accept();
        assertThat(page.text("#status")).isEqualTo("2 trains cannot run");
        desk.reload();
        assertThat(page.text("#lost")).contains("D5, E6");
        assertThat(page.text("#board")).contains("cannot run");
    }

    @Test
    void aReloadAndASecondBrowserShowTheSameDay() throws Exception {
        desk.setNow("8:15");
        String first = page.driver.getWindowHandle();
        page.driver.switchTo().newWindow(WindowType.TAB);
        desk.reload();
        desk.find("B2");
        page.click("#cancel");
        desk.accept();
        String board = page.text("#board");
        assertThat(board).contains("cancelled");
        page.driver.close();

        page.driver.switchTo().window(first);
        page.awaitText("#board", board);
        desk.reload();
        page.awaitText("#board", board);
        assertThat(page.find("#undo").isEnabled()).isTrue();
    }

    @Test
    void aProposalThatAnotherDispatcherHasOvertakenIsWorkedOutAgain() throws Exception {
        desk.setNow("8:15");
        desk.find("B2");
        page.click("#cancel");
        desk.awaitProposals();
        desk.event("{'cancel': ['late']}");
        page.click(".proposal button");
        page.awaitText("#message", "nothing was accepted");
        assertThat(desk.train("B2").get("status").asText()).isEqualTo("served");
        desk.accept();
        assertThat(page.text("#summary")).containsPattern("Cancelled\\s2");
    }

    @Test
    void asksForTheTokenUnlessTheAddressCarriesIt() {
        try (Served guarded = new Served(1, List.of(), own -> Served.service(own, new DeskToken("open-sesame")))) {
            page.driver.get(guarded.server.url());
            page.type("#token", "open-sesame", Keys.ENTER);
            page.awaitText("#summary", "Trains late");
            page.driver.executeScript("sessionStorage.clear()");
            page.driver.get("about:blank");
            page.driver.get(guarded.server.url() + "#token=open-sesame");
            page.awaitText("#summary", "Trains late");
            assertThat(page.driver.getCurrentUrl()).doesNotContain("sesame");
            page.driver.get("about:blank");
        }
    }
}
