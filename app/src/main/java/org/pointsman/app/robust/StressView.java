package org.pointsman.app.robust;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.text.Table;
import org.pointsman.common.text.Wording;
import org.pointsman.dispatcher.simulation.DelayModel;
import org.pointsman.dispatcher.simulation.Estimate;
import org.pointsman.dispatcher.simulation.StressResult;
import org.pointsman.dispatcher.simulation.StressStudy;
import org.pointsman.web.view.View;

/**
 * The result of a stress test.
 *
 * @param cost the plan's, on a day without delays
 */
record StressView(StressStudy.Settings settings, long cost, StressResult result) implements View {
    private static final int SHOWN = 10;

    @Override
    public String readable() {
        DelayModel model = settings.model();
        StringBuilder text = new StringBuilder("Delays are exponential, with seed " + model.seed() + ": at entry "
                + words(model.entry()) + "; in dwell " + words(model.dwell()) + ".\n");
        text.append("A punctual train ends at most " + settings.threshold()
                + " s later than planned. Delay is in seconds a day, with 95% confidence intervals.\n\n");
        Table table = new Table("Dispatching", "Days", "Punctual %", "Primary delay", "Knock-on delay");
        StressResult.Comparison repair = result.repair();
        if (result.kept() != null) {
            add(table, "planned order", result.kept());
        }
        if (repair != null) {
            if (!repair.kept().equals(result.kept())) {
                add(table, "planned order, first days", repair.kept());
            }
            add(table, "repaired", repair.repaired());
        }
        text.append(table.text());
        if (repair != null) {
            text.append("\nRepair, learning of each delay 5 to 15 minutes ahead, saves " + words(repair.gain())
                    + " s of knock-on delay a day. It was no better than the planned order on "
                    + Wording.count(repair.orderKept(), "day") + ".\n");
        }
        text.append(worst("Train", result.trains())).append(worst("Segment", result.segments()));
        if (result.stuck() > 0) {
            text.append("\nLeft out: " + Wording.count(result.stuck(), "day")
                    + " on which the planned order runs into a block that never ends.\n");
        }
        return text + "\n" + (result.complete() ? "done: " : "stopped early: ") + Wording.count(result.days(), "day")
                + ", " + result.checked() + " of them checked against the rules, "
                + (repair == null ? 0 : repair.repaired().days()) + " repaired; the plan costs " + cost + "\n";
    }

    private static String words(DelayModel.Risk risk) {
        return plain(100 * risk.share()) + "% of trains, mean " + plain(risk.mean()) + " s";
    }

    private static String words(Estimate estimate) {
        return Wording.decimal(estimate.mean(), 1)
                + (estimate.margin() == null ? "" : " +/- " + Wording.decimal(estimate.margin(), 1));
    }

    private static String plain(double number) {
        return rounded(number).toPlainString();
    }

    private static BigDecimal rounded(double number) {
        BigDecimal shortest = new BigDecimal(Wording.decimal(number, 3)).stripTrailingZeros();
        return shortest.setScale(Math.max(0, shortest.scale()));
    }

    private static void add(Table table, String name, StressResult.Summary days) {
        table.add(name, days.days(), words(days.punctuality()), words(days.primary()), words(days.knockOn()));
    }

    private static String worst(String kind, List<StressResult.Spreader> ranking) {
        Table table = new Table(kind, "Knock-on delay spread", "Share %");
        ranking.stream()
                .limit(SHOWN)
                .forEach(row -> table.add(
                        row.id(),
                        new BigDecimal(Wording.decimal(row.knockOn(), 1)),
                        new BigDecimal(Wording.decimal(row.share(), 1))));
        return ranking.isEmpty() ? "" : "\n" + table.text();
    }

    @Override
    public String json() {
        return JsonText.write(json -> {
            json.writeStartObject();
            json.writeStringField("distribution", "exponential");
            write(json, "entry", settings.model().entry());
            write(json, "dwell", settings.model().dwell());
            json.writeNumberField("seed", settings.model().seed());
            json.writeNumberField("threshold", settings.threshold());
            json.writeNumberField("cost", cost);
            json.writeBooleanField("complete", result.complete());
            json.writeNumberField("days", result.days());
            json.writeNumberField("checkedDays", result.checked());
            json.writeNumberField("stuckDays", result.stuck());
            if (result.kept() != null) {
                write(json, "plannedOrder", result.kept());
            }
            StressResult.Comparison repair = result.repair();
            if (repair != null) {
                json.writeObjectFieldStart("repair");
                write(json, "plannedOrder", repair.kept());
                write(json, "repaired", repair.repaired());
                write(json, "gain", repair.gain());
                json.writeNumberField("orderKeptDays", repair.orderKept());
                json.writeEndObject();
            }
            write(json, "trains", result.trains());
            write(json, "segments", result.segments());
            json.writeEndObject();
        });
    }

    private static void write(JsonGenerator json, String name, DelayModel.Risk risk) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeNumberField("share", risk.share());
        json.writeNumberField("mean", risk.mean());
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, String name, StressResult.Summary days) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeNumberField("days", days.days());
        write(json, "punctuality", days.punctuality());
        write(json, "primary", days.primary());
        write(json, "knockOn", days.knockOn());
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, String name, Estimate estimate) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeNumberField("mean", rounded(estimate.mean()));
        json.writeNumberField("margin", margin(estimate));
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, String name, List<StressResult.Spreader> ranking) throws IOException {
        json.writeArrayFieldStart(name);
        for (StressResult.Spreader row : ranking) {
            json.writeStartObject();
            json.writeStringField("id", row.id());
            json.writeNumberField("knockOn", rounded(row.knockOn()));
            json.writeNumberField("share", rounded(row.share()));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static @Nullable BigDecimal margin(Estimate estimate) {
        return estimate.margin() == null ? null : rounded(estimate.margin());
    }

    @Override
    public String csv() {
        Table table = new Table("kind", "id", "figure", "days", "value", "margin");
        DelayModel model = settings.model();
        table.add("setting", "exponential", "entryShare", null, model.entry().share(), null);
        table.add("setting", "exponential", "entryMean", null, model.entry().mean(), null);
        table.add("setting", "exponential", "dwellShare", null, model.dwell().share(), null);
        table.add("setting", "exponential", "dwellMean", null, model.dwell().mean(), null);
        table.add("setting", null, "seed", null, model.seed(), null);
        table.add("setting", null, "threshold", null, settings.threshold(), null);
        table.add("plan", null, "cost", null, cost, null);
        table.add("plan", null, "stuckDays", result.days(), result.stuck(), null);
        if (result.kept() != null) {
            addRecords(table, "all", "plannedOrder", result.kept());
        }
        StressResult.Comparison repair = result.repair();
        if (repair != null) {
            addRecords(table, "repair", "plannedOrder", repair.kept());
            addRecords(table, "repair", "repaired", repair.repaired());
            table.add(
                    "repair",
                    "gain",
                    "knockOn",
                    repair.kept().days(),
                    rounded(repair.gain().mean()),
                    margin(repair.gain()));
        }
        int days = result.days() - result.stuck();
        result.trains().forEach(row -> table.add("train", row.id(), "knockOn", days, rounded(row.knockOn()), null));
        result.segments().forEach(row -> table.add("segment", row.id(), "knockOn", days, rounded(row.knockOn()), null));
        return table.csv();
    }

    private static void addRecords(Table table, String kind, String id, StressResult.Summary days) {
        table.add(
                kind, id, "punctuality", days.days(), rounded(days.punctuality().mean()), margin(days.punctuality()));
        table.add(kind, id, "primary", days.days(), rounded(days.primary().mean()), margin(days.primary()));
        table.add(kind, id, "knockOn", days.days(), rounded(days.knockOn().mean()), margin(days.knockOn()));
    }
}
