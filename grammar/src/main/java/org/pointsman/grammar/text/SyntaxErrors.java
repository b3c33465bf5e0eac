package org.pointsman.grammar.text;

import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Spelling;
import org.pointsman.grammar.syntax.PddlParser;
import org.pointsman.grammar.tree.Name;

/** Says in plain words why the parser stopped. */
final class SyntaxErrors {
    private static final int MAX_QUOTED = 40;
    private static final List<String> DOMAIN_SECTIONS = words(":requirements :types :constants :predicates :functions"
            + " :action :event :process :durative-action :constraint :constraints :derived");
    private static final List<String> PROBLEM_SECTIONS =
            words(":domain :requirements :objects :init :goal :metric :constraints");
    private static final List<String> FIELDS = words(":parameters :precondition :effect :duration :condition");
    private static final List<String> CONNECTIVES = words("and or not imply forall exists when assign increase"
            + " decrease scale-up scale-down abs sin cos tan asin acos atan atan2");
    private static final List<String> UNSUPPORTED = words(":axiom :timeless :extends :situation :length"
            + " :safety :domain-variables :vars :expansion :task :method :htn :observe :agent :private preference"
            + " is-violated sometime within at-most-once sometime-after sometime-before always-within hold-during"
            + " hold-after oneof probabilistic unknown sqrt exp log min max");
    private static final String SEE_DOCS =
            "Rewrite the file without it: docs/reference/pddl-language.md lists what is read.";

    private SyntaxErrors() {}

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }

    static InputException explain(RecognitionException failure, FileDiagnostics diagnostics) {
        Token found = failure.getOffendingToken();
        ParserRuleContext context = (ParserRuleContext) failure.getCtx();
        Name at = ContextualLexer.name(found);
        int type = found.getType();
        int rule = context.getRuleIndex();
        if (rule == PddlParser.RULE_domainHeader || rule == PddlParser.RULE_problemHeader) {
            return header(found, rule == PddlParser.RULE_domainHeader ? "domain" : "problem", diagnostics);
        }
        if (type == Token.EOF) {
            Token open = openingBracket(context);
            return diagnostics.fatal(
                    ContextualLexer.name(open),
                    "the file ends before this bracket is closed",
                    "Add the missing \")\".");
        }
        if (type == PddlParser.STRAY) {
            return diagnostics.fatal(
                    at,
                    "unexpected character " + quote(found),
                    "Names hold letters, digits, \"-\" and \"_\"; numbers take a decimal point; comments start with \";\".");
        }
        if (type == PddlParser.KEY && UNSUPPORTED.contains(at.key())) {
            return diagnostics.fatal(at, quote(found) + " is not supported", SEE_DOCS);
        }
        if (rule == PddlParser.RULE_domainPart || rule == PddlParser.RULE_problemPart) {
            return section(found, context, diagnostics);
        }
        if (ContextualLexer.isSection(type) || ContextualLexer.isField(type)) {
            return diagnostics.fatal(
                    at, quote(found) + " is out of place", "A \")\" is missing before it, or there is one too many.");
        }
        Name head = head(context);
        if (type == PddlParser.KEY) {
            return diagnostics.fatal(at, "unknown keyword " + quote(found), Spelling.suggest(at.text(), FIELDS));
        }
        if (UNSUPPORTED.contains(head.key())) {
            return diagnostics.fatal(head, "\"" + head + "\" is not supported", SEE_DOCS);
        }
        return diagnostics.fatal(at, "expected " + expected(failure, rule) + " but found " + quote(found), usage(head));
    }

    private static InputException header(Token found, String kind, FileDiagnostics diagnostics) {
        Name at = ContextualLexer.name(found);
        if (!at.key().equals(kind) && (found.getType() == PddlParser.DOMAIN || found.getType() == PddlParser.PROBLEM)) {
            return diagnostics.fatal(
                    at, "this is a " + at.key() + ", not a " + kind, "Give the domain first, then the problem.");
        }
        return diagnostics.fatal(
                at,
                "expected a PDDL " + kind + " but found " + quote(found),
                "A " + kind + " starts with (define (" + kind + " NAME).");
    }

    private static InputException section(Token found, ParserRuleContext context, FileDiagnostics diagnostics) {
        Name at = ContextualLexer.name(found);
        boolean domain = context.getRuleIndex() == PddlParser.RULE_domainPart;
        if (!found.equals(context.getStart())) {
            return diagnostics.fatal(at, "expected a name but found " + quote(found), usage(head(context)));
        }

        return diagnostics.fatal(
                at,
                "expected a section of a " + (domain ? "domain" : "problem") + " but found " + quote(found),
                at.text().startsWith(":")
                        ? Spelling.suggest(at.text(), domain ? DOMAIN_SECTIONS : PROBLEM_SECTIONS)
                        : "A section starts with a colon. Or is there a \")\" too many before it?");
    }

    private static String expected(RecognitionException failure, int rule) {
        if (failure.getExpectedTokens().contains(PddlParser.CLOSE)) {
            return "\")\"";
        }
        return switch (rule) {
            case PddlParser.RULE_condition, PddlParser.RULE_conditionForm -> "a condition in brackets";
            case PddlParser.RULE_effect, PddlParser.RULE_effectForm -> "an effect in brackets";
            case PddlParser.RULE_initial, PddlParser.RULE_initialForm -> "a fact or a value";
            case PddlParser.RULE_expression -> "a number or a function";
            case PddlParser.RULE_fluent -> "a function";
            case PddlParser.RULE_type -> "a type";
            case PddlParser.RULE_domainSection, PddlParser.RULE_problemSection -> "a section in brackets";
            default -> failure.getExpectedTokens().contains(PddlParser.OPEN) ? "\"(\"" : "a name";
        };
    }

    private static String usage(Name head) {
        String rest =
                switch (head.key()) {
                    case "not" -> "(PREDICATE ...)";
                    case "and", "or" -> "(...) (...) ...";
                    case "imply" -> "CONDITION CONDITION";
                    case "when" -> "CONDITION EFFECT";
                    case "forall", "exists" -> "(?x - TYPE ...) (...)";
                    case "<", "<=", "=", ">=", ">", "+", "-", "*", "/", "^" -> "VALUE VALUE";
                    case "assign", "increase", "decrease", "scale-up", "scale-down" -> "(FUNCTION ...) VALUE";
                    case ":action", ":event", ":process" -> "NAME :parameters (...) :precondition (...) :effect (...)";
                    case ":durative-action" -> "NAME :parameters (...) :duration (...) :condition (...) :effect (...)";
                    case ":types", ":constants", ":objects" -> "NAME ... - TYPE";
                    case ":predicates", ":functions" -> "(NAME ?x - TYPE ...) ...";
                    case ":init" -> "(PREDICATE ...) (= (FUNCTION ...) NUMBER) ...";
                    case ":derived" -> "(PREDICATE ?x - TYPE ...) CONDITION";
                    case ":goal" -> "(and (...) (...))";
                    case ":metric" -> "minimize VALUE";
                    default -> "";
                };
        if (!rest.isEmpty()) {
            return "The form is (" + head + " " + rest + "). Check the brackets.";
        }
        if (head.key().equals("at") || head.key().equals("over")) {
            return "The forms are (at start (...)), (over all (...)), (at end (...)) and, in :init, (at TIME (...)).";
        }
        return Spelling.nearMiss(head.text(), CONNECTIVES)
                .map(word -> "Did you mean \"" + word + "\" for \"" + head + "\"? If not, check the brackets.")
                .orElse("Check the brackets: a \")\" may be missing before this.");
    }

    private static Token openingBracket(ParserRuleContext context) {
        ParserRuleContext list = enclosingList(context);
        return list == null ? context.getStart() : list.getStart();
    }

    /** The first word inside the brackets that hold the fault. */
    private static Name head(ParserRuleContext context) {
        ParserRuleContext list = enclosingList(context);
        return list != null && list.getChild(1) instanceof ParserRuleContext form
                ? ContextualLexer.name(form.getStart())
                : Name.of("");
    }

    private static @Nullable ParserRuleContext enclosingList(ParserRuleContext context) {
        ParserRuleContext list = context;
        while (list != null && (list.getChildCount() == 0 || list.getStart().getType() != PddlParser.OPEN)) {
            list = list.getParent();
        }
        return list;
    }

    private static String quote(Token token) {
        if (token.getType() == Token.EOF) {
            return "the end of the file";
        }
        String text = token.getText();
        if (Character.isISOControl(text.charAt(0))) {
            return String.format("U+%04X", (int) text.charAt(0));
        }
        return "\"" + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text) + "\"";
    }
}
