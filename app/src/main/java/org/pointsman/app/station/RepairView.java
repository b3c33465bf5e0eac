package org.pointsman.app.station;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.text.Table;
import org.pointsman.common.text.Wording;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.api.RepairResult;
import org.pointsman.dispatcher.repair.TrainChange;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.station.files.PlanWriter;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Run;
import org.pointsman.web.view.SolutionView;
import org.pointsman.web.view.TrainRows;
import org.pointsman.web.view.View;

/** A repaired plan: for a dispatcher what has changed, and for files the whole plan as well. */
record RepairView(SolutionView plan, RepairResult repair) implements View {
    @Override
    public String readable() {
        Table table = new Table("Train", "Change", "Platform", "Arrival", "Departure", "Route", "Added delay", "Cause");
        for (TrainChange change : repair.changes()) {
            table.add(
                    change.train().label(),
                    Wording.lowerCase(change.kind()),
                    arrow(platform(change.before()), platform(change.after())),
                    time(change.after(), Run::arrival, Run::arrivalLateness),
                    time(change.after(), Run::departure, Run::departureLateness),
                    arrow(route(change.before()), route(change.after())),
                    change.addedDelay(),
                    change.cause());
        }
        String omissions = plan.rows().omissions();
        String changes = repair.changes().isEmpty()
                ? "The plan holds as it is.\n"
                : table.text() + "\n" + Wording.count(repair.changes().size(), "train") + " changed, distance "
                        + repair.distance() + "\n";
        return changes + omissions + plan.summary() + "\n";
    }

    @Override
    public String json() {
        return PlanWriter.json(plan.situation(), repair.solution(), json -> {
            json.writeNumberField("distance", repair.distance());
            json.writeArrayFieldStart("changes");
            for (TrainChange change : repair.changes()) {
                write(json, change);
            }
            json.writeEndArray();
        });
    }

    private static void write(JsonGenerator json, TrainChange change) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", change.train().id());
        json.writeStringField("change", Wording.lowerCase(change.kind()));
        json.writeStringField("oldPlatform", platform(change.before()));
        json.writeStringField("newPlatform", platform(change.after()));
        JsonText.writeTexts(json, "oldRoute", moves(change.before()), move -> move.itinerary()
                .id());
        JsonText.writeTexts(json, "newRoute", moves(change.after()), move -> move.itinerary()
                .id());
        Integer delay = change.addedDelay();
        json.writeNumberField("addedDelay", delay == null ? null : BigDecimal.valueOf(delay));
        json.writeStringField("cause", change.cause());
        json.writeEndObject();
    }

    @Override
    public String csv() {
        return plan.csv();
    }

    /** As a plan of the task that {@code --emit-pddl} writes. */
    @Override
    public String txt() {
        return PddlPrinter.print(plan.dispatcher().toPddl(repair));
    }

    private static @Nullable String arrow(@Nullable String before, @Nullable String after) {
        return Objects.equals(before, after) || before == null
                ? after
                : after == null ? before : before + " -> " + after;
    }

    private static @Nullable String platform(@Nullable Run run) {
        return run == null || run.platform() == null ? null : run.platform().id();
    }

    /** The new time, and how late that is against the booked one. */
    private static @Nullable String time(
            @Nullable Run run, Function<Run, @Nullable Integer> event, Function<Run, @Nullable Integer> lateness) {
        Integer time = run == null ? null : event.apply(run);
        return run == null || time == null
                ? null
                : (Times.clock(time) + " " + TrainRows.late(lateness.apply(run))).strip();
    }

    private static @Nullable String route(@Nullable Run run) {
        return run == null ? null : TrainRows.itineraries(run);
    }

    private static List<Move> moves(@Nullable Run run) {
        return run == null ? List.of() : run.moves();
    }
}
