package org.pointsman.web.server;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.web.page.PageFiles;
import org.pointsman.web.picture.Picture;

/** The routes under {@code /api}. */
final class Api {
    private record Status(int running, int jobs, double jobSeconds, int bodyBytes, List<String> examples) {}

    private final ServerSettings settings;
    private final List<BundledExample> examples;
    private final JobRunner jobs;
    private final MemoryBudget memory = new MemoryBudget(Runtime.getRuntime().maxMemory());

    Api(ServerSettings settings, List<BundledExample> examples, JobRunner jobs) {
        this.settings = settings;
        this.examples = examples;
        this.jobs = jobs;
    }

    void addTo(RoutesConfig server) {
        JobService.Document description =
                new JobService.Document("application/json", PageFiles.read("/org/pointsman/web/server/openapi.json"));
        server.get("/api/openapi.json", context -> send(context, description));
        server.get("/api/status", context -> send(context, JobService.Document.json(status())));
        server.get(
                "/api/example",
                context -> send(context, JobService.Document.json(example(context.queryParam("name")))));
        job(
                server,
                "plan",
                List.of("disruption", "engine"),
                (request, limits) -> JobService.Document.json(JobService.plan(request, settings.domain(), limits)));
        job(
                server,
                "repair",
                List.of("plan", "disruption", "strategy", "engine"),
                (request, limits) -> JobService.Document.json(JobService.repair(request, settings.domain(), limits)));
        job(
                server,
                "check",
                List.of("plan", "disruption"),
                (request, limits) -> JobService.Document.json(JobService.check(request)));
        job(
                server,
                "report",
                List.of("plan", "disruption", "format", "from", "until"),
                (request, limits) -> JobService.report(request));
        job(server, "criticality", List.of(), JobService::criticality);
        server.post("/api/optimise", this::optimise);
    }

    static void send(Context context, JobService.Document document) {
        context.contentType(document.type() + "; charset=utf-8")
                .result(document.text().getBytes(StandardCharsets.UTF_8));
    }

    private Status status() {
        return new Status(
                jobs.running(),
                settings.jobs(),
                settings.jobTime().toMillis() / 1000.0,
                settings.bodyBytes(),
                examples.stream().map(BundledExample::name).toList());
    }

    private BundledExample example(@Nullable String name) {
        return examples.stream()
                .filter(example -> example.name().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        new HttpRefusal(404, "not-found", "there is no such example. /api/status lists their names."));
    }

    private void job(
            RoutesConfig server,
            String name,
            List<String> fields,
            BiFunction<JobRequest, Limits, JobService.Document> work) {
        server.post("/api/" + name, context -> {
            Client client = new Client(context);
            send(context, run(client, fields, work, client::isThere));
        });
    }

    private void optimise(Context context) throws InterruptedException {
        Client client = new Client(context);
        OptimisationLines progress = new OptimisationLines();
        try {
            Picture best = run(
                    client,
                    List.of("disruption", "strategy", "objective", "seed"),
                    (request, limits) -> JobService.optimise(request, settings.domain(), limits, progress),
                    () -> client.stream(progress.collect()));
            client.stream(progress.steps() + OptimisationLines.line("result", best));
        } catch (HttpRefusal refusal) {
            if (!client.isStreaming()) {
                throw refusal;
            }
            client.stream(refusal.json() + "\n");
        }
    }

    /** Reading is part of the job, so that it counts against the job's time and memory. */
    private <T> T run(
            Client client, List<String> fields, BiFunction<JobRequest, Limits, T> work, BooleanSupplier keepWaiting)
            throws InterruptedException {
        Source body = client.body(settings.bodyBytes());
        return jobs.run(
                settings.jobTime(),
                limits -> {
                    try (MemoryBudget.Reservation reservation = memory.open()) {
                        JobRequest request = new JobRequest(body, fields, limits, reservation);
                        return work.apply(request, request.limits());
                    }
                },
                keepWaiting);
    }
}
