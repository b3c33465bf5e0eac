package org.pointsman.app.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.text.Wording;
import org.pointsman.common.time.Times;
import org.pointsman.station.files.PlanFile;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.rules.Figures;
import org.pointsman.station.rules.RuleChecker;
import org.pointsman.station.rules.Violation;
import org.pointsman.web.view.View;

/** What the rule checker says of a plan file. */
public final class CheckView implements View {
    private final Plan plan;
    private final int buffer;
    private final List<Finding> findings;
    private final @Nullable Figures figures;

    /** By the station's rules alone. */
    public CheckView(PlanFile file) {
        this(file, 0);
    }

    public CheckView(PlanFile file, int buffer) {
        this.buffer = buffer;
        Scenario scenario = file.situation().scenario().withBuffer(buffer);
        plan = file.plan();
        List<Violation> violations = RuleChecker.check(scenario, plan);
        findings = new ArrayList<>(Finding.of(violations));
        // A plan with a missing train or a broken path has no cost to compare.
        figures = violations.stream().anyMatch(Violation.Fault.class::isInstance) ? null : Figures.of(scenario, plan);
        Long claimed = file.claimedCost();
        if (figures != null && claimed != null && claimed != figures.cost()) {
            findings.add(Finding.wrongCost(claimed, figures.cost()));
        }
    }

    public boolean valid() {
        return findings.isEmpty();
    }

    @Override
    public String readable() {
        if (!valid()) {
            return "invalid: " + Wording.count(findings.size(), "violation") + "\n" + ViolationViews.lines(findings);
        }
        Figures sums = requireNonNull(figures);
        return "valid: " + Wording.count(plan.runs().size() - stranded(), "train")
                + (plan.unserved().isEmpty() ? "" : ", " + plan.unserved().size() + " unserved")
                + (stranded() == 0 ? "" : ", " + stranded() + " stranded")
                + ", " + sums.punctuality() + ", cost " + sums.cost() + ", time in station " + sums.timeInStation()
                + ", makespan "
                + Times.clock(sums.makespan()) + (buffer == 0 ? "" : ", buffer " + buffer + " s") + "\n";
    }

    @Override
    public String json() {
        if (!valid()) {
            return ViolationViews.object(findings);
        }
        Figures sums = requireNonNull(figures);
        return JsonText.write(json -> {
            json.writeStartObject();
            json.writeBooleanField("valid", true);
            json.writeNumberField("cost", sums.cost());
            json.writeNumberField("timeInStation", sums.timeInStation());
            json.writeNumberField("platformChanges", sums.platformChanges());
            json.writeNumberField("trainsLate", sums.trainsLate());
            json.writeNumberField("lateness", sums.lateness());
            json.writeNumberField("arrivalLateness", sums.arrivalLateness());
            json.writeNumberField("departureLateness", sums.departureLateness());
            json.writeNumberField("brokenConnections", sums.brokenConnections().size());
            json.writeNumberField("cancelled", sums.cancelled());
            json.writeNumberField("makespan", sums.makespan());
            if (buffer > 0) {
                json.writeNumberField("buffer", buffer);
            }
            json.writeNumberField("served", plan.runs().size() - stranded());
            json.writeNumberField("unserved", plan.unserved().size());
            json.writeNumberField("stranded", stranded());
            json.writeEndObject();
        });
    }

    @Override
    public String csv() {
        return ViolationViews.csv(findings);
    }

    private long stranded() {
        return plan.runs().stream().filter(Run::stranded).count();
    }
}
