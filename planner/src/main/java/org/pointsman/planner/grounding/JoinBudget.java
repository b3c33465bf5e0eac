package org.pointsman.planner.grounding;

import java.util.List;
import java.util.stream.Collectors;
import org.pointsman.common.input.InputException;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.grammar.tree.TypedName;

/** Bounds the work of joins, which may explode without yielding a single operator. */
final class JoinBudget {
    /** A few seconds of joining. A higher limit admits more wasteful domains, and refuses hopeless ones later. */
    private static final long MAX_COMBINATIONS = 50_000_000;

    /** Each operator found raises the budget by this much, so that only joins that yield little are refused. */
    private static final int MORE_FOR_AN_OPERATOR = 100;

    private static final int POLL_EVERY = 4096;

    private final String file;
    private final Limits limits;
    private double left = MAX_COMBINATIONS;
    private int steps;

    JoinBudget(String file, Limits limits) {
        this.file = file;
        this.limits = limits;
    }

    /** Charges combinations before they are tried, so that a hopeless number is refused at once. */
    void charge(double combinations, List<TypedName> variables) {
        left -= combinations;
        if (left < 0) {
            String names = variables.stream()
                    .map(variable -> variable.name().toString())
                    .collect(Collectors.joining(" "));
            throw new InputException(
                    file,
                    "grounding " + names + " passes the limit of " + MAX_COMBINATIONS + " combinations of objects",
                    "Use fewer objects, or restrict the variables by types and static facts.");
        }
    }

    void creditOperator() {
        left += MORE_FOR_AN_OPERATOR;
    }

    void step() {
        if (++steps % POLL_EVERY == 0) {
            LimitException.check(limits);
        }
    }
}
