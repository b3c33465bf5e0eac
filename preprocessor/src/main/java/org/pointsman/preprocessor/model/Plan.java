package org.pointsman.preprocessor.model;

import java.util.List;

/** A run for each train that is served. Nothing here says that it keeps the rules. */
public record Plan(List<Run> runs, List<Unserved> unserved) {
    public Plan {
        runs = List.copyOf(runs);
        unserved = List.copyOf(unserved);
    }

    /** A train that has no route. */
    public record Unserved(Train train, String reason) {}
}
