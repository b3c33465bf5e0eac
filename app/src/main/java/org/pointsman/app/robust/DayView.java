package org.pointsman.app.robust;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.Map;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.text.Printable;
import org.pointsman.common.text.Table;
import org.pointsman.common.text.Wording;
import org.pointsman.periodic.model.Network;
import org.pointsman.periodic.simulation.Breakdown;
import org.pointsman.periodic.simulation.DayTotals;
import org.pointsman.periodic.simulation.Deadlock;
import org.pointsman.periodic.simulation.LoggedDay;
import org.pointsman.periodic.simulation.Movement;
import org.pointsman.web.view.View;

/** One simulated day of a periodic timetable. */
record DayView(Network network, LoggedDay day, int trainsPerHour, double demandFactor) implements View {
    private static final int DECIMALS = 9;

    @Override
    public String readable() {
        DayTotals totals = day.totals();
        StringBuilder text = new StringBuilder(Printable.line(network.name()) + ": "
                + Wording.count(totals.trains(), "train") + ", " + trainsPerHour + " an hour on each line\n");
        Breakdown breakdown = day.breakdown();
        if (breakdown.minutes() > 0) {
            text.append("breakdown: " + Printable.line(brokenTrain()) + " at " + clock(breakdown.start()) + " for "
                    + breakdown.minutes() + " min\n");
        }
        Table table = new Table("indicator", "value", "from");
        table.add(
                "passengers",
                rounded(totals.passengerIndicator(), 4),
                totals.delivered() + " of " + totals.generated() + " delivered");
        table.add("delay", rounded(totals.delayIndicator(), 4), totals.lateMinutes() + " min late");
        table.add("early", rounded(totals.earlyIndicator(), 4), totals.earlyMinutes() + " min early");
        table.add(
                "score",
                rounded(totals.score(), 4),
                Wording.decimal(100 * totals.score() / DayTotals.BEST_SCORE, 1) + "% of 3");
        text.append("\n" + table.text() + "\npunctuality: " + Wording.decimal(100 * totals.punctuality(), 1)
                + "% of the arrivals due were made under 3 min late\n");
        text.append("waiting for a track or platform: " + totals.waitedMinutes() + " min\n");
        Deadlock deadlock = day.deadlock();
        if (deadlock != null) {
            text.append("deadlock at " + clock(deadlock.minute()) + ", which stops "
                    + Wording.count(deadlock.stuck(), "train") + " for good:\n");
            for (Deadlock.Wait wait : deadlock.waits()) {
                text.append("  "
                        + Printable.line(
                                name(wait.train()) + " holds " + wait.holds() + " and waits for " + wait.wants())
                        + "\n");
            }
        }
        return text.toString();
    }

    @Override
    public String json() {
        return JsonText.write(json -> {
            json.writeStartObject();
            for (Map.Entry<String, Object> figure : figures().entrySet()) {
                json.writeObjectField(figure.getKey(), figure.getValue());
            }
            writeBreakdown(json);
            writeDeadlock(json);
            json.writeEndObject();
        });
    }

    @Override
    public String csv() {
        Map<String, Object> figures = figures();
        figures.put("deadlock", day.deadlock() != null);
        Table table = new Table(figures.keySet().toArray(String[]::new));
        table.add(figures.values().toArray());
        return table.csv();
    }

    /** Every movement, as CSV. */
    String log() {
        Table table = new Table("minute", "train", "event", "station", "track", "rail", "planned", "until");
        for (Movement move : day.log()) {
            Network.Line line =
                    network.lines().get(day.trains().get(move.train()).line());
            boolean onTrack = move.rail() >= 0;
            boolean halt = move.kind() == Movement.Kind.HALT;
            int stop = move.kind() == Movement.Kind.DEPART ? move.stop() - 1 : move.stop();
            table.add(
                    move.minute(),
                    name(move.train()),
                    Wording.lowerCase(move.kind()),
                    halt && onTrack
                            ? null
                            : network.stations().get(line.station(stop)).id(),
                    onTrack ? network.trackName(line.trackAfter(move.stop() - 1)) : null,
                    onTrack ? move.rail() + 1 : null,
                    halt || onTrack ? null : move.due(),
                    halt ? move.due() : null);
        }
        return table.csv();
    }

    static BigDecimal rounded(double value, int decimals) {
        return new BigDecimal(Wording.decimal(value, decimals));
    }

    private Map<String, Object> figures() {
        DayTotals totals = day.totals();
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("network", network.name());
        figures.put("trains_per_hour", trainsPerHour);
        figures.put("demand_factor", demandFactor);
        figures.put("trains", totals.trains());
        figures.put("generated", totals.generated());
        figures.put("delivered", totals.delivered());
        figures.put("late_min", totals.lateMinutes());
        figures.put("early_min", totals.earlyMinutes());
        figures.put("waited_min", totals.waitedMinutes());
        figures.put("passenger_indicator", precise(totals.passengerIndicator()));
        figures.put("delay_indicator", precise(totals.delayIndicator()));
        figures.put("early_indicator", precise(totals.earlyIndicator()));
        figures.put("score", precise(totals.score()));
        figures.put("punctuality", precise(totals.punctuality()));
        return figures;
    }

    static double precise(double value) {
        return rounded(value, DECIMALS).doubleValue();
    }

    private void writeBreakdown(JsonGenerator json) throws IOException {
        json.writeFieldName("breakdown");
        if (day.breakdown().minutes() == 0) {
            json.writeNull();
            return;
        }
        json.writeStartObject();
        json.writeStringField("train", brokenTrain());
        json.writeNumberField("minute", day.breakdown().start());
        json.writeNumberField("minutes", day.breakdown().minutes());
        json.writeEndObject();
    }

    private void writeDeadlock(JsonGenerator json) throws IOException {
        Deadlock deadlock = day.deadlock();
        json.writeFieldName("deadlock");
        if (deadlock == null) {
            json.writeNull();
            return;
        }
        json.writeStartObject();
        json.writeNumberField("minute", deadlock.minute());
        json.writeNumberField("stuck", deadlock.stuck());
        json.writeArrayFieldStart("trains");
        for (Deadlock.Wait wait : deadlock.waits()) {
            json.writeStartObject();
            json.writeStringField("train", name(wait.train()));
            json.writeStringField("holds", wait.holds());
            json.writeStringField("wants", wait.wants());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private String brokenTrain() {
        return name(day.breakdown().train(day.trains().size()));
    }

    private String name(int train) {
        return day.trains().get(train).name();
    }

    private static String clock(int minute) {
        return LocalTime.MIDNIGHT.plusMinutes(minute).toString();
    }
}
