package org.pointsman.web.server;

import io.javalin.Javalin;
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

    Api(ServerSettings settings, List<BundledExample> examples, JobRunner jobs) {
        this.settings = settings;
        this.examples = examples;
        this.jobs = jobs;
    }

    void addTo(Javalin server) {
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
                (order, limits) -> JobService.Document.json(JobService.plan(order, limits)));
        job(
                server,
                "repair",
                List.of("plan", "disruption", "strategy", "engine"),
                (order, limits) -> JobService.Document.json(JobService.repair(order, limits)));
        job(
                server,
                "check",
                List.of("plan", "disruption"),
                (order, limits) -> JobService.Document.json(JobService.check(order)));
        job(server, "report", List.of("plan", "disruption", "format"), (order, limits) -> JobService.report(order));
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
            Javalin server,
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
        ProgressStream progress = new ProgressStream();
        try {
            Picture best = run(
                    client,
                    List.of("disruption", "strategy", "objective", "seed"),
                    (order, limits) -> JobService.optimise(order, limits, progress),
                    () -> client.stream(progress.news()));
            client.stream(progress.steps() + ProgressStream.line("result", best));
        } catch (HttpRefusal refusal) {
            if (!client.isStreaming()) {
                throw refusal;
            }
            client.stream(refusal.json() + "\n");
        }
    }

    /** Parsing is part of the job, so that the bound on jobs also bounds the memory that it takes. */
    private <T> T run(
            Client client, List<String> fields, BiFunction<JobRequest, Limits, T> work, BooleanSupplier attend)
            throws InterruptedException {
        Source body = client.body(settings.bodyBytes());
        return jobs.run(
                settings.jobTime(),
                limits -> {
                    JobRequest order = new JobRequest(body, fields);
                    return work.apply(order, limits.within(order.time(settings.jobTime())));
                },
                attend);
    }
}
