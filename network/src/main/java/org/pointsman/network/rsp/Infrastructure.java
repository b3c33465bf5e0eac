package org.pointsman.network.rsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.network.facts.Fact;
import org.pointsman.network.facts.Facts;
import org.pointsman.network.facts.Term;
import org.pointsman.network.model.Use;

/** What edges need, whichever train runs on them: their running times and their resources. */
final class Infrastructure {
    private final List<String> resources = new ArrayList<>();
    private final Map<Term, Integer> runningTimes = new HashMap<>();
    private final Map<Term, List<Use>> uses = new HashMap<>();

    Infrastructure(Facts facts) {
        for (Fact fact : facts.all("m", 2)) {
            if (!fact.term(0).isZero()) {
                fact.define(runningTimes, fact.pair(0), fact.duration(1));
            }
        }
        Map<Term, Integer> releases = new HashMap<>();
        facts.all("b", 2).forEach(fact -> fact.define(releases, fact.term(0), fact.duration(1)));
        Map<Term, Use> byResource = new HashMap<>();
        for (Fact fact : facts.all("resource", 2)) {
            if (!fact.term(1).isZero()) {
                Use use = byResource.computeIfAbsent(fact.term(0), name -> add(name, releases.getOrDefault(name, 0)));
                List<Use> ofEdge = uses.computeIfAbsent(fact.pair(1), edge -> new ArrayList<>());
                if (!ofEdge.contains(use)) {
                    ofEdge.add(use);
                }
            }
        }
        uses.replaceAll((edge, ofEdge) -> List.copyOf(ofEdge));
    }

    List<String> resources() {
        return resources;
    }

    int runningTime(Term edge) {
        return runningTimes.getOrDefault(edge, 0);
    }

    List<Use> uses(Term edge) {
        return uses.getOrDefault(edge, List.of());
    }

    private Use add(Term resource, int release) {
        resources.add(resource.text());
        return new Use(resources.size() - 1, release);
    }
}
