package org.pointsman.grammar.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.pointsman.common.input.Source;
import org.pointsman.grammar.syntax.PddlParser;
import org.pointsman.grammar.syntax.PddlParser.ConditionContext;
import org.pointsman.grammar.syntax.PddlParser.FieldContext;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.Domain;
import org.pointsman.grammar.tree.DurativeAction;
import org.pointsman.grammar.tree.Effect;
import org.pointsman.grammar.tree.GlobalConstraint;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.Operator;
import org.pointsman.grammar.tree.Signature;
import org.pointsman.grammar.tree.TypedName;

/** Parses a domain into its tree. Names are not yet checked against their declarations. */
final class DomainBuilder {
    private final List<Name> requirements = new ArrayList<>();
    private final List<TypedName> types = new ArrayList<>();
    private final List<TypedName> constants = new ArrayList<>();
    private final List<Signature> predicates = new ArrayList<>();
    private final List<Signature> functions = new ArrayList<>();
    private final List<Operator> operators = new ArrayList<>();
    private final List<DurativeAction> durativeActions = new ArrayList<>();
    private final List<GlobalConstraint> constraints = new ArrayList<>();
    private final Set<Name> declared = new HashSet<>();
    private final Set<Name> functionNames = new HashSet<>();
    private final FileDiagnostics diagnostics;
    private final FormulaBuilder formulas;

    private DomainBuilder(FileDiagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.formulas = new FormulaBuilder(new ExpressionBuilder(functionNames, diagnostics), diagnostics);
    }

    static Domain parse(Source source, FileDiagnostics diagnostics) {
        return new DomainBuilder(diagnostics).build(source);
    }

    private Domain build(Source source) {
        SectionParser sections = new SectionParser(source, declared, diagnostics);
        try {
            Name name =
                    ContextualLexer.name(sections.parser().domainHeader().name().getStart());
            while (sections.hasNext()) {
                add(sections.parser().domainSection().domainPart());
            }
            return new Domain(
                    name,
                    requirements,
                    types,
                    constants,
                    predicates,
                    functions,
                    operators,
                    durativeActions,
                    constraints);
        } catch (ParseCancellationException e) {
            throw sections.explain(e);
        }
    }

    private void add(PddlParser.DomainPartContext section) {
        if (section instanceof PddlParser.OperatorContext operator) {
            addOperator(operator);
        } else if (section instanceof PddlParser.DerivedContext rule) {
            addAxiom(rule);
        } else if (section instanceof PddlParser.RequirementsContext list) {
            for (PddlParser.RequirementContext requirement : list.requirement()) {
                requirements.add(ContextualLexer.name(requirement.getStart()));
            }
        } else if (section instanceof PddlParser.TypesContext list) {
            types.addAll(TypedLists.names(list.typedList(), diagnostics));
        } else if (section instanceof PddlParser.ConstantsContext list) {
            constants.addAll(TypedLists.names(list.typedList(), diagnostics));
        } else if (section instanceof PddlParser.PredicatesContext list) {
            for (PddlParser.SignatureContext signature : list.signature()) {
                predicates.add(signature(signature));
            }
        } else if (section instanceof PddlParser.FunctionsContext list) {
            for (ParseTree child : list.children) {
                addFunction(child);
            }
        } else {
            for (ConditionContext constraint : ((PddlParser.ConstraintsContext) section).condition()) {
                formulas.addInvariants(constraint, List.of(), constraints);
            }
        }
    }

    private void addAxiom(PddlParser.DerivedContext node) {
        Signature head = signature(node.signature());
        Condition.Atom atom = new Condition.Atom(
                head.name(), head.parameters().stream().map(TypedName::name).toList());
        operators.add(new Operator(
                Operator.Kind.AXIOM,
                head.name(),
                head.parameters(),
                formulas.condition(node.condition(), FormulaContext.INSTANT),
                new Effect.Literal(atom, true)));
    }

    private Signature signature(PddlParser.SignatureContext node) {
        Name name = ContextualLexer.name(node.NAME().getSymbol());
        declared.add(name);
        return new Signature(name, TypedLists.variables(node.typedList(), diagnostics));
    }

    private void addFunction(ParseTree node) {
        if (node instanceof PddlParser.SignatureContext signature) {
            addFunction(signature(signature));
        } else if (node instanceof TerminalNode bare && bare.getSymbol().getType() == PddlParser.NAME) {
            addFunction(new Signature(ContextualLexer.name(bare.getSymbol()), List.of()));
        } else if (node instanceof PddlParser.TypeContext type
                && !type.getText().equalsIgnoreCase("number")) {
            diagnostics.error(
                    ContextualLexer.name(type.getStart()),
                    "object fluents are not supported",
                    "A function's value is a number: write \"- number\", or use a predicate.");
        }
    }

    private void addFunction(Signature function) {
        functions.add(function);
        functionNames.add(function.name());
        declared.add(function.name());
    }

    private void addOperator(PddlParser.OperatorContext node) {
        int kind = node.getStart().getType();
        Name name = ContextualLexer.name(node.name().getStart());
        boolean durative = kind == PddlParser.DURATIVE;
        FormulaContext context = durative ? FormulaContext.DURATIVE : FormulaContext.INSTANT;
        List<TypedName> parameters = null;
        Condition duration = null;
        Condition condition = null;
        Effect effect = null;
        for (FieldContext field : node.field()) {
            int key = field.getStart().getType();
            if (key == PddlParser.PARAMETERS && parameters == null) {
                parameters = TypedLists.variables(field.typedList(), diagnostics);
            } else if (key == PddlParser.DURATION && duration == null && durative) {
                duration = formulas.condition(field.condition(), FormulaContext.DURATION);
            } else if ((key == PddlParser.PRECONDITION || key == PddlParser.CONDITION) && condition == null) {
                condition = formulas.condition(field.condition(), context);
            } else if (key == PddlParser.EFFECT && effect == null && kind != PddlParser.CONSTRAINT) {
                effect = formulas.effect(field.effect(), kind == PddlParser.PROCESS ? FormulaContext.PROCESS : context);
            } else {
                Name extra = ContextualLexer.name(field.getStart());
                diagnostics.error(
                        extra, "\"" + name + "\" cannot take this " + extra, "Remove it, or join it to the first.");
            }
        }
        parameters = parameters == null ? List.of() : parameters;
        condition = condition == null ? FormulaBuilder.TRUE : condition;
        effect = effect == null ? FormulaBuilder.NOTHING : effect;
        if (kind == PddlParser.CONSTRAINT) {
            constraints.add(new GlobalConstraint(name, parameters, condition));
        } else if (!durative) {
            operators.add(new Operator(kind(kind), name, parameters, condition, effect));
        } else if (duration == null) {
            diagnostics.error(name, "\"" + name + "\" has no :duration", "Add :duration (= ?duration VALUE).");
        } else {
            durativeActions.add(new DurativeAction(name, parameters, duration, condition, effect));
        }
    }

    private static Operator.Kind kind(int keyword) {
        return switch (keyword) {
            case PddlParser.EVENT -> Operator.Kind.EVENT;
            case PddlParser.PROCESS -> Operator.Kind.PROCESS;
            default -> Operator.Kind.ACTION;
        };
    }
}
