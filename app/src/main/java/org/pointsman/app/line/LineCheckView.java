package org.pointsman.app.line;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Source;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.text.Printable;
import org.pointsman.common.text.Table;
import org.pointsman.common.text.Wording;
import org.pointsman.line.check.ScheduleChecker;
import org.pointsman.line.check.ScheduleViolation;
import org.pointsman.line.format.base.InvalidSolutionException;
import org.pointsman.line.format.base.LineFile;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.Schedule;
import org.pointsman.web.view.View;

/** What the checker says of a line's solution file. */
final class LineCheckView implements View {
    private static final int MOST_PRINTED = 50;

    private record Fault(
            String rule, List<String> trains, @Nullable String resource, @Nullable Integer time, String message) {}

    private final LineFile file;
    private final Optional<Schedule> schedule;
    private final List<Fault> faults;

    private LineCheckView(LineFile file, Optional<Schedule> schedule, List<Fault> faults) {
        this.file = file;
        this.schedule = schedule;
        this.faults = faults;
    }

    static LineCheckView of(LineFile file, Source solution) {
        try {
            Schedule schedule = file.read(solution);
            List<Fault> faults = ScheduleChecker.check(file.problem(), schedule).stream()
                    .map(violation -> fault(file, violation))
                    .toList();
            return new LineCheckView(file, faults.isEmpty() ? Optional.of(schedule) : Optional.empty(), faults);
        } catch (InvalidSolutionException invalid) {
            Fault fault = new Fault("solution", List.of(), null, null, String.valueOf(invalid.getMessage()));
            return new LineCheckView(file, Optional.empty(), List.of(fault));
        }
    }

    private static Fault fault(LineFile file, ScheduleViolation violation) {
        LineProblem problem = file.problem();
        List<String> trains = Stream.of(
                        violation.event().train(), violation.other().train())
                .distinct()
                .filter(train -> train < problem.trains().size())
                .map(train -> problem.train(train).name())
                .toList();
        return new Fault(
                Wording.lowerCase(violation.rule()).replace('_', '-'),
                trains,
                violation.resource() < 0 ? null : problem.resources().get(violation.resource()),
                violation.rule() == ScheduleViolation.Rule.MISSING_TRAIN
                        ? null
                        : violation.event().time(),
                violation.describe(file));
    }

    /** The schedule, if it is valid. */
    Optional<Schedule> schedule() {
        return schedule;
    }

    @Override
    public String readable() {
        if (schedule.isPresent()) {
            return "valid: " + Wording.count(file.problem().trains().size(), "train") + ", cost " + cost() + "\n";
        }
        StringBuilder text = new StringBuilder("invalid: " + Wording.count(faults.size(), "violation") + "\n");
        faults.stream().limit(MOST_PRINTED).forEach(fault -> text.append("  " + Printable.line(fault.message) + "\n"));
        int rest = faults.size() - MOST_PRINTED;
        return text + (rest > 0 ? "  and " + rest + " more, which --json lists\n" : "");
    }

    @Override
    public String json() {
        return JsonText.write(json -> {
            json.writeStartObject();
            json.writeBooleanField("valid", schedule.isPresent());
            if (schedule.isPresent()) {
                json.writeNumberField("cost", cost());
            } else {
                json.writeArrayFieldStart("violations");
                for (Fault fault : faults) {
                    json.writeStartObject();
                    json.writeStringField("rule", fault.rule);
                    JsonText.writeTexts(json, "trains", fault.trains, name -> name);
                    json.writeStringField("resource", fault.resource);
                    json.writeObjectField("time", fault.time);
                    json.writeStringField("message", fault.message);
                    json.writeEndObject();
                }
                json.writeEndArray();
            }
            json.writeEndObject();
        });
    }

    @Override
    public String csv() {
        Table table = new Table("rule", "trains", "resource", "time", "message");
        for (Fault fault : faults) {
            table.add(fault.rule, String.join(" ", fault.trains), fault.resource, fault.time, fault.message);
        }
        return table.csv();
    }

    private long cost() {
        return ScheduleChecker.cost(file.problem(), schedule.orElseThrow()) + file.costOffset();
    }
}
