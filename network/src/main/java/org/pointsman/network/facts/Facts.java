package org.pointsman.network.facts;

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

/** The ground facts of a file by name, each name's in the file's order. */
public final class Facts {
    /** The name under which {@code &diff{A-B} <= K} is kept, with the arguments A, B and K. */
    public static final String DIFFERENCE = "&diff";

    private final Source source;
    private final Map<String, List<Fact>> byName = new LinkedHashMap<>();

    private Facts(Source source, List<Fact> facts) {
        this.source = source;
        for (Fact fact : facts) {
            byName.computeIfAbsent(fact.name(), name -> new ArrayList<>()).add(fact);
        }
    }

    public static Facts read(Source source) {
        return new Facts(source, Parser.facts(source, false));
    }

    /** Reads a solver's answer, in which full stops may be missing and {@code f(A)=B} means {@code f(A,B)}. */
    public static Facts readAnswer(Source source) {
        return new Facts(source, Parser.facts(source, true));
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

    /** Refuses a misspelling of a format's names. Other facts that it has no use for do no harm. */
    public void refuseMisspelt(List<String> names) {
        byName.forEach((name, facts) -> {
            if (!names.contains(name)) {
                Spelling.nearMiss(name, names).ifPresent(known -> {
                    throw facts.get(0).fault("unknown fact " + name, "Did you mean " + known + "?");
                });
            }
        });
    }

    /** A fault of the file as a whole. */
    public InputException fault(String cause, String remedy) {
        return new InputException(source.name(), cause, remedy);
    }
}
