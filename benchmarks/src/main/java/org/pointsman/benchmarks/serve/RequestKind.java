package org.pointsman.benchmarks.serve;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * A kind of request, and the right answer to it.
 *
 * @param expected what the last line of the answer must satisfy
 * @param leaves the client reads the first byte and hangs up
 */
record RequestKind(String name, HttpRequest request, int status, Predicate<JsonNode> expected, boolean leaves) {

    /** How a request ended. A server that is busy, and says so, is not wrong. */
    enum Outcome {
        RIGHT,
        BUSY,
        WRONG
    }

    /** Good and bad requests on a bundled example. The right answers are those that the idle server gives. */
    static List<RequestKind> mix(Server server) throws IOException, InterruptedException {
        JsonNode example = server.ask(server.request("example?name=wrenfield-cross/busy"));
        Map<String, Object> files = Map.of("station", example.get("station"), "timetable", example.get("timetable"));
        JsonNode planned = server.ask(server.post("plan", files));
        Map<String, Object> blocked = with(
                files, "plan", planned.get("plan"), "disruption", Map.of("blocked", List.of(Map.of("platform", "5"))));
        JsonNode repaired = server.ask(server.post("repair", blocked));
        JsonNode checked = server.ask(server.post("check", blocked));
        return List.of(
                good("plan", server.post("plan", files), same(planned, "plan")),
                good("repair", server.post("repair", blocked), same(repaired, "plan")),
                good("check a broken plan", server.post("check", blocked), same(checked, "violations")),
                good(
                        "optimise for 1 s",
                        server.post("optimise", with(files, "timeLimit", 1, "seed", 1)),
                        answer -> answer.at("/result/trains").size()
                                == planned.get("trains").size()),
                new RequestKind(
                        "optimise and leave",
                        server.post("optimise", with(files, "strategy", "goals", "seed", 1))
                                .build(),
                        200,
                        answer -> true,
                        true),
                good("example", server.request("example?name=wrenfield-cross/busy"), example::equals),
                bad("broken JSON", server.post("plan", "{\"station\": ["), 400, "bad-input"),
                bad(
                        "unknown platform",
                        server.post(
                                "repair",
                                with(
                                        blocked,
                                        "disruption",
                                        Map.of("blocked", List.of(Map.of("platform", "99"))),
                                        "engine",
                                        "moves")),
                        400,
                        "bad-input"),
                bad("3 MB body", server.post("plan", " ".repeat(3 << 20)), 413, "too-large"),
                bad(
                        "foreign origin",
                        server.request("status").header("Origin", "http://other.example"),
                        403,
                        "foreign-origin"),
                bad("unknown route", server.request("nothing"), 404, "not-found"));
    }

    Outcome run(Server server) throws InterruptedException {
        try {
            HttpResponse<InputStream> response = server.send(request);
            try (InputStream body = response.body()) {
                if (leaves && response.statusCode() == status) {
                    return body.read() == '{' ? Outcome.RIGHT : Outcome.WRONG;
                }
                String text = new String(body.readAllBytes(), StandardCharsets.UTF_8).strip();
                JsonNode last = Server.JSON.readTree(text.substring(text.lastIndexOf('\n') + 1));
                if (response.statusCode() == 503 && last.hasNonNull("message")) {
                    return Outcome.BUSY;
                }
                return response.statusCode() == status && expected.test(last) ? Outcome.RIGHT : Outcome.WRONG;
            }
        } catch (IOException noAnswer) {
            return Outcome.WRONG;
        }
    }

    private static RequestKind good(String name, HttpRequest.Builder request, Predicate<JsonNode> expected) {
        return new RequestKind(name, request.build(), 200, expected, false);
    }

    private static RequestKind bad(String name, HttpRequest.Builder request, int status, String error) {
        return new RequestKind(
                name,
                request.build(),
                status,
                answer -> answer.path("error").asText().equals(error),
                false);
    }

    private static Predicate<JsonNode> same(JsonNode right, String field) {
        return answer -> right.get(field).equals(answer.get(field));
    }

    private static Map<String, Object> with(
            Map<String, Object> order, String first, Object one, String second, Object other) {
        Map<String, Object> more = new HashMap<>(order);
        more.put(first, one);
        more.put(second, other);
        return more;
    }
}
