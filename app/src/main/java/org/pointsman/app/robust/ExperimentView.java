package org.pointsman.app.robust;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.text.Printable;
import org.pointsman.common.text.Table;
import org.pointsman.common.text.Wording;
import org.pointsman.periodic.genetic.Assessment;
import org.pointsman.periodic.genetic.Experiment;
import org.pointsman.periodic.genetic.StressWeights;
import org.pointsman.periodic.model.Network;
import org.pointsman.periodic.model.PeriodicTimetableReader;
import org.pointsman.periodic.simulation.DayTotals;
import org.pointsman.web.view.View;

/** The timetable that the search found for a goal, beside the baseline and any others. Its JSON is a timetable file. */
record ExperimentView(Network network, Experiment experiment, StressWeights goal, Duration age) implements View {
    @Override
    public String readable() {
        StringBuilder text = new StringBuilder(Printable.line(network.name()) + ": the " + goal.name()
                + " timetable, as arrival minutes out and back\n");
        for (int index = 0; index < network.lines().size(); index++) {
            Network.Line line = network.lines().get(index);
            List<Integer> times = best().timetable().arrivals().get(index);
            String stops = IntStream.range(0, line.stops())
                    .mapToObj(stop -> network.stations().get(line.station(stop)).id() + " " + times.get(stop))
                    .collect(Collectors.joining(", "));
            text.append("  " + Printable.line(line.id() + ": " + stops) + "\n");
        }
        text.append("\nScores in % of 3, on " + experiment.freshBreakdowns() + " fresh breakdowns of each length:\n"
                + comparison().text() + "\n");
        for (Assessment one : experiment.assessments()) {
            String locked = one.scenarios().stream()
                    .filter(scenario -> scenario.deadlocks() > 0)
                    .map(scenario -> label(scenario)
                            + (scenario.deadlocks() < 1
                                    ? " (" + Wording.decimal(100 * scenario.deadlocks(), 1) + "% of days)"
                                    : ""))
                    .collect(Collectors.joining(", "));
            text.append(locked.isEmpty() ? "" : "The " + one.name() + " timetable deadlocks: " + locked + ".\n");
            experiment.assessments().stream()
                    .takeWhile(earlier -> !earlier.name().equals(one.name()))
                    .filter(earlier -> earlier.timetable().equals(one.timetable()))
                    .findFirst()
                    .ifPresent(earlier -> text.append("The " + one.name() + " timetable is the " + earlier.name()
                            + " one: no finalist was clearly better.\n"));
        }
        return text + (experiment.cutShort() ? "Cut short after " : "")
                + Wording.count(experiment.generations(), "generation") + ", "
                + Wording.count(experiment.days(), "simulated day") + ", " + Wording.seconds(age) + "\n";
    }

    @Override
    public String json() {
        return JsonText.write(json -> {
            json.writeStartObject();
            json.writeStringField("format", PeriodicTimetableReader.FORMAT);
            json.writeStringField("network", network.name());
            json.writeStringField("goal", goal.name());
            json.writeFieldName("weights");
            json.writeRawValue(goal.weights().toString());
            json.writeNumberField("score", DayView.precise(best().by(goal).score()));
            json.writeNumberField("fitness", DayView.precise(best().by(goal).fitness()));
            writeTimetable(json, best());
            json.writeNumberField("generations", experiment.generations());
            json.writeBooleanField("cut_short", experiment.cutShort());
            json.writeNumberField("simulated_days", experiment.days());
            json.writeNumberField("traffic_runs", experiment.trafficRuns());
            json.writeNumberField("fresh_breakdowns", experiment.freshBreakdowns());
            json.writeNumberField("seconds", DayView.rounded(age.toMillis() / 1000.0, 3));
            json.writeObjectFieldStart("comparison");
            for (Assessment one : experiment.assessments()) {
                writeAssessment(json, one);
            }
            json.writeEndObject();
            json.writeEndObject();
        });
    }

    /** The timetable. */
    @Override
    public String csv() {
        Table table = new Table("line", "direction", "station", "arrival_min");
        for (int index = 0; index < network.lines().size(); index++) {
            Network.Line line = network.lines().get(index);
            for (int stop = 0; stop < line.stops(); stop++) {
                table.add(
                        line.id(),
                        stop < line.stations().size() ? "out" : "back",
                        network.stations().get(line.station(stop)).id(),
                        best().timetable().arrivals().get(index).get(stop));
            }
        }
        return table.csv();
    }

    private Assessment best() {
        return experiment.results().stream()
                .filter(result -> result.goal().equals(goal))
                .findFirst()
                .orElseThrow()
                .best();
    }

    private Table comparison() {
        Table table = new Table(
                Stream.concat(Stream.of(""), experiment.assessments().stream().map(Assessment::name))
                        .toArray(String[]::new));
        List<Assessment.Scenario> scenarios = experiment.baseline().scenarios();
        IntStream.range(0, scenarios.size())
                .forEach(index -> row(
                        table,
                        label(scenarios.get(index)),
                        one -> percent(one.scenarios().get(index).score())));
        Set<StressWeights> goals = experiment.baseline().ratings().keySet();
        goals.forEach(by -> row(
                table,
                "score, " + by.name() + " goal",
                one -> percent(one.by(by).score())));
        goals.forEach(by -> row(
                table,
                "fitness, " + by.name() + " goal",
                one -> DayView.rounded(one.by(by).fitness(), 2)));
        return table;
    }

    private void row(Table table, String label, Function<Assessment, Object> cell) {
        table.add(Stream.concat(
                        Stream.of(label), experiment.assessments().stream().map(cell))
                .toArray());
    }

    private static BigDecimal percent(double score) {
        return DayView.rounded(100 * score / DayTotals.BEST_SCORE, 2);
    }

    private static String label(Assessment.Scenario scenario) {
        return switch (scenario.stress()) {
            case DEMAND_FACTOR -> "demand x " + scenario.level();
            case TRAINS_PER_HOUR -> Wording.count(scenario.level(), "train") + " an hour";
            case BREAKDOWN_MIN -> scenario.level() + " min breakdown";
        };
    }

    private static void writeTimetable(JsonGenerator json, Assessment one) throws IOException {
        json.writeArrayFieldStart("timetable");
        for (List<Integer> times : one.timetable().arrivals()) {
            json.writeRawValue(times.toString());
        }
        json.writeEndArray();
    }

    private static void writeAssessment(JsonGenerator json, Assessment one) throws IOException {
        json.writeObjectFieldStart(one.name());
        writeTimetable(json, one);
        json.writeObjectFieldStart("goals");
        for (StressWeights by : one.ratings().keySet()) {
            json.writeObjectFieldStart(by.name());
            json.writeNumberField("score", DayView.precise(one.by(by).score()));
            json.writeNumberField("score_error", DayView.precise(one.by(by).error()));
            json.writeNumberField("fitness", DayView.precise(one.by(by).fitness()));
            json.writeEndObject();
        }
        json.writeEndObject();
        json.writeArrayFieldStart("scenarios");
        for (Assessment.Scenario scenario : one.scenarios()) {
            json.writeStartObject();
            json.writeStringField("stress", Wording.lowerCase(scenario.stress()));
            json.writeNumberField("level", scenario.level());
            json.writeNumberField("score", DayView.precise(scenario.score()));
            json.writeNumberField("punctuality", DayView.precise(scenario.punctuality()));
            json.writeNumberField("deadlocks", DayView.precise(scenario.deadlocks()));
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
