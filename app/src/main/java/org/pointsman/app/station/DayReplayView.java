package org.pointsman.app.station;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.text.Table;
import org.pointsman.common.text.Wording;
import org.pointsman.dispatcher.simulation.ReplayResult;
import org.pointsman.web.view.View;

/**
 * A replayed day.
 *
 * @param ahead in minutes
 */
record DayReplayView(ReplayResult result, int ahead) implements View {
    @Override
    public String readable() {
        Table table =
                new Table("Dispatching", "Trains late", "Over 5 min", "Minutes late", "Platform changes", "Not run");
        result.outcomes()
                .forEach(outcome -> table.add(
                        words(outcome.policy()),
                        outcome.late(),
                        outcome.veryLate(),
                        new BigDecimal(minutes(outcome.lateness())),
                        outcome.platformChanges(),
                        outcome.lost()));
        return Wording.count(result.trains(), "train") + " are counted: " + result.delayed() + " came late, by "
                + minutes(result.delay()) + " min in all, and " + result.cancelled()
                + (result.cancelled() == 1 ? " was" : " were") + " cancelled. Each became known "
                + ahead + " min before the train was due.\n\n"
                + table.text()
                + "\nRepair " + saving(ReplayResult.Policy.BOOKED_ORDER) + ", and "
                + saving(ReplayResult.Policy.FIRST_COME) + ".\n"
                + "The last row has the table's own times. They include causes that the model does not know.\n"
                + Wording.count(result.repairs().size(), "repair") + ": median " + millis(0.5) + " ms, longest "
                + millis(1) + " ms\n";
    }

    private static String words(ReplayResult.Policy policy) {
        return switch (policy) {
            case REPAIR -> "repair";
            case BOOKED_ORDER -> "booked platforms and order";
            case FIRST_COME -> "first come, first served";
            case ACTUAL -> "as it happened";
        };
    }

    private static String key(ReplayResult.Policy policy) {
        return switch (policy) {
            case REPAIR -> "repair";
            case BOOKED_ORDER -> "bookedOrder";
            case FIRST_COME -> "firstComeFirstServed";
            case ACTUAL -> "actual";
        };
    }

    private String saving(ReplayResult.Policy baseline) {
        long saved = result.of(baseline).lateness()
                - result.of(ReplayResult.Policy.REPAIR).lateness();
        return (saved < 0 ? "loses " : "saves ") + minutes(Math.abs(saved)) + " min against " + words(baseline);
    }

    private static String minutes(long seconds) {
        return Wording.decimal(seconds / 60.0, 1);
    }

    private long millis(double quantile) {
        List<Duration> sorted = result.repairs().stream().sorted().toList();
        return sorted.isEmpty()
                ? 0
                : sorted.get((int) (quantile * (sorted.size() - 1))).toMillis();
    }

    @Override
    public String csv() {
        Table table =
                new Table("dispatching", "trainsLate", "overFiveMinutes", "lateness", "platformChanges", "notRun");
        result.outcomes()
                .forEach(outcome -> table.add(
                        key(outcome.policy()),
                        outcome.late(),
                        outcome.veryLate(),
                        outcome.lateness(),
                        outcome.platformChanges(),
                        outcome.lost()));
        return table.csv();
    }

    @Override
    public String json() {
        return JsonText.write(json -> {
            json.writeStartObject();
            json.writeNumberField("trains", result.trains());
            json.writeNumberField("delayed", result.delayed());
            json.writeNumberField("delay", result.delay());
            json.writeNumberField("cancelled", result.cancelled());
            json.writeNumberField("aheadMinutes", ahead);
            for (ReplayResult.Outcome outcome : result.outcomes()) {
                json.writeObjectFieldStart(key(outcome.policy()));
                json.writeNumberField("trainsLate", outcome.late());
                json.writeNumberField("overFiveMinutes", outcome.veryLate());
                json.writeNumberField("lateness", outcome.lateness());
                json.writeNumberField("platformChanges", outcome.platformChanges());
                json.writeNumberField("notRun", outcome.lost());
                json.writeEndObject();
            }
            json.writeNumberField("repairs", result.repairs().size());
            json.writeNumberField("medianRepairMillis", millis(0.5));
            json.writeNumberField("longestRepairMillis", millis(1));
            json.writeEndObject();
        });
    }
}
