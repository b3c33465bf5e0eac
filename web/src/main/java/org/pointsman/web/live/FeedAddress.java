package org.pointsman.web.live;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.text.Wording;

/** Where a live feed is fetched from: a URL, or a file that something else keeps replacing. Each fetch is bounded. */
public final class FeedAddress {
    private final String location;
    private final @Nullable HttpRequest request;
    private final @Nullable HttpClient client;
    private final Duration timeOut;
    private final int mostBytes;

    /**
     * Checks the address, and fetches nothing yet.
     *
     * @param headers each as {@code Name: value}, such as a key
     * @param timeOut for the whole fetch, however slowly the bytes trickle in
     * @param mostBytes before and after decompression
     */
    public FeedAddress(String location, List<String> headers, Duration timeOut, int mostBytes) {
        this.location = location;
        this.timeOut = timeOut;
        this.mostBytes = mostBytes;
        request = location.matches("(?is)[a-z][a-z0-9+.-]+://.*") ? request(location, headers) : null;
        // A redirect would carry the headers, and so any key, to another host.
        HttpClient.Redirect redirects = headers.isEmpty() ? HttpClient.Redirect.NORMAL : HttpClient.Redirect.NEVER;
        client = request == null
                ? null
                : HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .connectTimeout(timeOut)
                        .followRedirects(redirects)
                        .build();
    }

    private static HttpRequest request(String url, List<String> headers) {
        HttpRequest.Builder request;
        try {
            request = HttpRequest.newBuilder(new URI(url)).header("Accept-Encoding", "gzip");
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new InputException("", "--feed is not a usable URL", "Give an http or https URL, or a file.");
        }
        for (String header : headers) {
            String[] parts = header.split(":", 2);
            try {
                request.header(parts[0].strip(), parts[1].strip());
            } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
                throw new InputException("", "a --feed-header cannot be sent", "Write it as \"Name: value\".");
            }
        }
        return request.build();
    }

    /** For messages: without a URL's user and query, which may hold a key. */
    String name() {
        return request == null
                ? location
                : request.uri().getHost() + request.uri().getPath();
    }

    /** The message of a failure is for a dispatcher to read. */
    byte[] fetch() throws IOException, InterruptedException {
        byte[] bytes = request == null || client == null ? read() : download(client, request);
        boolean gzipped = bytes.length > 1 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
        return gzipped ? bounded(new GZIPInputStream(new ByteArrayInputStream(bytes))) : bytes;
    }

    private byte[] read() throws IOException {
        if (!Files.isRegularFile(Path.of(location))) {
            throw new IOException("there is no such file");
        }
        return bounded(Files.newInputStream(Path.of(location)));
    }

    private byte[] bounded(InputStream stream) throws IOException {
        try (stream) {
            byte[] bytes = stream.readNBytes(mostBytes + 1);
            if (bytes.length > mostBytes) {
                throw tooLarge();
            }
            return bytes;
        }
    }

    private byte[] download(HttpClient http, HttpRequest get) throws IOException, InterruptedException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        CompletableFuture<Integer> status = new CompletableFuture<>();
        CompletableFuture<HttpResponse<Void>> exchange = http.sendAsync(
                get,
                HttpResponse.BodyHandlers.ofByteArrayConsumer(chunk -> chunk.ifPresent(bytes -> {
                    if (body.size() + bytes.length > mostBytes) {
                        status.completeExceptionally(tooLarge());
                    } else {
                        body.writeBytes(bytes);
                    }
                })));
        var unused = exchange.whenComplete((response, failure) -> {
            if (response != null) {
                status.complete(response.statusCode());
            } else {
                status.completeExceptionally(failure);
            }
        });
        try {
            int code = status.get(timeOut.toMillis(), TimeUnit.MILLISECONDS);
            if (code != 200) {
                throw new IOException("the server answers " + code);
            }
            return body.toByteArray();
        } catch (TimeoutException e) {
            throw new IOException("no whole answer within " + Wording.seconds(timeOut), e);
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new IOException(cause instanceof ConnectException ? "no connection" : cause.getMessage(), e);
        } finally {
            exchange.cancel(true);
        }
    }

    private IOException tooLarge() {
        return new IOException("it is larger than " + mostBytes + " bytes; --feed-size allows more");
    }
}
