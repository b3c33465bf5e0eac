package org.pointsman.web.server;

import static java.util.Objects.requireNonNull;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinException;
import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.pointsman.common.input.InputException;
import org.pointsman.web.page.PageFiles;

/** Serves the page and the API until it is closed. */
public final class WebServer implements AutoCloseable {
    /** Each job blocks a thread while it runs. These serve the page, the status and refusals meanwhile. */
    private static final int SPARE_THREADS = 40;

    private static final String POLICY =
            "default-src 'self'; img-src 'self' data:; base-uri 'none'; frame-ancestors 'none'";
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript");

    private final Javalin server;
    private final JobRunner jobs;
    private final String host;

    /** Starts listening. The page shows the desk, and offers the examples. Faults of the program go to {@code faults}. */
    public WebServer(
            ServerSettings settings, List<BundledExample> examples, DeskService desk, Consumer<String> faults) {
        InetAddress address = settings.address();
        if (desk.token() == null && settings.isReachableFromElsewhere()) {
            throw new IllegalArgumentException("a desk that other machines can reach needs a token");
        }
        String given = settings.host();
        host = address.isAnyLocalAddress()
                ? "localhost"
                : given.contains(":") && !given.startsWith("[") ? "[" + given + "]" : given;
        jobs = new JobRunner(settings.jobs());
        HostGuard guard = new HostGuard(host, settings.allowedHosts(), address.isAnyLocalAddress());
        server = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.startupWatcherEnabled = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.http.prefer405over404 = true;
            config.http.compressionStrategy = CompressionStrategy.NONE;
            config.jetty.threadPool = new QueuedThreadPool(settings.jobs() + SPARE_THREADS, 4);
            // Otherwise Jetty takes a token for an earlier one on the connection that differs from it only in case.
            config.jetty.modifyHttpConfiguration(http -> http.setHeaderCacheCaseSensitive(true));
            RoutesConfig routes = config.routes;
            routes.before(context -> {
                context.header("Content-Security-Policy", POLICY)
                        .header("X-Content-Type-Options", "nosniff")
                        .header("Cache-Control", "no-store");
                guard.check(context.header("Host"), context.header("Origin"));
            });
            servePage(routes);
            new Api(settings, examples, jobs).addTo(routes);
            new DeskApi(desk, examples, settings.bodyBytes()).addTo(routes);
            routes.exception(
                    HttpResponseException.class,
                    (failure, context) -> refuse(context, unrouted(failure, context), faults));
            routes.exception(Exception.class, (failure, context) -> refuse(context, HttpRefusal.of(failure), faults));
        });
        listen(address, settings);
    }

    private static void servePage(RoutesConfig routes) {
        PageFiles.live().forEach((name, text) -> {
            JobService.Document file =
                    new JobService.Document(requireNonNull(TYPES.get(name.substring(name.lastIndexOf('.') + 1))), text);
            routes.get(name.equals("index.html") ? "/" : "/" + name, context -> Api.send(context, file));
        });
    }

    private void listen(InetAddress address, ServerSettings settings) {
        try {
            server.start(address.getHostAddress(), settings.port());
        } catch (JavalinException failure) {
            Throwable cause = failure;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new InputException(
                    "",
                    "cannot listen on " + settings.host() + ", port " + settings.port() + ": " + cause.getMessage(),
                    "Choose another --port (0 takes any free one) or --host.");
        }
    }

    private static HttpRefusal unrouted(HttpResponseException failure, Context context) {
        return new HttpRefusal(
                failure.getStatus(),
                failure.getStatus() == 405 ? "wrong-method" : "not-found",
                "there is no " + context.method() + " " + context.path() + ". /api/openapi.json lists the routes.");
    }

    private static void refuse(Context context, HttpRefusal refusal, Consumer<String> faults) {
        if (refusal.status() == 500 || refusal.status() == 507) {
            faults.accept(context.path() + ": " + refusal.getMessage());
        } else if (refusal.status() == 401) {
            context.header("WWW-Authenticate", "Bearer");
        } else if (refusal.status() == 503) {
            context.header("Retry-After", "1");
        }
        Api.send(context.status(refusal.status()), new JobService.Document("application/json", refusal.json()));
    }

    public String url() {
        return "http://" + host + ":" + server.port() + "/";
    }

    @Override
    public void close() {
        jobs.close();
        server.stop();
    }
}
