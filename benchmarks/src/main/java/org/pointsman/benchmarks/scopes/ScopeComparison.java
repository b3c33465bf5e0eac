package org.pointsman.benchmarks.scopes;

import java.util.List;

/** A scope's trial beside the full problem's, whose changed trains are what the scope should have predicted. */
record ScopeComparison(ScopeTrial scoped, ScopeTrial full) {
    double speedUp() {
        return full.seconds() / scoped.seconds();
    }

    double speedUpToCost() {
        return full.secondsToCost() / scoped.secondsToCost();
    }

    long falsePositives() {
        return scoped.repair().predicted().size() - hits();
    }

    long falseNegatives() {
        return full.changed().size() - hits();
    }

    double f1() {
        long errors = falsePositives() + falseNegatives();
        return errors == 0 ? 1 : 2.0 * hits() / (2 * hits() + errors);
    }

    private long hits() {
        List<Integer> changed = full.changed();
        return scoped.repair().predicted().stream().filter(changed::contains).count();
    }
}
