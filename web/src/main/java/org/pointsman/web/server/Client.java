package org.pointsman.web.server;

import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.util.BufferUtil;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;

/** The connection of one job's request: reads its body, streams lines back, and notices when the client has left. */
final class Client {
    private static final Duration UPLOAD = Duration.ofSeconds(30);
    /** A client that is cut off while sending never sees the refusal. So up to this much excess is read and dropped. */
    private static final long DRAINED_BYTES = 64L << 20;

    private final Context context;
    private final EndPoint socket;
    private boolean streaming;

    Client(Context context) {
        this.context = context;
        socket = ServletContextRequest.getServletContextRequest(context.req())
                .getConnectionMetaData()
                .getConnection()
                .getEndPoint();
        // isThere() reads from the socket, and would swallow a further request on the same connection.
        context.header("Connection", "close");
    }

    Source body(int mostBytes) {
        Limits upload = Limits.none().within(UPLOAD);
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        byte[] chunk = new byte[1 << 14];
        long size = 0;
        try {
            InputStream in = context.req().getInputStream();
            for (int read = in.read(chunk); read >= 0 && size < mostBytes + DRAINED_BYTES; read = in.read(chunk)) {
                size += read;
                kept.write(chunk, 0, size <= mostBytes ? read : 0);
                if (upload.expired()) {
                    throw incomplete();
                }
            }
        } catch (IOException e) {
            throw incomplete();
        }
        if (size > mostBytes) {
            throw new HttpRefusal(
                    413,
                    "too-large",
                    "the request is larger than " + mostBytes + " bytes. Start the server with a greater --max-body.");
        }
        return Source.decode("request", kept.toByteArray());
    }

    private static HttpRefusal incomplete() {
        return new HttpRefusal(
                408, "too-slow", "the request did not arrive whole within " + UPLOAD.toSeconds() + " s.");
    }

    /** Jetty notices a closed connection only when it reads or writes, so this reads, without waiting. */
    boolean isThere() {
        try {
            return socket.fill(BufferUtil.allocate(64)) >= 0;
        } catch (IOException gone) {
            return false;
        }
    }

    /** Whether lines have been sent, so that the status can no longer change. */
    boolean isStreaming() {
        return streaming;
    }

    /** Sends lines of JSON at once. Returns whether the client is still there. */
    boolean stream(String lines) {
        if (lines.isEmpty()) {
            return isThere();
        }
        try {
            streaming = true;
            context.contentType("application/x-ndjson");
            context.res().getOutputStream().write(lines.getBytes(StandardCharsets.UTF_8));
            context.res().flushBuffer();
            return true;
        } catch (IOException gone) {
            return false;
        }
    }
}
