package org.pointsman.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class VisualiserCommandsTest {
    private static final String STRANGE = "</script><img src=x onerror=alert(1)>";

    @TempDir
    Path folder;

    @Test
    void aStrangeNameStaysTextInBothReports() throws Exception {
        Path timetable = Files.writeString(
                folder.resolve("trains.json"), Files.readString(Call.SMALL).replace("IC20", STRANGE));
        Path plan = folder.resolve("plan.json");
        Call.of("plan", Call.STATION, timetable, "-o", plan).expect(0);
        Call.of("report", Call.STATION, timetable, plan, "-o", folder.resolve("x.html"))
                .expect(0);
        assertThat(Files.readString(folder.resolve("x.html")))
                .contains("onerror", "trainsUnserved")
                .doesNotContain("<img", "src=\"http");
        Call.of("report", Call.STATION, timetable, plan, "-o", folder.resolve("x.svg"))
                .expect(0);
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("x.svg").toFile());
        assertThat(svg.getDocumentElement().getTextContent()).contains(STRANGE);
        assertThat(svg.getElementsByTagName("img").getLength()).isZero();
    }

    @Test
    void anInvalidPlanIsDrawnWithItsConflicts() throws IOException {
        Path plan = folder.resolve("plan.json");
        Path svg = folder.resolve("x.svg");
        Call.of("plan", Call.STATION, Call.SMALL, "-o", plan).expect(0);
        Call call = Call.of("report", Call.STATION, Call.SMALL, plan, "--block-platform", "4", "-o", svg)
                .expect(1);
        assertThat(call.out()).startsWith("invalid");
        assertThat(Files.readString(svg)).contains("class=\"conflict\"", "url(#hatch)");
    }

    @Test
    void badOptionsAreRefused() {
        assertThat(Call.of("report", Call.STATION, Call.SMALL, "plan.json", "-o", "x.png")
                        .expect(2)
                        .err())
                .contains(".html or .svg");
        assertThat(Call.of("serve", "--port", 70_000).expect(2).err()).contains("65535");
        assertThat(Call.of("serve", Call.SMALL, Call.STATION).expect(2).err()).contains("station, timetable");
    }

    @Test
    void theSvgTakesAWindow() throws IOException {
        Path plan = folder.resolve("plan.json");
        Path svg = folder.resolve("x.svg");
        Call.of("plan", Call.STATION, Call.SMALL, "-o", plan).expect(0);
        Call.of("report", Call.STATION, Call.SMALL, plan, "--from", "8:08", "--until", "8:12", "-o", svg)
                .expect(0);
        assertThat(Files.readString(svg)).contains("S405", "08:10:00").doesNotContain("R202", "08:04:00");
        assertThat(Call.of("report", Call.STATION, Call.SMALL, plan, "--from", "8:08", "--until", "8:00", "-o", svg)
                        .expect(2)
                        .err())
                .contains("not after it begins");
    }

    @Test
    void aDeskGoesOnWithItsOwnDayAndRefusesAnother() {
        Path desk = folder.resolve("desk");
        assertThat(Call.of("serve", "--desk", desk).expect(2).err()).contains("has no day yet");
        Call.of("serve", Call.STATION, Call.SMALL, "--desk", desk, "--now", "8:03", "--port", 0, "--time-limit", 0.1)
                .expect(0);
        assertThat(Call.of("serve", "--desk", desk, "--now", "9:00", "--port", 0, "--time-limit", 0.1)
                        .expect(0)
                        .err())
                .contains("clock is at 08:03:00");
        assertThat(Call.of("serve", Call.STATION, Call.STATION.resolveSibling("busy.json"), "--desk", desk)
                        .expect(2)
                        .err())
                .contains("holds another station or timetable");
    }

    @Test
    void theTimetablesOwnHeadersDoNotApplyToTheRecordedDay() throws IOException {
        Path timetable = Files.writeString(
                folder.resolve("day.csv"),
                "Headcode,type,entry,exit,Due,departure\nZ9,stop,West-in,East-out,8:00,8:02\n");
        Path actual = Files.writeString(folder.resolve("actual.csv"), "train,arrival,departure\nZ9,8:05,8:07\n");

        Call call = Call.of(
                "serve",
                Call.STATION,
                timetable,
                "--columns=id=Headcode,arrival=Due",
                "--replay",
                actual,
                "--port=0",
                "--time-limit=0.1");

        assertThat(call.expect(0).err()).doesNotContain("warning");
    }

    @Test
    void servePrintsItsAddressAndEndsAtItsLimit() throws IOException {
        Call call = Call.of("serve", Call.STATION, Call.SMALL, "--port", 0, "--json", "--time-limit", 0.1)
                .expect(0);
        assertThat(call.json().get("url").asText()).matches("http://127\\.0\\.0\\.1:\\d+/");
    }
}
