package org.pointsman.grammar.text;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.pointsman.grammar.syntax.PddlParser.TermContext;
import org.pointsman.grammar.syntax.PddlParser.TypeContext;
import org.pointsman.grammar.syntax.PddlParser.TypedListContext;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.TypedName;

/** Builds lists such as {@code a b - train c}. */
final class TypedLists {
    static final Name OBJECT = Name.of("object");

    private TypedLists() {}

    static List<TypedName> variables(TypedListContext list, Findings findings) {
        return build(list, true, findings);
    }

    static List<TypedName> names(TypedListContext list, Findings findings) {
        return build(list, false, findings);
    }

    private static List<TypedName> build(TypedListContext list, boolean variables, Findings findings) {
        List<TypedName> typed = new ArrayList<>();
        List<Name> waiting = new ArrayList<>();
        for (int i = 0; i < list.getChildCount(); i++) {
            ParseTree child = list.getChild(i);
            if (child instanceof TermContext term) {
                Name name = Tokens.name(term.getStart());
                if (name.isVariable() != variables) {
                    findings.error(
                            name,
                            "expected a " + (variables ? "variable" : "name") + " but found \"" + name + "\"",
                            variables ? "Write ?" + name + ", or put \" - \" before a type." : "Remove the \"?\".");
                }
                waiting.add(name);
            } else if (child instanceof TypeContext type) {
                Token dash = ((TerminalNode) list.getChild(i - 1)).getSymbol();
                if (dash.getStopIndex() + 1 == type.getStart().getStartIndex()) {
                    findings.warn(Tokens.name(dash), "no space stands between \"-\" and its type", "Add a space.");
                }
                if (waiting.isEmpty()) {
                    findings.warn(Tokens.name(dash), "no name stands before this type", "Remove the type.");
                }
                give(waiting, types(type), typed);
            }
        }
        give(waiting, List.of(), typed);
        return typed;
    }

    private static void give(List<Name> waiting, List<Name> types, List<TypedName> typed) {
        for (Name name : waiting) {
            typed.add(new TypedName(name, types));
        }
        waiting.clear();
    }

    private static List<Name> types(TypeContext type) {
        List<Name> types = new ArrayList<>();
        for (TerminalNode name : type.NAME()) {
            types.add(Tokens.name(name.getSymbol()));
        }
        return types.contains(OBJECT) ? List.of() : List.copyOf(types);
    }
}
