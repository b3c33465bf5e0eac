package org.pointsman.line.format.facts;

import java.util.List;
import java.util.Map;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;

/**
 * One ground fact, which knows where it stands.
 *
 * @param offset of its first character in the source
 */
public record Fact(String name, List<FactTerm> arguments, Source source, int offset) {
    /** The greatest time or duration. A few of them add up to less than the model's limit. */
    public static final int MAX_TIME = 200_000_000;

    public FactTerm term(int position) {
        return arguments.get(position);
    }

    /** This fact, which is bad input unless it has so many arguments. */
    public Fact withArity(int arity) {
        if (arguments.size() != arity) {
            throw fault(
                    name + " takes " + arity + (arity == 1 ? " argument" : " arguments") + ", not " + arguments.size(),
                    "See docs/reference/line-formats.md for its form.");
        }
        return this;
    }

    public FactTerm pair(int position) {
        if (!term(position).isPair()) {
            throw fault(argument(position) + " is " + term(position) + ", not a pair", "Write it as (A,B).");
        }
        return term(position);
    }

    public int time(int position) {
        return number(position, -MAX_TIME, MAX_TIME);
    }

    public int duration(int position) {
        return number(position, 0, MAX_TIME);
    }

    public int number(int position, int least, int most) {
        return number(term(position), position, least, most);
    }

    /** One of the two numbers of a pair. */
    public int coordinate(int position, int part) {
        return number(pair(position).part(part), position, 0, MAX_TIME);
    }

    /** Enters this fact's value in a table. A fact may be repeated, but not contradicted. */
    public <K, V> void define(Map<K, V> table, K key, V value) {
        V before = table.putIfAbsent(key, value);
        if (before != null && !before.equals(value)) {
            throw fault(this + " contradicts an earlier " + name + " fact", "Keep one of the two.");
        }
    }

    public InputException fault(String cause, String remedy) {
        return FactScanner.fault(source, offset, cause, remedy);
    }

    @Override
    public String toString() {
        return FactTerm.compound(name, arguments).text();
    }

    private int number(FactTerm term, int position, int least, int most) {
        long value = term.isNumber() ? Long.parseLong(term.text()) : Long.MIN_VALUE;
        if (value < least || value > most) {
            throw fault(
                    argument(position) + " cannot be " + term(position),
                    "Give a whole number from " + least + " to " + most + ".");
        }
        return (int) value;
    }

    private String argument(int position) {
        return "argument " + (position + 1) + " of " + name;
    }
}
