package org.pointsman.app.pages;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.app.input.ProblemFiles;
import org.pointsman.app.input.SheetFlags;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.RangeCheck;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.app.station.DomainOption;
import org.pointsman.common.limits.Limits;
import org.pointsman.web.desk.Desk;
import org.pointsman.web.desk.WarmUp;
import org.pointsman.web.live.FeedTrips;
import org.pointsman.web.live.LiveSource;
import org.pointsman.web.picture.RecordJson;
import org.pointsman.web.server.BundledExample;
import org.pointsman.web.server.DeskService;
import org.pointsman.web.server.DeskToken;
import org.pointsman.web.server.ServerSettings;
import org.pointsman.web.server.WebServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pointsman serve}. */
@Command(
        description = "Starts the dispatcher's desk and the HTTP API, and runs until Ctrl-C.",
        customSynopsis = "pointsman serve [STATION TIMETABLE] [OPTIONS]",
        footer = {"%nExample:", "  pointsman serve instances/five-platforms/{station,busy}.json --desk today"})
public final class ServeCommand extends Subcommand {
    private static final int POLL_MILLIS = 100;

    @Parameters(
            arity = "0..2",
            index = "0..1",
            paramLabel = "FILE",
            hideParamSyntax = true,
            description = "A station and a timetable, or one .dzn file. Default: a bundled example.")
    List<Path> files = new ArrayList<>();

    @Mixin
    final SheetFlags sheets = new SheetFlags();

    @Option(names = "--port", paramLabel = "N", description = "Default: 7070. 0 takes any free port.")
    int port = 7070;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Where to listen. Default: 127.0.0.1, this machine alone.")
    String host = "127.0.0.1";

    @Option(
            names = "--allow-host",
            paramLabel = "NAME",
            description = "A further name by which clients may call the server.")
    List<String> allowedHosts = new ArrayList<>();

    @Option(names = "--max-jobs", paramLabel = "N", description = "Jobs that may run at once. Default: 4.")
    int jobs = 4;

    @Option(names = "--job-time", paramLabel = "SECONDS", description = "The most time for one job. Default: 60.")
    int jobSeconds = 60;

    @Option(names = "--max-body", paramLabel = "MB", description = "The largest request. Default: 8.")
    int bodyMegabytes = 8;

    @Mixin
    final DomainOption domain = new DomainOption();

    @Mixin
    final DeskOptions deskOptions = new DeskOptions();

    @Mixin
    final LiveOptions live = new LiveOptions();

    @Override
    protected ExitCode run(Console console, Limits limits) {
        refuse(common.output(), "-o", "serve");
        ServerSettings settings = new ServerSettings(
                host,
                RangeCheck.of("--port", port, 0, 65_535),
                allowedHosts,
                RangeCheck.of("--max-jobs", jobs, 1, 256),
                Duration.ofSeconds(RangeCheck.of("--job-time", jobSeconds, 1, 86_400)),
                RangeCheck.of("--max-body", bodyMegabytes, 1, 256) << 20,
                domain.read(console));
        List<BundledExample> examples = new ArrayList<>(BundledExample.bundled());
        if (!files.isEmpty()) {
            String name = String.valueOf(files.get(files.size() - 1).getFileName());
            examples.add(0, BundledExample.of(name, ProblemFiles.read(files).scenario(sheets, console)));
        }
        if (deskOptions.speed == null && live.replay != null) {
            deskOptions.speed = LiveOptions.REPLAY_SPEED;
        } else if (deskOptions.now == null && live.replay == null) {
            refuse(deskOptions.speed, "--speed", "a desk without --now or --replay");
        }
        FeedTrips trips = live.trips(console);
        try (Desk desk = deskOptions.open(examples.get(0), !files.isEmpty(), settings, console);
                LiveSource source = live.source(desk, trips, deskOptions.speed, console)) {
            serve(
                    settings,
                    examples,
                    new DeskService(desk, deskOptions.token(settings), trips, source),
                    console,
                    limits);
        }
        return ExitCode.DONE;
    }

    private void serve(
            ServerSettings settings,
            List<BundledExample> examples,
            DeskService service,
            Console console,
            Limits limits) {
        try (WebServer server = new WebServer(settings, examples, service, console::error)) {
            DeskToken token = service.token();
            Map<String, String> address = new LinkedHashMap<>(Map.of("url", server.url()));
            if (token != null) {
                address.put("token", token.text());
            }
            console.result((common.json() ? RecordJson.of(address) : server.url()) + "\n");
            if (token != null) {
                console.note("The desk asks for its token. This address carries it: " + server.url() + "#token="
                        + URLEncoder.encode(token.text(), StandardCharsets.UTF_8));
            }
            console.note("Open this address in a browser. Ctrl-C stops the server.");
            LiveSource source = service.source();
            if (source != null) {
                source.start();
            }
            WarmUp.run(service.desk(), limits);
            while (!limits.expired()) {
                Thread.sleep(POLL_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
