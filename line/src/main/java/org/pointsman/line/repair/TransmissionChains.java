package org.pointsman.line.repair;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.pointsman.line.repair.ResourceOccupations.Stay;

/** Predicts the trains that a delay reaches: it passes to the next train on a resource, less the gap between them. */
final class TransmissionChains {
    /** A train is late by so much from an event of its run onwards. */
    private record Delay(int train, int from, long amount) {}

    private TransmissionChains() {}

    /** The broken train, and every train that its delay reaches. */
    static BitSet reached(LineIncident incident) {
        List<OriginalRun> originals = incident.originals();
        ResourceOccupations occupations = new ResourceOccupations(incident);
        int[] handledFrom =
                originals.stream().mapToInt(original -> original.run().size()).toArray();
        // With the greatest delay first, no stay has to be handled twice.
        PriorityQueue<Delay> delays = new PriorityQueue<>(Comparator.comparingLong(delay -> -delay.amount()));
        int broken = incident.malfunction().train();
        delays.add(new Delay(
                broken,
                Math.max(0, originals.get(broken).past() - 1),
                incident.malfunction().duration()));
        BitSet reached = new BitSet();
        while (!delays.isEmpty()) {
            Delay delay = delays.remove();
            OriginalRun original = originals.get(delay.train());
            reached.set(delay.train());
            for (int position = delay.from(); position < handledFrom[delay.train()]; position++) {
                for (Stay stay : Stay.of(original, original.run(), position)) {
                    occupations.after(stay).ifPresent(next -> transmit(stay, next, delay.amount(), delays));
                }
            }
            handledFrom[delay.train()] = Math.min(handledFrom[delay.train()], delay.from());
        }
        return reached;
    }

    private static void transmit(Stay stay, Stay next, long delay, PriorityQueue<Delay> delays) {
        long gap = next.start() - stay.end();
        if (next.train() != stay.train() && gap < delay) {
            // It would wait just before the resource.
            delays.add(new Delay(next.train(), Math.max(0, next.position() - 1), delay - gap));
        }
    }
}
