package org.pointsman.web.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pointsman.web.server.Served.order;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointsman.common.input.InputException;
import org.pointsman.web.picture.RecordJson;

class ApiTest {
    private final Served served = new Served(1, BundledExample.bundled());

    @AfterEach
    void stop() {
        served.close();
    }

    private String plan() throws Exception {
        return served.post("plan", order()).json(200).get("plan").asText();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pddl", "moves"})
    void aPlanThatItMadePassesItsCheckWithTheSameFigures(String engine) throws Exception {
        JsonNode made = served.post("plan", order("engine", engine)).json(200);
        JsonNode checked = served.post(
                        "check",
                        order("plan", Served.JSON.readTree(made.get("plan").asText())))
                .json(200);
        assertThat(made.at("/summary/ideal").asInt()).isEqualTo(1454);
        assertThat(checked.get("violations")).isEmpty();
        for (String part : List.of("/summary/cost", "/summary/ideal", "/trains", "/occupations")) {
            assertThat(checked.at(part)).isEqualTo(made.at(part));
        }
    }

    @Test
    void aBlockBreaksThePlanAndARepairMendsIt() throws Exception {
        Map<String, Object> order =
                order("plan", plan(), "disruption", Map.of("blocked", List.of(Map.of("platform", "4"))));
        assertThat(served.post("check", order)
                        .json(200)
                        .at("/violations/0/message")
                        .asText())
                .contains("R202", "platform 4 is blocked");
        JsonNode repaired = served.post("repair", order).json(200);
        assertThat(repaired.get("changes").findValuesAsText("id")).contains("R202");
        assertThat(repaired.get("occupations").findValuesAsText("platform"))
                .isNotEmpty()
                .doesNotContain("3");
        JsonNode again = served.post("check", order("plan", repaired.get("plan").asText()))
                .json(200);
        assertThat(again.get("violations")).isEmpty();
        assertThat(again.at("/outages/0/subject").asText()).isEqualTo("platform 4");
    }

    @Test
    void optimisingStreamsItsStepsAndThenTheBestPlan() throws Exception {
        List<String> lines = served.post("optimise", order()).text().lines().toList();
        assertThat(Served.JSON.readTree(lines.get(0)).at("/progress/value").asInt())
                .isGreaterThanOrEqualTo(1557);
        JsonNode summary = Served.JSON.readTree(lines.get(lines.size() - 1)).at("/result/summary");
        assertThat(summary.get("status").asText()).isEqualTo("optimal");
        assertThat(summary.get("cost").asInt()).isEqualTo(1557);
    }

    @Test
    void reportsAndCriticalityComeInTheirForms() throws Exception {
        assertThat(served.post("report", order("plan", plan(), "format", "csv")).text())
                .startsWith("train,status")
                .contains("X31,served");
        assertThat(served.post("report", order("plan", plan(), "format", "svg")).text())
                .startsWith("<svg");
        assertThat(served.post("criticality", order()).json(200).get("segments"))
                .hasSize(32);
    }

    @Test
    void badRequestsAreRefusedWithTheirCause() throws Exception {
        assertRefused(served.post("plan", "{"), 400, "request:1");
        assertRefused(served.post("plan", order("engine", "steam")), 400, "steam");
        assertRefused(
                served.post("plan", order("timetable", "{\"trains\": [}", "names", Map.of("timetable", "day.json"))),
                400,
                "day.json:1");
        assertRefused(served.post("optimise", order("timeLimit", -1)), 400, "time limit");
        assertRefused(served.post("repair", order()), 400, "plan");
        assertRefused(served.post("plan", " ".repeat(2 << 20)), 413, "--max-body");
        assertRefused(served.post("plan", order("timeLimit", 1e-9)), 503, "time limit");
        assertRefused(served.get("api/plan"), 405, "GET /api/plan");
    }

    @Test
    void noPathThatARequestNamesIsRead() throws Exception {
        String station = Path.of("../instances/five-platforms/station.json")
                .toAbsolutePath()
                .toString();
        assertRefused(served.post("plan", order("station", station)), 400, "station:1");
        assertRefused(served.get("api/example?name=five-platforms/station"), 404, "no such example");
        assertRefused(served.get("pom.xml"), 404, "no GET /pom.xml");
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:1, http://localhost:1, 200",
        "other.example, http://other.example, 403",
        "localhost.other.example, http://localhost.other.example, 403",
        "localhost:1, http://other.example, 403",
        "localhost:1, http://localhost:2, 403",
        "localhost:1, null, 403"
    })
    void foreignHostsAndOriginsAreRefused(String host, String origin, int status) throws Exception {
        try (Socket socket = open("GET /api/status HTTP/1.1\r\nHost: " + host + "\r\nOrigin: " + origin, "")) {
            assertThat(new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8))
                    .isEqualTo("HTTP/1.1 " + status);
        }
    }

    @Test
    void aJobTakesItsPlaceUntilItsClientLeaves() throws Exception {
        try (Socket socket = open("POST /api/optimise HTTP/1.1\r\nHost: localhost", RecordJson.of(Served.endless()))) {
            assertThat(socket.isConnected()).isTrue();
            served.awaitRunning(1);
            assertRefused(served.post("plan", order()), 503, "Try again");
        }
        served.awaitRunning(0);
        assertThat(plan()).contains("pointsman-plan/1");
    }

    @Test
    void aPortInUseIsBadInput() {
        ServerSettings same = new ServerSettings(
                "127.0.0.1", URI.create(served.server.url()).getPort(), List.of(), 1, Duration.ofSeconds(1), 1, null);
        assertThatThrownBy(() -> new WebServer(same, List.of(), Served.service(served.desk, null), fault -> {}))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--port");
    }

    @Test
    void theOpenApiFileDescribesTheRoutesAndThePicture() throws Exception {
        JsonNode description = served.get("api/openapi.json").json(200);
        for (Map.Entry<String, JsonNode> path : description.get("paths").properties()) {
            if (path.getKey().startsWith("/api/desk")) {
                continue;
            }
            String route = path.getKey().substring("/api/".length());
            Served.Answer answer = path.getValue().has("post")
                    ? served.post(route, "{}")
                    : served.get("api/" + route + "?name=five-platforms/small");
            assertThat(answer.status()).as(route).isEqualTo(path.getValue().has("post") ? 400 : 200);
        }
        assertThat(served.get("api/desk").json(200).fieldNames())
                .toIterable()
                .filteredOn(field -> !description
                        .at("/components/schemas/Picture/properties")
                        .has(field))
                .containsExactlyInAnyOrderElementsOf(
                        description.at("/components/schemas/DeskPicture/allOf/1/properties")::fieldNames);
        JsonNode picture = served.post("plan", order()).json(200);
        Map.of(
                        "Picture",
                        "",
                        "Summary",
                        "/summary",
                        "Station",
                        "/station",
                        "Train",
                        "/trains/0",
                        "Occupation",
                        "/occupations/0")
                .forEach((schema, part) -> assertThat(description
                                .at("/components/schemas/" + schema + "/properties")
                                .fieldNames())
                        .toIterable()
                        .containsExactlyInAnyOrderElementsOf(picture.at(part)::fieldNames));
    }

    private Socket open(String head, String body) throws IOException {
        Socket socket = new Socket(
                InetAddress.getLoopbackAddress(),
                URI.create(served.server.url()).getPort());
        int length = body.getBytes(StandardCharsets.UTF_8).length;
        socket.getOutputStream()
                .write((head + "\r\nContent-Length: " + length + "\r\n\r\n" + body).getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    private static void assertRefused(Served.Answer answer, int status, String words) throws IOException {
        assertThat(answer.json(status).get("message").asText()).contains(words);
    }
}
