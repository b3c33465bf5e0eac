package org.pointsman.common.json;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Spelling;

/** A symbol table for the things of one kind in a file: it refuses duplicate ids, and resolves references to them. */
public final class Catalogue<T> {
    private final String kind;
    private final String context;
    private final Map<String, JsonValue> declared = new HashMap<>();
    private final Set<String> excused = new HashSet<>();
    private final Map<String, T> things = new LinkedHashMap<>();

    public Catalogue(String kind) {
        this(kind, "");
    }

    private Catalogue(String kind, String context) {
        this.kind = kind;
        this.context = context;
    }

    /** Things that another file declares; {@code context} opens the message for an unknown id. */
    public static <T> Catalogue<T> of(String kind, String context, List<T> things, Function<T, String> id) {
        Catalogue<T> catalogue = new Catalogue<>(kind, context);
        for (T thing : things) {
            catalogue.put(id.apply(thing), thing);
        }
        return catalogue;
    }

    /** Claims the id of a thing that is about to be read. */
    public String declare(JsonValue id) {
        JsonValue first = declared.putIfAbsent(id.id(), id);
        if (first != null) {
            throw id.error(
                    "duplicate " + kind + " id \"" + id.id() + "\", first used on line " + first.line(),
                    "Rename or remove one of the two.");
        }
        return id.id();
    }

    /**
     * Marks an id whose declaration has already been reported as faulty, so that references to it add no more errors.
     */
    public void excuse(String id) {
        excused.add(id);
    }

    public void put(String id, T thing) {
        things.put(id, thing);
    }

    public T resolve(JsonValue reference) {
        return resolve(reference.id(), reference);
    }

    public T resolve(String id, JsonValue reference) {
        T thing = things.get(id);
        if (thing != null) {
            return thing;
        }
        if (declared.containsKey(id) || excused.contains(id)) {
            // Its declaration is at fault and has been reported: each use of it need not be.
            throw new InputException(List.of());
        }
        throw reference.error(context + "unknown " + kind + " \"" + id + "\"", Spelling.suggest(id, things.keySet()));
    }

    /** Resolves a list that names at least one thing, and each at most once. */
    public List<T> resolveAll(JsonValue list, String owner) {
        Set<T> found = new LinkedHashSet<>();
        for (JsonValue item : list.items()) {
            if (!found.add(resolve(item))) {
                throw item.error(owner + " lists " + kind + " \"" + item.id() + "\" twice", "List it once.");
            }
        }
        if (found.isEmpty()) {
            throw list.error(owner + " lists no " + kind, "Name at least one.");
        }
        return List.copyOf(found);
    }

    public int size() {
        return things.size();
    }

    public List<T> all() {
        return List.copyOf(things.values());
    }
}
