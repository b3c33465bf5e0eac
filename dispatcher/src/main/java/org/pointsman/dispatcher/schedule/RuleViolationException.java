package org.pointsman.dispatcher.schedule;

import java.util.List;
import org.pointsman.station.rules.Violation;

/** An edited domain has led to a plan that breaks the station's rules. */
public final class RuleViolationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Violation> violations;

    public RuleViolationException(String domain, List<Violation> violations) {
        super("the plan that " + domain + " allows breaks the station's rules");
        this.violations = List.copyOf(violations);
    }

    public List<Violation> violations() {
        return violations;
    }
}
