package org.pointsman.grammar.text;

import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.grammar.tree.Domain;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.grammar.tree.Problem;

/** Reads PDDL+ text. Each method throws an {@link InputException} with all the errors that it can find. */
public final class PddlReader {
    private PddlReader() {}

    /** A domain on its own. Functions that it uses but does not declare are added to the result. */
    public static Domain domain(Source source, Warnings warnings) {
        Findings findings = new Findings(source, warnings);
        Domain domain = DomainBuilder.parse(source, findings);
        Findings.throwErrors(findings);
        return domain;
    }

    /** A domain and a problem, checked against each other. The domain may use objects that the problem declares. */
    public static LiftedTask task(Source domain, Source problem, Warnings warnings) {
        Findings inDomain = new Findings(domain, warnings);
        Findings inProblem = new Findings(problem, warnings);
        Domain parsedDomain = DomainBuilder.parse(domain, inDomain);
        Problem parsedProblem = ProblemBuilder.parse(problem, parsedDomain, inProblem);
        Findings.throwErrors(inDomain, inProblem);
        return new LiftedTask(parsedDomain, parsedProblem, domain.name(), problem.name());
    }

    /** A plan file, or ENHSP's whole log. Steps keep the order of the file, and each operator's name its line. */
    public static PddlPlan plan(Source source) {
        return PlanBuilder.parse(source);
    }
}
