package org.pointsman.dispatcher.moves;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.pointsman.dispatcher.engine.Engine;

/** The best nodes after some number of steps. Of two with the same places, one that is no later and no dearer wins. */
final class BeamLayer {
    private final int width;
    private final Long2ObjectOpenHashMap<BeamNode> byPlaces = new Long2ObjectOpenHashMap<>();
    private final List<BeamNode> nodes = new ArrayList<>();
    private int alive;
    private long lowestCut = Engine.Search.NO_BOUND;

    BeamLayer(int width) {
        this.width = width;
    }

    /** No node that the width has cut had a smaller bound, and none with a greater one will be kept. */
    long lowestCut() {
        return lowestCut;
    }

    void add(BeamNode node) {
        if (node.bound > lowestCut) {
            return;
        }
        BeamNode first = byPlaces.get(node.traffic.placesHash());
        for (BeamNode other = first; other != null; other = other.sibling) {
            if (other.dominates(node) && other.traffic.hasSamePlaces(node.traffic)) {
                return;
            }
        }
        BeamNode last = node;
        for (BeamNode other = first; other != null; other = other.sibling) {
            if (node.dominates(other) && other.traffic.hasSamePlaces(node.traffic)) {
                other.dominated = true;
                alive--;
            } else {
                last.sibling = other;
                last = other;
            }
        }
        last.sibling = null;
        byPlaces.put(node.traffic.placesHash(), node);
        nodes.add(node);
        if (++alive >= 2L * width) {
            trim();
            byPlaces.clear();
            nodes.forEach(kept -> kept.sibling = byPlaces.put(kept.traffic.placesHash(), kept));
        }
    }

    private void trim() {
        nodes.removeIf(node -> node.dominated);
        nodes.sort(BeamNode.ORDER);
        if (nodes.size() > width) {
            lowestCut = Math.min(lowestCut, nodes.get(width).bound);
            nodes.subList(width, nodes.size()).clear();
        }
        alive = nodes.size();
    }

    /** Closes the layer and gives its nodes, best first. */
    List<BeamNode> best() {
        trim();
        return nodes;
    }
}
