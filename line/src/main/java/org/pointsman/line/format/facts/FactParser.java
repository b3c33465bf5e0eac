package org.pointsman.line.format.facts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.common.input.Source;

/** Reads the statements of one text. */
final class FactParser {
    private static final int MAX_DEPTH = 64;

    private final Source source;
    private final FactScanner scanner;
    private final boolean answer;
    private final Map<String, FactTerm> simpleTerms;
    private final List<Fact> facts = new ArrayList<>();
    private final Map<FactTerm, FactTerm> constants = new LinkedHashMap<>();
    private int firstConstant;

    private FactParser(Source source, boolean answer, Map<String, FactTerm> substitutes) {
        this.source = source;
        this.scanner = new FactScanner(source);
        this.answer = answer;
        this.simpleTerms = new HashMap<>(substitutes);
    }

    /** In an answer, as solvers print it, full stops may be missing and {@code f(A)=B} means {@code f(A,B)}. */
    static List<Fact> facts(Source source, boolean answer) {
        FactParser first = new FactParser(source, answer, Map.of());
        first.statements();
        if (first.constants.isEmpty()) {
            return first.facts;
        }
        // A constant holds before its definition too.
        FactParser second = new FactParser(source, answer, first.substitutes());
        second.statements();
        return second.facts;
    }

    private Map<String, FactTerm> substitutes() {
        Map<String, FactTerm> substitutes = new HashMap<>();
        for (FactTerm name : constants.keySet()) {
            FactTerm value = name;
            for (int depth = 0; constants.containsKey(value); depth++) {
                if (depth == MAX_DEPTH) {
                    throw FactScanner.fault(
                            source, firstConstant, "the constant " + name + " never comes to a value", "Give it one.");
                }
                value = constants.get(value);
            }
            substitutes.put(name.text(), value);
        }
        return substitutes;
    }

    private void statements() {
        while (scanner.peek() != FactScanner.END) {
            int offset = scanner.offset();
            if (FactScanner.startsName(scanner.peek())) {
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
        List<FactTerm> arguments = scanner.take('(') ? parts(1) : new ArrayList<>();
        if (answer && scanner.take('=')) {
            arguments.add(term(1));
        }
        facts.add(new Fact(name, arguments, source, offset));
    }

    private void constant(int offset) {
        FactTerm name = new FactTerm(name(), List.of());
        expect('=');
        FactTerm value = term(1);
        Fact definition = new Fact("#const", List.of(name, value), source, offset);
        if (!value.parts().isEmpty()) {
            throw definition.fault("the constant " + name + " has parts", "Give it a number, a string or a name.");
        }
        firstConstant = constants.isEmpty() ? offset : firstConstant;
        definition.define(constants, name, value);
    }

    private void difference(int offset) {
        expect('{');
        FactTerm minuend = term(1);
        expect('-');
        FactTerm subtrahend = term(1);
        expect('}');
        if (!scanner.take("<=")) {
            throw scanner.unexpected("'<='");
        }
        facts.add(new Fact(Facts.DIFFERENCE, List.of(minuend, subtrahend, term(1)), source, offset));
    }

    private FactTerm term(int depth) {
        int c = scanner.peek();
        if (depth > MAX_DEPTH) {
            throw FactScanner.fault(
                    source, scanner.offset(), "terms are nested more than " + MAX_DEPTH + " deep", "Nest them less.");
        }
        if (c == '"') {
            return simple(scanner.string());
        }
        if (c == '-' || FactScanner.isDigit(c)) {
            return simple(scanner.number());
        }
        if (scanner.take('(')) {
            return tuple(depth + 1);
        }
        if (!FactScanner.startsName(c)) {
            throw scanner.unexpected("a term");
        }
        String name = scanner.name();
        return scanner.take('(') ? FactTerm.compound(name, parts(depth + 1)) : simple(name);
    }

    /** One term in brackets is that term, unless a comma follows it. */
    private FactTerm tuple(int depth) {
        List<FactTerm> parts = new ArrayList<>(2);
        while (!scanner.take(')')) {
            parts.add(term(depth));
            if (!scanner.take(',')) {
                close();
                return parts.size() == 1 ? parts.get(0) : FactTerm.compound("", parts);
            }
        }
        return FactTerm.compound("", parts);
    }

    private List<FactTerm> parts(int depth) {
        List<FactTerm> parts = new ArrayList<>(4);
        do {
            parts.add(term(depth));
        } while (scanner.take(','));
        close();
        return parts;
    }

    private FactTerm simple(String text) {
        FactTerm term = simpleTerms.get(text);
        if (term == null) {
            term = new FactTerm(text, List.of());
            simpleTerms.put(text, term);
        }
        return term;
    }

    private String name() {
        if (!FactScanner.startsName(scanner.peek())) {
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
