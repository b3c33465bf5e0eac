package org.pointsman.planner.task;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.grammar.tree.Name;

/** A ground fact, fluent or operator: a name applied to objects. */
public record Symbol(Name name, List<Name> arguments) {
    public static Symbol of(String name, Name... arguments) {
        return new Symbol(Name.of(name), List.of(arguments));
    }

    /** One name for the whole, as an operator of a grounded domain has. */
    public Name flattened() {
        return arguments.isEmpty() ? name : Name.of(joined("_"));
    }

    private String joined(String separator) {
        StringBuilder text = new StringBuilder(name.text());
        for (Name argument : arguments) {
            text.append(separator).append(argument.text());
        }
        return text.toString();
    }

    @Override
    public String toString() {
        return "(" + joined(" ") + ")";
    }

    // Written out, because the generated methods take tens of milliseconds to link in a new JVM.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Symbol symbol && name.equals(symbol.name) && arguments.equals(symbol.arguments);
    }

    @Override
    public int hashCode() {
        int hash = name.hashCode();
        for (int at = 0; at < arguments.size(); at++) {
            hash = 31 * hash + arguments.get(at).hashCode();
        }
        return hash;
    }

    /** Whether the planner made this symbol, so that the task's author does not know it. No name in a file holds a space. */
    public boolean isInternal() {
        return isInternal(name);
    }

    public static boolean isInternal(Name name) {
        return name.text().indexOf(' ') >= 0;
    }
}
