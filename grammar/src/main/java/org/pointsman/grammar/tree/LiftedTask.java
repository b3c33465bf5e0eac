package org.pointsman.grammar.tree;

import org.jspecify.annotations.Nullable;

/**
 * A domain and a problem that fit one another, with the names of their files for messages.
 *
 * @param tolerance numbers this close count as equal; null leaves the choice to the planner
 */
public record LiftedTask(
        Domain domain, Problem problem, String domainFile, String problemFile, @Nullable Double tolerance) {
    public LiftedTask(Domain domain, Problem problem, String domainFile, String problemFile) {
        this(domain, problem, domainFile, problemFile, null);
    }

    public LiftedTask withTolerance(@Nullable Double other) {
        return new LiftedTask(domain, problem, domainFile, problemFile, other);
    }
}
