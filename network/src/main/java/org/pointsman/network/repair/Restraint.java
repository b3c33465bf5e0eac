package org.pointsman.network.repair;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.pointsman.network.model.Connection;
import org.pointsman.network.model.Event;
import org.pointsman.network.model.Schedule;
import org.pointsman.network.repair.Occupations.Stay;
import org.pointsman.network.search.Sequencer;

/**
 * Takes back the changes that a repair does not need. A solver is free to move trains where that costs nothing, but
 * each change has to be told to a driver.
 */
final class Restraint {
    private Restraint() {}

    /**
     * The broken train keeps its new run, and so does any train whose old run is in the way of a kept one. The cost
     * cannot rise. Events of one instant may be left without a valid order, so the result has to be checked.
     */
    static Schedule apply(Incident incident, Schedule repaired) {
        List<Course> courses = incident.courses();
        List<List<Event>> runs = new ArrayList<>(repaired.byTrain(courses.size()));
        Occupations old = new Occupations(incident);
        BitSet kept = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(List.of(incident.malfunction().train()));
        while (!open.isEmpty()) {
            int train = open.pop();
            if (!kept.get(train) && !runs.get(train).equals(courses.get(train).run())) {
                kept.set(train);
                addObstacles(courses.get(train), runs.get(train), old, open);
                addPartners(train, incident.problem().connections(), open);
            }
        }
        boolean restored = false;
        for (int train = kept.nextClearBit(0); train < runs.size(); train = kept.nextClearBit(train + 1)) {
            List<Event> oldRun = courses.get(train).run();
            restored |= !runs.set(train, oldRun).equals(oldRun);
        }
        return restored ? Sequencer.order(incident.problem(), runs) : repaired;
    }

    private static void addObstacles(Course course, List<Event> run, Occupations old, Deque<Integer> open) {
        for (int position = 0; position < run.size(); position++) {
            for (Stay stay : Stay.of(course, run, position)) {
                for (Stay other : old.on(stay.resource())) {
                    if (other.start() < stay.end() && stay.start() < other.end()) {
                        open.push(other.train());
                    }
                }
            }
        }
    }

    private static void addPartners(int train, List<Connection> connections, Deque<Integer> open) {
        for (Connection connection : connections) {
            if (connection.fromTrain() == train || connection.toTrain() == train) {
                open.push(connection.fromTrain() == train ? connection.toTrain() : connection.fromTrain());
            }
        }
    }
}
