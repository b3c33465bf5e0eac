package org.pointsman.web.server;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.HeapGuard;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.json.JsonValue;
import org.pointsman.common.time.Times;
import org.pointsman.feeds.realtime.TripUpdateWriter;
import org.pointsman.station.files.TimeField;
import org.pointsman.web.desk.Desk;
import org.pointsman.web.desk.DeskState;
import org.pointsman.web.desk.Gzip;
import org.pointsman.web.desk.News;
import org.pointsman.web.desk.Placement;
import org.pointsman.web.desk.Proposals;
import org.pointsman.web.live.LiveSource;

/** The routes under {@code /api/desk}. */
final class DeskApi {
    /** An hour for each real second. */
    private static final double MOST_SPEED = 3600;

    /** What changes without an event. The page asks for it twice a second, and for the picture if the version is new. */
    private record Status(
            long version,
            @Nullable Integer now,
            double speed,
            boolean improving,
            boolean stored,
            LiveSource.@Nullable Status feed) {}

    private final DeskService service;
    private final Desk desk;
    private final Proposals proposals;
    private final List<BundledExample> examples;
    private final int bodyBytes;

    DeskApi(DeskService service, List<BundledExample> examples, int bodyBytes) {
        this.service = service;
        this.examples = examples;
        this.bodyBytes = bodyBytes;
        desk = service.desk();
        proposals = new Proposals(desk);
    }

    void addTo(RoutesConfig routes) {
        get(routes, "", context -> send(context, desk.state()));
        get(routes, "/status", context -> send(context, status()));
        get(
                routes,
                "/files",
                context -> send(
                        context,
                        BundledExample.of(
                                desk.state().day().name(), desk.state().day().scenario())));
        get(routes, "/events", context -> send(context, desk.journal(number(context.queryParam("after"), "after", 0))));
        get(
                routes,
                "/reachable",
                context -> send(context, new Placement(desk, String.valueOf(context.queryParam("train"))).reachable()));
        get(routes, "/proposals/{id}", context -> send(context, proposals.picture(id(context))));
        get(routes, "/trip-updates", this::publish);
        post(routes, "/events", context -> send(context, desk.apply(news(body(context)), null, seen(context))));
        post(
                routes,
                "/incidents/{id}",
                context -> send(context, desk.apply(news(body(context)), incident(context), seen(context))));
        post(routes, "/incidents/{id}/lift", context -> send(context, desk.lift(incident(context), seen(context))));
        post(routes, "/undo", context -> send(context, desk.undo(seen(context))));
        post(routes, "/redo", context -> send(context, desk.redo(seen(context))));
        post(routes, "/clock", this::setClock);
        post(routes, "/trial", this::trial);
        post(routes, "/proposals", this::propose);
        post(routes, "/proposals/{id}/accept", context -> send(context, proposals.accept(id(context))));
        post(
                routes,
                "/plan",
                context -> send(context, proposals.adopt(new Client(context).body(bodyBytes), seen(context))));
        post(routes, "/open", this::open);
    }

    /** Every route is added through this method or {@link #post}, so none can miss the token. */
    private void get(RoutesConfig routes, String path, Handler handler) {
        routes.get("/api/desk" + path, guarded(handler));
    }

    private void post(RoutesConfig routes, String path, Handler handler) {
        routes.post("/api/desk" + path, guarded(handler));
    }

    private Handler guarded(Handler handler) {
        return context -> {
            DeskToken token = service.token();
            if (token != null) {
                // Many programs that poll a feed cannot set a header.
                boolean feed = context.path().endsWith("/trip-updates");
                token.check(context.header("Authorization"), feed ? context.queryParam("token") : null);
            }
            handler.handle(context);
        };
    }

    private Status status() {
        LiveSource source = service.source();
        return new Status(
                desk.state().version(),
                desk.now(),
                desk.speed(),
                desk.isImproving(),
                desk.isStored(),
                source == null ? null : source.status());
    }

    private void publish(Context context) {
        TripUpdateWriter updates = service.trips().publish(desk);
        if ("json".equals(context.queryParam("format"))) {
            Api.send(context, new JobService.Document("application/json", updates.json()));
        } else {
            context.contentType("application/x-protobuf").result(updates.binary());
        }
    }

    private void setClock(Context context) {
        JsonValue body = body(context, "now", "speed");
        JsonValue speed = body.find("speed");
        JsonValue now = body.find("now");
        if (speed != null && !(speed.number() >= 0 && speed.number() <= MOST_SPEED)) {
            throw speed.error("the speed is out of range", "Give 0 to stop the clock, 1 for real time, or up to 3600.");
        }
        Integer time = now != null
                ? Integer.valueOf(TimeField.point(now))
                : body.fields().containsKey("now") ? null : desk.now();
        desk.setClock(time, speed == null ? desk.speed() : speed.number());
        send(context, status());
    }

    private void trial(Context context) {
        JsonValue body = body(context, "train", "platform", "shift");
        JsonValue platform = body.find("platform");
        JsonValue shift = body.find("shift");
        send(
                context,
                new Placement(desk, body.get("train").id())
                        .trial(
                                platform == null ? null : platform.id(),
                                shift == null ? 0 : shift.integer(-Times.MAX, Times.MAX)));
    }

    private void propose(Context context) {
        JsonValue body = body(context, "disruption", "replacing", "placed");
        JsonValue replacing = body.find("replacing");
        JsonValue placed = body.find("placed");
        send(
                context,
                proposals.make(
                        body.find("disruption") == null ? News.NONE : news(body),
                        replacing == null ? null : replacing.integer(1, Integer.MAX_VALUE),
                        placed == null ? null : placed.id(),
                        seen(context)));
    }

    /** One at a time, because reading a map takes much memory. */
    private synchronized void open(Context context) {
        JsonValue body = body(context, "example", "files", "station");
        DayFiles files = HeapGuard.reading(
                "the files",
                () -> new DayFiles(body, examples, desk.state().day().scenario()));
        if (files.choices().isEmpty()) {
            send(context, desk.open(files.name(), files.scenario(), files.warnings(), seen(context)));
        } else {
            send(context, Map.of("stations", files.choices()));
        }
    }

    /** The body is the disruption itself or, as on the stateless routes, has it as a field. */
    private News news(JsonValue body) {
        JsonValue field = body.find("disruption");
        JsonValue disruption =
                field == null ? body : field.isText() ? JsonValue.parse(new Source("disruption", field.text())) : field;
        return News.read(disruption, desk.state().day().scenario().station());
    }

    /** If fields are given, any other is refused: a misspelt one would silently change what the request does. */
    private JsonValue body(Context context, String... fields) {
        JsonValue body = JsonValue.parse(new Client(context).body(bodyBytes));
        if (fields.length > 0) {
            body.checkFields(List.of(fields), unknown -> {
                throw new InputException(unknown);
            });
        }
        return body;
    }

    private static @Nullable Long seen(Context context) {
        String tag = context.header("If-Match");
        String version = tag == null || tag.equals("*") ? context.queryParam("version") : tag.replace("\"", "");
        return version == null ? null : number(version, "the version", 0);
    }

    private static long id(Context context) {
        return number(context.pathParam("id"), "the id", 0);
    }

    private static int incident(Context context) {
        return (int) Math.min(Integer.MAX_VALUE, id(context));
    }

    private static long number(@Nullable String text, String what, long usual) {
        if (text != null && !text.matches("\\d{1,18}")) {
            throw new InputException("", what + " is \"" + text + "\"", "Give a whole number.");
        }
        return text == null ? usual : Long.parseLong(text);
    }

    private static void send(Context context, Object value) {
        Api.send(context, JobService.Document.json(value));
    }

    private static void send(Context context, DeskState state) {
        context.header("ETag", "\"" + state.version() + "\"").header("Vary", "Accept-Encoding");
        if (String.valueOf(context.header("Accept-Encoding")).contains("gzip")) {
            context.header("Content-Encoding", "gzip")
                    .contentType("application/json; charset=utf-8")
                    .result(state.document());
        } else {
            Api.send(context, new JobService.Document("application/json", Gzip.unpack(state.document())));
        }
    }
}
