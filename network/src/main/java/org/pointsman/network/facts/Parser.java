package org.pointsman.network.facts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.common.input.Source;

/** Reads the statements of one text. */
final class Parser {
    private static final int MAX_DEPTH = 64;

    private final Source source;
    private final Scanner scanner;
    private final boolean answer;
    private final Map<String, Term> simpleTerms;
    private final List<Fact> facts = new ArrayList<>();
    private final Map<Term, Term> constants = new LinkedHashMap<>();
    private int firstConstant;

    private Parser(Source source, boolean answer, Map<String, Term> substitutes) {
        this.source = source;
        this.scanner = new Scanner(source);
        this.answer = answer;
        this.simpleTerms = new HashMap<>(substitutes);
    }

    /** In an answer, as solvers print it, full stops may be missing and {@code f(A)=B} means {@code f(A,B)}. */
    static List<Fact> facts(Source source, boolean answer) {
        Parser first = new Parser(source, answer, Map.of());
        first.statements();
        if (first.constants.isEmpty()) {
            return first.facts;
        }
        // A constant holds before its definition too.
        Parser second = new Parser(source, answer, first.substitutes());
        second.statements();
        return second.facts;
    }

    private Map<String, Term> substitutes() {
        Map<String, Term> substitutes = new HashMap<>();
        for (Term name : constants.keySet()) {
            Term value = name;
            for (int depth = 0; constants.containsKey(value); depth++) {
                if (depth == MAX_DEPTH) {
                    throw Scanner.fault(
                            source, firstConstant, "the constant " + name + " never comes to a value", "Give it one.");
                }
                value = constants.get(value);
            }
            substitutes.put(name.text(), value);
        }
        return substitutes;
    }

    private void statements() {
        while (scanner.peek() != Scanner.END) {
            int offset = scanner.offset();
            if (Scanner.startsName(scanner.peek())) {
                do {
                    atom();
                } while (scanner.take(','));
            } else if (scanner.take("#const")) {
                constant(offset);
            } else if (scanner.take("&diff")) {
                difference(offset);
            } else {
                throw scanner.unexpected("a fact");
            }
            if (!scanner.take('.') && !answer) {
                throw scanner.unexpected("a full stop");
            }
        }
    }

    private void atom() {
        int offset = scanner.offset();
        String name = name();
        List<Term> arguments = scanner.take('(') ? parts(1) : new ArrayList<>();
        if (answer && scanner.take('=')) {
            arguments.add(term(1));
        }
        facts.add(new Fact(name, arguments, source, offset));
    }

    private void constant(int offset) {
        Term name = new Term(name(), List.of());
        expect('=');
        Term value = term(1);
        Fact definition = new Fact("#const", List.of(name, value), source, offset);
        if (!value.parts().isEmpty()) {
            throw definition.fault("the constant " + name + " has parts", "Give it a number, a string or a name.");
        }
        firstConstant = constants.isEmpty() ? offset : firstConstant;
        definition.define(constants, name, value);
    }

    private void difference(int offset) {
        expect('{');
        Term minuend = term(1);
        expect('-');
        Term subtrahend = term(1);
        expect('}');
        if (!scanner.take("<=")) {
            throw scanner.unexpected("'<='");
        }
        facts.add(new Fact(Facts.DIFFERENCE, List.of(minuend, subtrahend, term(1)), source, offset));
    }

    private Term term(int depth) {
        int c = scanner.peek();
        if (depth > MAX_DEPTH) {
            throw Scanner.fault(
                    source, scanner.offset(), "terms are nested more than " + MAX_DEPTH + " deep", "Nest them less.");
        }
        if (c == '"') {
            return simple(scanner.string());
        }
        if (c == '-' || Scanner.isDigit(c)) {
            return simple(scanner.number());
        }
        if (scanner.take('(')) {
            return tuple(depth + 1);
        }
        if (!Scanner.startsName(c)) {
            throw scanner.unexpected("a term");
        }
        String name = scanner.name();
        return scanner.take('(') ? Term.compound(name, parts(depth + 1)) : simple(name);
    }

    /** One term in brackets is that term, unless a comma follows it. */
    private Term tuple(int depth) {
        List<Term> parts = new ArrayList<>(2);
        while (!scanner.take(')')) {
            parts.add(term(depth));
            if (!scanner.take(',')) {
                close();
                return parts.size() == 1 ? parts.get(0) : Term.compound("", parts);
            }
        }
        return Term.compound("", parts);
    }

    private List<Term> parts(int depth) {
        List<Term> parts = new ArrayList<>(4);
        do {
            parts.add(term(depth));
        } while (scanner.take(','));
        close();
        return parts;
    }

    private Term simple(String text) {
        Term term = simpleTerms.get(text);
        if (term == null) {
            term = new Term(text, List.of());
            simpleTerms.put(text, term);
        }
        return term;
    }

    private String name() {
        if (!Scanner.startsName(scanner.peek())) {
            throw scanner.unexpected("a name");
        }
        return scanner.name();
    }

    private void close() {
        if (!scanner.take(')')) {
            throw scanner.unexpected("',' or ')'");
        }
    }

    private void expect(char token) {
        if (!scanner.take(token)) {
            throw scanner.unexpected("'" + token + "'");
        }
    }
}
