package org.pointsman.periodic.simulation;

import java.util.List;

/**
 * Trains that wait for one another for ever.
 *
 * @param minute when the last of them began to wait
 * @param stuck how many trains never move again, those queueing behind included
 */
public record Deadlock(int minute, List<Wait> waits, int stuck) {
    /** The places are names of stations and tracks. */
    public record Wait(int train, String holds, String wants) {}
}
