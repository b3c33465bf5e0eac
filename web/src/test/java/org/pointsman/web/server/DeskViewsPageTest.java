package org.pointsman.web.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pointsman.web.testing.Morning.at;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.pointsman.station.model.Scenario;
import org.pointsman.web.testing.Browser;
import org.pointsman.web.testing.Morning;

/** The drawings, the printed sheets, the files that go in and out, and the view for researchers. */
class DeskViewsPageTest {
    @RegisterExtension
    final DeskPage desk = new DeskPage();

    private Browser page;

    @BeforeEach
    void takePage() {
        page = desk.page;
    }

    private static final Path OAKMERE =
            Path.of("../instances/oakmere").toAbsolutePath().normalize();

    /** Every pair of labels that overlap, on the schematic and in the diagram. */
    private static final String OVERLAPS =
            """
            const boxes = [...document.querySelectorAll("#schematic text")]
              .filter((label) => label.textContent && label.checkVisibility() && getComputedStyle(label).display !== "none")
              .map((label) => ({ name: label.textContent, ...label.getBoundingClientRect().toJSON() }));
            const pen = occupation.getContext("2d");
            pen.fillText = (name, x, y) => {
              const ink = pen.measureText(name);
              boxes.push({ name, left: x - ink.actualBoundingBoxLeft, right: x + ink.actualBoundingBoxRight,
                top: 5000 + y - ink.actualBoundingBoxAscent - 1, bottom: 5000 + y + ink.actualBoundingBoxDescent + 1 });
            };
            return import("/occupation-paint.js").then(async ({ paint, gutter }) => {
              const { diagram } = await import("/occupation.js");
              paint(occupation, d3.scaleLinear(diagram.times(), [gutter(), occupation.clientWidth - 8]));
              delete pen.fillText;
              const meet = (a, b) => a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 2 && b.top < a.bottom - 2;
              return [boxes.length, ...boxes.flatMap((a, k) => boxes.slice(0, k).filter((b) => meet(a, b)).map((b) => `${a.name} / ${b.name}`))];
            });
            """;

    @Test
    void noLabelCoversAnother() {
        desk.open(crowded());
        for (int step = 0; step < 8; step++) {
            page.find("#schematic").sendKeys(step % 2 == 0 ? "]" : Keys.chord(Keys.SHIFT, Keys.ARROW_RIGHT));
            page.awaitFrame();
            List<?> found = (List<?>) page.driver.executeScript(OVERLAPS);
            assertThat((Long) found.get(0)).isGreaterThan(30);
            assertThat(found.subList(1, found.size())).isEmpty();
            page.find("#row-splitter").sendKeys(Keys.ARROW_UP);
        }
        page.driver.executeScript("localStorage.clear()");
    }

    /** Trains with long names, a few minutes apart, each on its one platform. */
    private static Scenario crowded() {
        String trains = IntStream.range(0, 60)
                .mapToObj(k ->
                        "{'id': 'Express %d', 'type': 'stop', 'entry': '%s-in', 'exit': '%s-out', 'arrival': %d, 'departure': %d, 'platforms': ['%d']}"
                                .formatted(
                                        1000 + k,
                                        k % 2 == 0 ? "West" : "East",
                                        k % 2 == 0 ? "East" : "West",
                                        at(8, 0) + 150 * k,
                                        at(8, 1) + 150 * k,
                                        1 + k % 4))
                .collect(Collectors.joining(","));
        return Morning.scenario(("{'trains': [" + trains + "]}").replace('\'', '"'));
    }

    @Test
    void printsTheWorkingAndTheAlterationsOfAWindow() throws Exception {
        desk.event("{'now': '8:15', 'blocked': [{'platform': '3', 'until': '8:40'}], 'cancel': ['B2']}");
        page.driver.executeScript("window.print = () => dispatchEvent(new Event('beforeprint'))");
        page.press("p");
        page.type("#print-until", "8:40", Keys.ENTER);
        page.find("#working-sheet");
        assertThat(page.text("#working-sheet"))
                .contains("RE 1", "forms C4", "D5")
                .doesNotContain("early", "E6");
        assertThat(page.text("#alterations"))
                .contains("instead of 3", "CANCELLED", "5 min late")
                .doesNotContain("C3");
        assertThat(page.text("#paper")).contains("From 08:15 to 08:40", "Closed: platform 3");
    }

    @Test
    void aReportPrintsEveryTrainOnA4() throws IOException {
        desk.open(crowded());
        page.driver.get(download("html").toUri().toString());
        page.awaitText("#summary", "of 60");
        assertThat(page.count("#optimise")).isZero();
        page.driver.executeScript(
                "addEventListener('beforeprint', () => { document.title = document.querySelectorAll('#working-sheet tbody tr').length; })");
        Object pdf = page.driver
                .executeCdpCommand("Page.printToPDF", Map.of("preferCSSPageSize", true))
                .get("data");
        assertThat(page.driver.getTitle()).isEqualTo("60");
        assertThat(new String(Base64.getDecoder().decode((String) pdf), StandardCharsets.ISO_8859_1))
                .containsPattern("/MediaBox \\[0 0 59[45][.\\d]* 84[12][.\\d]*]")
                .containsPattern("/Count [3-9]");
    }

    @Test
    void theSvgHasTheWindowOnShow() throws IOException {
        desk.setNow("8:15");
        assertThat(download("svg")).content().contains("RE 1", "08:30:00").doesNotContain(">late");
    }

    private Path download(String format) throws IOException {
        Path file = desk.downloads.resolve("plan." + format);
        Files.deleteIfExists(file);
        page.click("#download [value=" + format + "]");
        page.await("the download", () -> Files.exists(file));
        return file;
    }

    @Test
    void showsASplitAsTwoPortionsOnOnePlatform() throws Exception {
        desk.open(
                Morning.scenario(
                        """
                {"trains": [
                  {"id": "P", "type": "destination", "entry": "West-in", "arrival": "8:00", "minDwell": 120, "plannedPlatform": "2"},
                  {"id": "P1", "type": "origin", "exit": "East-out", "departure": "8:05", "formedBy": "P"},
                  {"id": "P2", "type": "origin", "exit": "West-out", "departure": "8:09", "formedBy": "P"}]}
                """));
        desk.find("P");
        page.awaitText("#details", "splits into P1 and P2");
        assertThat(desk.served
                        .get("api/desk")
                        .json(200)
                        .get("occupations")
                        .valueStream()
                        .filter(bar -> bar.get("standing").asBoolean())
                        .map(bar -> bar.get("lane") + " of " + bar.get("lanes")))
                .containsExactly("0 of 1", "0 of 2", "1 of 2");
    }

    @Test
    void opensASpreadsheetAndKeepsTheDayIfAFileIsBad(@TempDir Path folder) throws IOException {
        upload(Files.writeString(folder.resolve("bad.json"), "{\"trains\": [\n{\"id\": }]}"));
        page.awaitText("#message", "bad.json:2");
        assertThat(page.text("#summary")).contains("of 8");

        upload(Files.writeString(
                folder.resolve("day.csv"),
                "id;type;entry;exit;arrival;departure\nZ9;stop;West-in;East-out;8:00;8:02\n"));
        page.awaitText("#board", "Z9");
        page.click("#undo");
        page.awaitText("#summary", "of 8");
        page.click("#open");
        page.click("#open-example");
        page.awaitText("#station-name", "Wrenfield");
    }

    @Test
    void opensAMapAsksForItsStationAndThenTakesABoard() {
        upload(OAKMERE.resolve("map.osm"));
        page.click("#stations [value=Oakmere]");
        page.click("#choose-station");
        page.awaitText("#message", "no trains yet");
        assertThat(page.text("#station-name")).isEqualTo("Oakmere");
        assertThat(page.count("#schematic [data-platform]")).isGreaterThan(1);

        upload(OAKMERE.resolve("board.csv"));
        page.find("#board tr.row");
        assertThat(page.text("#status")).isEqualTo("No conflicts");
    }

    @Test
    void opensALayoutWithItsBoardAndARailmlFile() {
        upload(OAKMERE.resolve("layout.json"), OAKMERE.resolve("board.csv"));
        page.awaitText("#station-name", "Oakmere");
        page.find("#board tr.row");
        upload(OAKMERE.resolve("infrastructure.railml"));
        page.awaitText("#summary", "0 of 0");
        assertThat(page.count("#schematic .rail")).isGreaterThan(3);
    }

    private void upload(Path... files) {
        desk.idle();
        page.click("#open");
        page.find("#files").sendKeys(Stream.of(files).map(Path::toString).collect(Collectors.joining("\n")));
    }

    @Test
    void aStrangeNameStaysTextInThePageAndItsReport() throws IOException {
        desk.open(Morning.scenario(Morning.TIMETABLE.replace("B2", Served.STRANGE)));
        assertStrangeNameIsText();
        page.driver.get(download("html").toUri().toString());
        assertStrangeNameIsText();
    }

    private void assertStrangeNameIsText() {
        page.click("#tab-trains");
        page.awaitText("#trains", Served.STRANGE);
        desk.find("</script>");
        page.awaitText("#details", Served.STRANGE);
        page.click("#tab-stairway");
        page.find("#stairway .own");
        page.driver.executeScript("dispatchEvent(new Event('beforeprint'))");
        assertThat(page.text("#paper")).contains(Served.STRANGE);
        assertThat(page.count("img")).isZero();
    }

    @Test
    void playsTheDayAndKeepsThePddlEventsForResearchers() {
        desk.open(Served.example("five-platforms/small").scenario());
        page.click("#route option:nth-child(2)");
        page.await("a lit route", () -> page.count("#schematic .lit") == 2);
        desk.find("S404");
        page.await(
                "S404 at its portal",
                () -> page.find("#schematic .queued").getText().equals("S404"));
        page.press("6");
        page.awaitText("#figures", "1,557");
        page.click("#speed option:last-child");
        page.find("#schematic").sendKeys(" ");
        page.awaitText("#clock", "08:12:14");
        assertThat(page.text("#log li")).contains("08:11:44", "S405", "exitsStation");
    }

    @Test
    void aResearchersPlanIsOnlyAProposal() throws Exception {
        long version = desk.served.desk.state().version();
        page.press("6");
        page.click("#search-plans");
        page.find("#curve .value");
        desk.awaitProposals();
        page.press(Keys.ESCAPE);
        page.click("#plan");
        page.awaitText("#decision-title", "Planned afresh");
        assertThat(desk.served.desk.state().version()).isEqualTo(version);
        desk.accept();
        assertThat(desk.served.desk.state().version()).isEqualTo(version + 1);
    }

    @Test
    void drawsTheConflictsOfAPastedPlan() {
        page.press("6");
        page.click("#paste");
        page.type("#paste-text", "30900: (a1_entersStation_W-2)\n30900: (D5_entersStation_W-3)");
        page.click("#paste-check");
        page.awaitText("#faults", "both hold segment w1");
        assertThat(page.text("#status")).startsWith("Invalid");
        assertThat(page.count("#schematic .conflict:not(.ahead)")).isPositive();
        assertThat(page.find("#use-plan").isEnabled()).isFalse();
    }
}
