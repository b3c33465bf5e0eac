package org.pointsman.infrastructure.layout;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;

/**
 * Carries a user's corrections from an earlier import into a new one, as a three-way merge. An imported layout holds a
 * fingerprint of each field as it was imported. A field that differs from it was corrected, an element without one was
 * added, and a fingerprint without an element marks one that was removed.
 */
public final class Corrections {
    private static final String HEAD = "layout";

    /** The fields of a track that describe where it lies, and so cannot move to another track. */
    private static final Set<String> COURSE = Set.of("from", "to", "length", "points", "changes");

    /** How a reader's message begins, such as {@code signals[3]}. */
    private static final Pattern ELEMENT = Pattern.compile("(\\w+)\\[(\\d+)]");

    private final String file;
    private final Layout fresh;
    private final Layout earlier;
    private final Warnings warnings;
    private final LayoutTree merged;
    private final Map<String, String> fingerprints;
    private final Relocation relocation;

    private Corrections(String file, Layout earlier, Layout fresh, Warnings warnings) {
        this.file = file;
        this.earlier = earlier;
        this.fresh = fresh;
        this.warnings = warnings;
        merged = LayoutTree.of(fresh);
        fingerprints = fingerprints(merged);
        relocation = new Relocation(earlier, fresh);
    }

    /** The new layout with its fingerprints, and with the corrections of the earlier one if there is one. */
    public static Layout carry(String file, @Nullable Layout earlier, Layout fresh, Warnings warnings) {
        LayoutTree tree = LayoutTree.of(fresh);
        Layout plain = reread(file, tree, fingerprints(tree));
        return earlier == null ? plain : new Corrections(file, earlier, plain, warnings).merge();
    }

    /** Refuses a layout that an importer has put together from a faulty source, with the fault in the layout's terms. */
    public static Layout checked(String file, Layout layout) {
        return reread(file, LayoutTree.of(layout), Map.of());
    }

    /** How many elements of an imported layout have been changed, added or removed since. */
    public static int count(Layout layout) {
        Map<String, String> now = fingerprints(LayoutTree.of(layout));
        Set<String> keys = new HashSet<>(now.keySet());
        keys.addAll(layout.imported().keySet());
        return layout.imported().isEmpty()
                ? 0
                : (int) keys.stream()
                        .filter(key ->
                                !Objects.equals(now.get(key), layout.imported().get(key)))
                        .count();
    }

    /** Reading what is written checks it, and makes the result the same as if it had come from its file. */
    private static Layout reread(String file, LayoutTree tree, Map<String, String> fingerprints) {
        return LayoutReader.read(
                new Source(file + " as a layout", LayoutWriter.write(tree, fingerprints)), Warnings.ignored());
    }

    private Layout merge() {
        if (!relocation.isSameStation()) {
            throw new InputException(
                    file,
                    "the earlier layout is of another station, " + earlier.name() + ", and has corrections",
                    "Write to another file, or discard them with --fresh.");
        }
        LayoutTree old = LayoutTree.of(earlier);
        apply(old.head(), changedFields(HEAD, old.head()), merged.head());
        old.elements().forEach((list, elements) -> {
            earlier.imported().keySet().stream()
                    .filter(key -> key.startsWith(list + " "))
                    .map(key -> key.substring(list.length() + 1))
                    .filter(id -> !elements.containsKey(id))
                    .forEach(merged.list(list)::remove);
            elements.forEach((id, fields) -> mergeElement(list, id, fields));
        });
        while (true) {
            try {
                return reread(file, merged, fingerprints);
            } catch (InputException e) {
                undo(e.diagnostics().get(0).cause());
            }
        }
    }

    /** Takes back the correction of the element at which the merged layout has a fault. */
    private void undo(String fault) {
        Matcher place = ELEMENT.matcher(fault);
        if (place.lookingAt()) {
            String list = place.group(1);
            String id = List.copyOf(merged.list(list).keySet()).get(Integer.parseInt(place.group(2)));
            Map<String, Object> imported = LayoutTree.of(fresh).list(list).get(id);
            if (!Objects.equals(imported, merged.list(list).get(id))) {
                merged.list(list).compute(id, (same, corrected) -> imported);
                lost(list, id);
                return;
            }
        }
        throw new InputException(
                file,
                "the earlier layout's corrections do not fit the new one: " + fault,
                "Nothing was written. Import to another file, and make the corrections again there.");
    }

    private void mergeElement(String list, String id, Map<String, Object> fields) {
        Set<String> changed = changedFields(list + " " + id, fields);
        if (changed.isEmpty()) {
            return;
        }
        boolean added = !earlier.imported().containsKey(list + " " + id);
        String idNow = list.equals("portals") && !added ? relocation.portal(id) : id;
        Map<String, Object> target = merged.list(list).get(idNow);
        if (list.equals("tracks") && !added && (target == null || !relocation.isKept(id))) {
            mergeVanishedTrack(id, fields, changed);
            return;
        }
        Map<String, Object> moved = relocation.move(list, id, fields);
        if (moved == null || idNow == null) {
            lost(list, id);
        } else if (target == null || added) {
            merged.list(list).put(id, moved);
        } else {
            // A position means something only together with its track.
            if (!list.equals("tracks") && !Collections.disjoint(changed, Relocation.PLACE)) {
                changed.addAll(Relocation.PLACE);
            }
            apply(moved, changed, target);
        }
    }

    /** A newer map may have divided a track or joined it to another. Its speed then goes to all that took its place. */
    private void mergeVanishedTrack(String id, Map<String, Object> fields, Set<String> changed) {
        Map<String, Boolean> heirs = relocation.heirs(id);
        if (changed.removeAll(COURSE) || heirs.isEmpty()) {
            lost("tracks", id);
        }
        heirs.forEach((heir, sameWay) -> {
            Map<String, Object> target = merged.list("tracks").get(heir);
            if (target != null) {
                apply(
                        sameWay ? fields : Relocation.reversed(fields),
                        sameWay ? changed : Relocation.reversed(changed),
                        target);
            }
        });
    }

    private static void apply(Map<String, Object> from, Set<String> names, Map<String, Object> onto) {
        for (String name : names) {
            Object value = from.get(name);
            if (value == null) {
                onto.remove(name);
            } else {
                onto.put(name, value);
            }
        }
    }

    private void lost(String list, String id) {
        warnings.warn(Diagnostic.of(
                file,
                "the correction of \"" + id + "\" in \"" + list + "\" has no place in the new layout, and is dropped",
                "The track there has changed. Make the correction again if it is still needed."));
    }

    private Set<String> changedFields(String key, Map<String, Object> fields) {
        Set<String> before = new HashSet<>(
                Arrays.asList(earlier.imported().getOrDefault(key, "").split(" ")));
        Set<String> now = new HashSet<>(Arrays.asList(fingerprint(fields).split(" ")));
        Set<String> changed = new TreeSet<>();
        Stream.concat(before.stream(), now.stream())
                .filter(mark -> before.contains(mark) != now.contains(mark) && mark.contains(":"))
                .forEach(mark -> changed.add(mark.substring(0, mark.indexOf(':'))));
        if (!earlier.imported().containsKey(key)) {
            changed.add("id");
        }
        return changed;
    }

    private static Map<String, String> fingerprints(LayoutTree tree) {
        Map<String, String> all = new LinkedHashMap<>();
        all.put(HEAD, fingerprint(tree.head()));
        tree.elements()
                .forEach((list, elements) ->
                        elements.forEach((id, fields) -> all.put(list + " " + id, fingerprint(fields))));
        return all;
    }

    private static String fingerprint(Map<String, Object> fields) {
        return fields.entrySet().stream()
                .map(field -> field.getKey() + ":"
                        + Integer.toUnsignedString(
                                LayoutTree.canonical(field.getValue()).hashCode(), 36))
                .collect(Collectors.joining(" "));
    }
}
