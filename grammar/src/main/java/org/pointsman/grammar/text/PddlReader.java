package org.pointsman.grammar.text;

import java.util.List;
import org.pointsman.common.input.HeapGuard;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.grammar.tree.Domain;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.grammar.tree.Problem;
import org.pointsman.grammar.tree.TypedName;

/** Reads PDDL+ text. Each method throws an {@link InputException} with all the errors that it can find. */
public final class PddlReader {
    private PddlReader() {}

    /**
     * A domain on its own. Functions that it uses but does not declare are added to the result. An object that is not
     * a constant draws a warning, as a problem may declare it.
     */
    public static Domain domain(Source source, Warnings warnings) {
        return domain(source, UseChecker.UndeclaredObjects.WARN, warnings);
    }

    /** The same without that warning, for a domain whose problem the program will write. Grounding refuses an unknown object. */
    public static Domain domainBeforeProblem(Source source, Warnings warnings) {
        return domain(source, UseChecker.UndeclaredObjects.ALLOW, warnings);
    }

    private static Domain domain(Source source, UseChecker.UndeclaredObjects undeclared, Warnings warnings) {
        FileDiagnostics diagnostics = new FileDiagnostics(source, warnings);
        Domain domain = HeapGuard.reading(source.name(), () -> DomainBuilder.parse(source, diagnostics));
        SymbolTable symbols = new SymbolTable(domain, diagnostics);
        DomainChecker.check(domain, new UseChecker(symbols, undeclared, diagnostics), diagnostics);
        FileDiagnostics.throwErrors(diagnostics);
        return DomainChecker.completed(domain, symbols);
    }

    /**
     * A domain and a problem, checked against each other. The domain may use objects that only the problem declares.
     * In the result each type, object, predicate and function is declared exactly once.
     */
    public static LiftedTask task(Source domain, Source problem, Warnings warnings) {
        return task(domain, problem, warnings, Dialect.STANDARD);
    }

    /** The same in a given dialect. */
    public static LiftedTask task(Source domain, Source problem, Warnings warnings, Dialect dialect) {
        FileDiagnostics inDomain = new FileDiagnostics(domain, warnings, dialect);
        FileDiagnostics inProblem = new FileDiagnostics(problem, warnings, dialect);
        Domain parsedDomain = HeapGuard.reading(domain.name(), () -> DomainBuilder.parse(domain, inDomain));
        Problem parsedProblem =
                HeapGuard.reading(problem.name(), () -> ProblemBuilder.parse(problem, parsedDomain, inProblem));
        SymbolTable symbols = new SymbolTable(parsedDomain, inDomain);
        List<TypedName> objects = symbols.declareObjects(parsedProblem.objects(), inProblem);
        DomainChecker.check(
                parsedDomain, new UseChecker(symbols, UseChecker.UndeclaredObjects.REFUSE, inDomain), inDomain);
        Problem checked = new ProblemChecker(symbols, inProblem).check(parsedProblem, objects, parsedDomain.name());
        FileDiagnostics.throwErrors(inDomain, inProblem);
        return new LiftedTask(DomainChecker.completed(parsedDomain, symbols), checked, domain.name(), problem.name());
    }

    /** A plan file, or ENHSP's whole log. Steps keep the order of the file, and each operator's name its line. */
    public static PddlPlan plan(Source source) {
        return HeapGuard.reading(source.name(), () -> PlanBuilder.parse(source));
    }
}
