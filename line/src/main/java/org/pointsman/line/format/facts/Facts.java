package org.pointsman.line.format.facts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Spelling;
import org.pointsman.common.input.Warnings;

/** The ground facts of a file by name, each name's in the file's order. */
public final class Facts {
    /** The name under which {@code &diff{A-B} <= K} is kept, with the arguments A, B and K. */
    public static final String DIFFERENCE = "&diff";

    private static final int MOST_WARNINGS = 10;

    private final Source source;
    private final Warnings warnings;
    private final Map<String, List<Fact>> byName = new LinkedHashMap<>();

    private Facts(Source source, List<Fact> facts, Warnings warnings) {
        this.source = source;
        this.warnings = warnings;
        for (Fact fact : facts) {
            byName.computeIfAbsent(fact.name(), name -> new ArrayList<>()).add(fact);
        }
    }

    public static Facts read(Source source) {
        return read(source, Warnings.ignored());
    }

    public static Facts read(Source source, Warnings warnings) {
        return new Facts(source, FactParser.facts(source, false), warnings);
    }

    /** Reads a solver's answer, in which full stops may be missing and {@code f(A)=B} means {@code f(A,B)}. */
    public static Facts readAnswer(Source source) {
        return new Facts(source, FactParser.facts(source, true), Warnings.ignored());
    }

    public String file() {
        return source.name();
    }

    public boolean has(String name, int arity) {
        return named(name).stream().anyMatch(fact -> fact.arguments().size() == arity);
    }

    /** The facts of a name, whatever their number of arguments. */
    public List<Fact> named(String name) {
        return byName.getOrDefault(name, List.of());
    }

    /** The facts of a name, which must all have this number of arguments. */
    public List<Fact> all(String name, int arity) {
        named(name).forEach(fact -> fact.withArity(arity));
        return named(name);
    }

    /** The value of a setting such as {@code maxTime(63)}. */
    public OptionalInt setting(String name, ToIntFunction<Fact> value) {
        Map<String, Integer> values = new HashMap<>();
        all(name, 1).forEach(fact -> fact.define(values, name, value.applyAsInt(fact)));
        return values.values().stream().mapToInt(Integer::intValue).findAny();
    }

    /** Refuses a name that looks like a misspelling of one of these, and warns once of each other unknown name. */
    public void expectOnly(List<String> names) {
        int warned = 0;
        for (List<Fact> facts : byName.values()) {
            Fact first = facts.get(0);
            if (!names.contains(first.name())) {
                Spelling.nearMiss(first.name(), names).ifPresent(known -> {
                    throw first.fault("unknown fact " + first.name(), "Did you mean " + known + "?");
                });
                if (warned++ < MOST_WARNINGS) {
                    warnings.warn(source.atOffset(first.offset(), "unknown fact " + first.name() + " is ignored", ""));
                }
            }
        }
    }

    /** A fault of the file as a whole. */
    public InputException fault(String cause, String remedy) {
        return new InputException(source.name(), cause, remedy);
    }
}
