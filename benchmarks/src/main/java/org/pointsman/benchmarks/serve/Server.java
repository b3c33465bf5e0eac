package org.pointsman.benchmarks.serve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pointsman.benchmarks.harness.PointsmanProcess;

/** A process of {@code pointsman serve}, and a client of it. */
final class Server implements AutoCloseable {
    static final ObjectMapper JSON = new ObjectMapper();

    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final Pattern TOTAL = Pattern.compile("Total +\\d+ +(\\d+)");

    private final Process process;
    private final URI address;
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    Server(PointsmanProcess product, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(product.launcher(), "serve", "--port", "0", "--max-body", "2"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("JAVA_OPTS", product.javaOptions());
        process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        String line = process.inputReader(StandardCharsets.UTF_8).readLine();
        if (line == null) {
            throw new IOException("the server did not start");
        }
        address = URI.create(line);
    }

    HttpRequest.Builder request(String route) {
        return HttpRequest.newBuilder(address.resolve("api/" + route)).timeout(PATIENCE);
    }

    HttpRequest.Builder post(String job, Object order) throws IOException {
        return request(job)
                .POST(HttpRequest.BodyPublishers.ofString(
                        order instanceof String text ? text : JSON.writeValueAsString(order)));
    }

    HttpResponse<InputStream> send(HttpRequest request) throws IOException, InterruptedException {
        return client.send(request, HttpResponse.BodyHandlers.ofInputStream());
    }

    /** The answer to a request that must succeed. */
    JsonNode ask(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != 200) {
            throw new IOException(response.uri() + ": " + response.body());
        }
        return JSON.readTree(response.body());
    }

    /** Megabytes that survive a full collection. */
    double liveHeap() throws IOException, InterruptedException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        Process histogram = new ProcessBuilder(jcmd, Long.toString(process.pid()), "GC.class_histogram")
                .redirectErrorStream(true)
                .start();
        Matcher total = TOTAL.matcher(new String(histogram.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        if (histogram.waitFor() != 0 || !total.find()) {
            throw new IOException("jcmd cannot measure the server's heap");
        }
        return Long.parseLong(total.group(1)) / 1e6;
    }

    /** As {@code kill -9} does: the server gets no chance to finish anything. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        process.destroy();
    }
}
