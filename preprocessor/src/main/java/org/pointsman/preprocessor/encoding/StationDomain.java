package org.pointsman.preprocessor.encoding;

import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.grammar.text.PddlReader;
import org.pointsman.grammar.tree.Domain;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.Operator;

/**
 * The lifted domain that stations are planned with.
 *
 * @param builtIn whether it is known to state exactly the station's rules
 */
public record StationDomain(Domain domain, String file, boolean builtIn) {
    /** In a domain from {@link #trackingBuiltInCost}: what the built-in domain would have charged so far. */
    public static final String BUILT_IN_COST = "built-in cost";

    private static final String FILE = "in-station.pddl";

    /** The domain that comes with the product. */
    public static StationDomain standard() {
        return Standard.DOMAIN;
    }

    /** Parsed at first use, once. The build copies {@code domains/in-station.pddl} into {@code BuiltInDomain}. */
    private static final class Standard {
        static final StationDomain DOMAIN = new StationDomain(
                PddlReader.domain(new Source(FILE, BuiltInDomain.TEXT), Warnings.ignored()), FILE, true);
    }

    /** An edited copy. It must keep the actions that start moves. */
    public static StationDomain read(Source source, Warnings warnings) {
        Domain domain = PddlReader.domainBeforeProblem(source, warnings);
        for (MoveAction.Kind kind : MoveAction.Kind.values()) {
            boolean kept = domain.operators().stream()
                    .anyMatch(operator -> operator.kind() == Operator.Kind.ACTION
                            && operator.name().equals(kind.action())
                            && operator.parameters().size() == kind.parameters());
            if (!kept && kind != MoveAction.Kind.GIVES_WAY && kind != MoveAction.Kind.CANCELS) {
                throw new InputException(
                        source.name(),
                        "the domain has no action " + kind.action() + " with " + kind.parameters() + " parameters",
                        "Start from a copy of domains/" + FILE + ", and keep the actions that start moves.");
            }
        }
        if (domain.functions().stream().noneMatch(function -> function.name().equals(Name.of("totalCost")))) {
            throw new InputException(
                    source.name(), "the domain has no function totalCost", "Keep it: it is what a plan minimises.");
        }
        return new StationDomain(domain, source.name(), domain.equals(standard().domain));
    }

    /** Whether the station's lower bounds hold for this domain, because its edits only forbid moves and add costs. */
    public boolean onlyRestricts() {
        return builtIn || new DomainEdit(standard().domain, domain).onlyRestricts();
    }

    /** This domain with {@link #BUILT_IN_COST}, from which a search can tell what the edits have added to the cost. */
    public StationDomain trackingBuiltInCost() {
        return builtIn
                ? this
                : new StationDomain(
                        new DomainEdit(standard().domain, domain).tracking(Name.of(BUILT_IN_COST)), file, false);
    }
}
