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

    static List<TypedName> variables(TypedListContext list, FileDiagnostics diagnostics) {
        return build(list, true, diagnostics);
    }

    static List<TypedName> names(TypedListContext list, FileDiagnostics diagnostics) {
        return build(list, false, diagnostics);
    }

    private static List<TypedName> build(TypedListContext list, boolean variables, FileDiagnostics diagnostics) {
        List<TypedName> typed = new ArrayList<>();
        List<Name> untyped = new ArrayList<>();
        for (int i = 0; i < list.getChildCount(); i++) {
            ParseTree child = list.getChild(i);
            if (child instanceof TermContext term) {
                Name name = ContextualLexer.name(term.getStart());
                if (name.isVariable() != variables) {
                    diagnostics.error(
                            name,
                            "expected a " + (variables ? "variable" : "name") + " but found \"" + name + "\"",
                            variables ? "Write ?" + name + ", or put \" - \" before a type." : "Remove the \"?\".");
                }
                untyped.add(name);
            } else if (child instanceof TypeContext type) {
                Token dash = ((TerminalNode) list.getChild(i - 1)).getSymbol();
                if (dash.getStopIndex() + 1 == type.getStart().getStartIndex()) {
                    diagnostics.warn(
                            ContextualLexer.name(dash), "no space stands between \"-\" and its type", "Add a space.");
                }
                if (untyped.isEmpty()) {
                    diagnostics.warn(ContextualLexer.name(dash), "no name stands before this type", "Remove the type.");
                }
                assignTypes(untyped, types(type), typed);
            }
        }
        assignTypes(untyped, List.of(), typed);
        return typed;
    }

    private static void assignTypes(List<Name> untyped, List<Name> types, List<TypedName> typed) {
        for (Name name : untyped) {
            typed.add(new TypedName(name, types));
        }
        untyped.clear();
    }

    private static List<Name> types(TypeContext type) {
        List<Name> types = new ArrayList<>();
        for (TerminalNode name : type.NAME()) {
            types.add(ContextualLexer.name(name.getSymbol()));
        }
        return types.contains(OBJECT) ? List.of() : List.copyOf(types);
    }
}
