package org.pointsman.web.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pointsman.web.desk.Desk;
import org.pointsman.web.testing.Morning;

class DeskApiTest {
    private static final String CLOSURE =
            "{\"now\": \"8:10\", \"blocked\": [{\"platform\": \"3\", \"until\": \"8:40\"}]}";

    @Test
    void anEventIsAnsweredWithTheRepairedPictureWhichEveryoneThenGets() throws Exception {
        try (Served served = new Served(1, List.of())) {
            long version = served.get("api/desk").json(200).get("version").asLong();
            JsonNode repaired =
                    served.post("desk/events?version=" + version, CLOSURE).json(200);
            assertThat(repaired.get("changes").findValuesAsText("id")).contains("a1", "D5");
            assertThat(repaired.at("/incidents/0/content/from").asText()).isEqualTo("08:10:00");
            assertThat(served.get("api/desk").json(200)).isEqualTo(repaired);
            assertThat(served.get("api/desk/status").json(200).get("now").asInt())
                    .isEqualTo(Morning.at(8, 10));
            assertThat(served.get("api/desk/events?after=" + version)
                            .json(200)
                            .at("/0/detail/added/0/kind")
                            .asText())
                    .isEqualTo("blocked");

            JsonNode files = served.get("api/desk/files").json(200);
            JsonNode checked = served.post(
                            "check",
                            Map.of(
                                    "station",
                                    files.get("station"),
                                    "timetable",
                                    files.get("timetable"),
                                    "plan",
                                    repaired.get("plan")))
                    .json(200);
            assertThat(checked.get("violations")).isEmpty();
            assertThat(served.post("desk/events?version=" + version, CLOSURE)
                            .json(409)
                            .get("error")
                            .asText())
                    .isEqualTo("stale");
        }
    }

    @Test
    void badRequestsAreRefusedWithTheirCause() throws Exception {
        try (Served served = new Served(1, List.of())) {
            assertThat(served.post("desk/events", "{\"blocked\": [{\"platform\": \"9\"}]}")
                            .json(400)
                            .toString())
                    .contains("platform", "9");
            for (String route : List.of("events", "clock", "trial", "proposals", "open", "plan", "incidents/x/lift")) {
                for (String body : List.of("", "[]", "{\"now\": -1}", "null")) {
                    served.post("desk/" + route, body).json(400);
                }
            }
            served.post("desk/clock", "{\"speed\": 1e9}").json(400);
            served.post("desk/incidents/7/lift", "").json(404);
            served.post("desk/undo", "").json(404);
            served.get("api/desk/reachable?train=nobody").json(404);
            served.post("desk/proposals/1/accept", "").json(409);
            assertThat(served.get("api/desk").json(200).get("version").asInt()).isEqualTo(1);
        }
    }

    @Test
    void withATokenEveryRouteOfTheDeskAsksForItAndNoOtherDoes() throws Exception {
        try (Served served = new Served(1, List.of(), desk -> Served.service(desk, new DeskToken("open-sesame")))) {
            List<Map.Entry<String, JsonNode>> routes = served.get("api/openapi.json")
                    .json(200)
                    .get("paths")
                    .propertyStream()
                    .filter(path -> path.getKey().startsWith("/api/desk"))
                    .toList();
            assertThat(routes).hasSizeGreaterThan(12);
            for (Map.Entry<String, JsonNode> route : routes) {
                String path = route.getKey().replace("{id}", "1").substring("/api/".length());
                if (route.getValue().has("get")) {
                    served.get("api/" + path).json(401);
                }
                if (route.getValue().has("post")) {
                    served.post(path, CLOSURE).json(401);
                }
            }
            HttpRequest.Builder picture = HttpRequest.newBuilder(URI.create(served.server.url() + "api/desk"));
            served.send(picture.copy().header("Authorization", "Bearer open-sesamE"))
                    .json(401);
            served.send(picture.copy().header("Authorization", "Bearer open-sesame"))
                    .json(200);
            served.post("plan", Served.order()).json(200);
        }
    }

    @Test
    void aServerThatOtherMachinesCanReachDoesNotStartWithoutAToken(@TempDir Path folder) {
        ServerSettings everywhere = new ServerSettings("0.0.0.0", 0, List.of(), 1, Morning.AMPLE, 1 << 20, null);
        try (Desk desk = Morning.desk(null, new AtomicLong(), fault -> {})) {
            assertThatThrownBy(() -> new WebServer(everywhere, List.of(), Served.service(desk, null), fault -> {}))
                    .hasMessageContaining("token");
        }
        assertThat(new ServerSettings("127.0.0.1", 0, List.of("desk.example"), 1, Morning.AMPLE, 1, null)
                        .isReachableFromElsewhere())
                .isTrue();
        assertThat(DeskToken.of(folder)).isEqualTo(DeskToken.of(folder)).isNotEqualTo(DeskToken.of(null));
    }
}
