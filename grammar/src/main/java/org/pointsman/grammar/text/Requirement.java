package org.pointsman.grammar.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.pointsman.grammar.tree.Domain;
import org.pointsman.grammar.tree.Name;

/** A language feature that {@code :requirements} should list, and the keywords that cover it. */
enum Requirement {
    TYPING(":typing", ":adl", ":ucpop"),
    NEGATION(":negative-preconditions", ":disjunctive-preconditions", ":adl", ":ucpop"),
    DISJUNCTION(":disjunctive-preconditions", ":adl", ":ucpop"),
    EQUALITY(":equality", ":adl", ":ucpop"),
    EXISTS(":existential-preconditions", ":quantified-preconditions", ":adl", ":ucpop"),
    FORALL(":universal-preconditions", ":quantified-preconditions", ":adl", ":ucpop"),
    CONDITIONAL_EFFECTS(":conditional-effects", ":adl", ":ucpop"),
    FLUENTS(":fluents", ":numeric-fluents", ":action-costs"),
    DURATIVE_ACTIONS(":durative-actions", ":duration-inequalities", ":timed-initial-literals"),
    DERIVED_PREDICATES(":derived-predicates"),
    TIME(":time");

    private final String keyword;
    private final String alternatives;

    Requirement(String keyword, String... alternatives) {
        this.keyword = keyword;
        this.alternatives = " " + String.join(" ", alternatives) + " ";
    }

    /** Gives one warning for all that is used but not announced. Nothing else depends on the requirements. */
    static void warnOfMissing(Domain domain, Set<Requirement> used, FileDiagnostics diagnostics) {
        List<String> missing = new ArrayList<>();
        for (Requirement requirement : values()) {
            if (used.contains(requirement) && !requirement.isAmong(domain.requirements())) {
                missing.add(requirement.keyword);
            }
        }
        if (missing.isEmpty()) {
            return;
        }
        String list = String.join(" ", missing);
        if (domain.requirements().isEmpty()) {
            diagnostics.warn(domain.name(), "the domain has no :requirements", "Add (:requirements " + list + ").");
        } else {
            diagnostics.warn(domain.requirements().get(0), "the :requirements are incomplete", "Add " + list + ".");
        }
    }

    private boolean isAmong(List<Name> announced) {
        for (Name name : announced) {
            if (keyword.equals(name.key()) || alternatives.contains(" " + name.key() + " ")) {
                return true;
            }
        }
        return false;
    }
}
