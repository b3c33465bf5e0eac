package org.pointsman.grammar.text;

import java.util.ArrayList;
import java.util.List;
import org.pointsman.grammar.tree.Name;

final class Symbols {
    private Symbols() {}

    /** An atom or a fluent as a key. A record would do, but its first {@code hashCode} is slow in a cold JVM. */
    static List<Name> key(Name head, List<Name> arguments) {
        List<Name> key = new ArrayList<>(arguments);
        key.add(head);
        return key;
    }
}
