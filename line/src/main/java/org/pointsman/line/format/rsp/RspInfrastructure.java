package org.pointsman.line.format.rsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.line.format.facts.Fact;
import org.pointsman.line.format.facts.FactTerm;
import org.pointsman.line.format.facts.Facts;
import org.pointsman.line.model.ResourceUse;

/** What edges need, whichever train runs on them: their running times and their resources. */
final class RspInfrastructure {
    private final List<String> resources = new ArrayList<>();
    private final Map<FactTerm, Integer> runningTimes = new HashMap<>();
    private final Map<FactTerm, List<ResourceUse>> uses = new HashMap<>();

    RspInfrastructure(Facts facts) {
        for (Fact fact : facts.all("m", 2)) {
            if (!fact.term(0).isZero()) {
                fact.define(runningTimes, fact.pair(0), fact.duration(1));
            }
        }
        Map<FactTerm, Integer> releases = new HashMap<>();
        facts.all("b", 2).forEach(fact -> fact.define(releases, fact.term(0), fact.duration(1)));
        Map<FactTerm, ResourceUse> byResource = new HashMap<>();
        for (Fact fact : facts.all("resource", 2)) {
            if (!fact.term(1).isZero()) {
                ResourceUse use =
                        byResource.computeIfAbsent(fact.term(0), name -> add(name, releases.getOrDefault(name, 0)));
                List<ResourceUse> ofEdge = uses.computeIfAbsent(fact.pair(1), edge -> new ArrayList<>());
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

    int runningTime(FactTerm edge) {
        return runningTimes.getOrDefault(edge, 0);
    }

    List<ResourceUse> uses(FactTerm edge) {
        return uses.getOrDefault(edge, List.of());
    }

    private ResourceUse add(FactTerm resource, int release) {
        resources.add(resource.text());
        return new ResourceUse(resources.size() - 1, release);
    }
}
