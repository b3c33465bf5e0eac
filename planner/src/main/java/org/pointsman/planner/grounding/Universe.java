package org.pointsman.planner.grounding;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.TypedName;

/** The objects of a task, numbered in the order of declaration, and their types. */
final class Universe {
    private static final Name ROOT = Name.of("object");

    private final List<Name> objects = new ArrayList<>();
    private final Map<Name, Integer> numbers = new HashMap<>();
    private final Map<Name, List<Name>> parents = new HashMap<>();
    private final Map<Name, BitSet> members = new HashMap<>();

    Universe(LiftedTask task) {
        for (TypedName type : task.domain().types()) {
            parents.computeIfAbsent(type.name(), name -> new ArrayList<>()).addAll(type.types());
        }
        task.domain().constants().forEach(this::declare);
        task.problem().objects().forEach(this::declare);
    }

    private void declare(TypedName object) {
        if (numbers.putIfAbsent(object.name(), objects.size()) == null) {
            objects.add(object.name());
        }
        int number = number(object.name());
        addToType(number, ROOT);
        object.types().forEach(type -> addToType(number, type));
    }

    private void addToType(int object, Name type) {
        List<Name> types = new ArrayList<>(List.of(type));
        for (int next = 0; next < types.size(); next++) {
            BitSet set = members.computeIfAbsent(types.get(next), name -> new BitSet());
            if (!set.get(object)) {
                set.set(object);
                types.addAll(parents.getOrDefault(types.get(next), List.of()));
            }
        }
    }

    /** The number of an object, or -1. */
    int number(Name object) {
        return numbers.getOrDefault(object, -1);
    }

    List<Name> names(int[] tuple) {
        Name[] names = new Name[tuple.length];
        for (int place = 0; place < tuple.length; place++) {
            names[place] = objects.get(tuple[place]);
        }
        return List.of(names);
    }

    /** The objects that a variable may stand for. */
    BitSet range(TypedName variable) {
        BitSet range = new BitSet();
        for (Name type : variable.types().isEmpty() ? List.of(ROOT) : variable.types()) {
            range.or(members.getOrDefault(type, new BitSet()));
        }
        return range;
    }
}
