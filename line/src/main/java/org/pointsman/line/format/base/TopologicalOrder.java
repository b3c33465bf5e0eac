package org.pointsman.line.format.base;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * The reverse postorder of a depth-first search from some starts. It is a topological order but for the links that
 * close a cycle, which lead backwards. The path from the first start along each place's first link leads forwards for
 * as long as it repeats no place.
 */
public final class TopologicalOrder<P> {
    private final List<P> places = new ArrayList<>();
    private final Map<P, Integer> ranks = new HashMap<>();

    private record Visit<P>(P place, Iterator<P> next) {}

    public TopologicalOrder(Collection<P> starts, Function<P, ? extends Collection<P>> links) {
        Set<P> seen = new HashSet<>();
        Deque<Visit<P>> path = new ArrayDeque<>();
        for (P start : starts) {
            if (seen.add(start)) {
                path.push(new Visit<>(start, links.apply(start).iterator()));
            }
            while (!path.isEmpty()) {
                Iterator<P> next = path.element().next();
                if (!next.hasNext()) {
                    places.add(path.pop().place());
                    continue;
                }
                P place = next.next();
                if (seen.add(place)) {
                    path.push(new Visit<>(place, links.apply(place).iterator()));
                }
            }
        }
        Collections.reverse(places);
        places.forEach(place -> ranks.put(place, ranks.size()));
    }

    public List<P> places() {
        return Collections.unmodifiableList(places);
    }

    /** The position in {@link #places}, or -1 if the place cannot be reached. */
    public int rank(P place) {
        return ranks.getOrDefault(place, -1);
    }
}
