package org.pointsman.app.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.StringWriter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.pointsman.app.launch.Main;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.Invocation;
import org.pointsman.common.limits.Limits;

class ReleasedRoutesTest {
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Limits serving = Limits.none();
    private String url;

    @Test
    void everyRouteKeepsItsStatusAndFields() throws Exception {
        PipedWriter out = new PipedWriter();
        BufferedReader printed = new BufferedReader(new PipedReader(out));
        Invocation invocation =
                new Invocation(new Console(out, new StringWriter(), false), serving, () -> Duration.ZERO, false);
        CompletableFuture<Integer> server =
                CompletableFuture.supplyAsync(() -> Main.run(invocation, "serve", "--port", "0", "--json"));
        try {
            JsonNode started = Release.JSON.readTree(Release.JSON.createParser(printed));
            url = started.get("url").asText() + "api/";
            checkRoutes();
        } finally {
            serving.cancel();
        }
        assertThat(server.get()).isZero();
    }

    private void checkRoutes() throws IOException, InterruptedException {
        Map<String, String> job = new HashMap<>(
                Map.of("station", Release.text("station.json"), "timetable", Release.text("timetable.json")));
        for (String route : List.of("plan", "criticality")) {
            assertAnswers(route, post(route, job, 200));
        }
        assertAnswers(
                "optimise",
                post("optimise", job, 200)
                        .lines()
                        .reduce((earlier, last) -> last)
                        .orElseThrow());
        job.put("plan", Release.text("plan.json"));
        assertThat(post("report", job, 200)).containsIgnoringCase("<!doctype html>");
        job.put("disruption", Release.text("disruption.json"));
        for (String route : List.of("repair", "check")) {
            assertAnswers(route, post(route, job, 200));
        }
        assertAnswers("refusal", post("plan", Map.of(), 400));
        assertAnswers("status", get("status"));
        assertThat(Release.JSON
                        .readTree(get("example?name=five-platforms/small"))
                        .fieldNames())
                .toIterable()
                .contains("name", "station", "timetable");
        assertThat(Release.JSON.readTree(get("openapi.json")).get("paths").has("/api/plan"))
                .isTrue();
    }

    private static void assertAnswers(String recorded, String body) throws IOException {
        Release.assertHasFields("http/" + recorded + ".json", Release.JSON.readTree(body));
    }

    private String get(String route) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(URI.create(url + route)), 200);
    }

    private String post(String route, Map<String, String> job, int status) throws IOException, InterruptedException {
        return send(
                HttpRequest.newBuilder(URI.create(url + route))
                        .POST(HttpRequest.BodyPublishers.ofString(Release.JSON.writeValueAsString(job))),
                status);
    }

    private String send(HttpRequest.Builder request, int status) throws IOException, InterruptedException {
        HttpResponse<String> response = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        return response.body();
    }
}
