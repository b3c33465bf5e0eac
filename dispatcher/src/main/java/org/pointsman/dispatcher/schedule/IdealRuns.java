package org.pointsman.dispatcher.schedule;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.state.Service;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;

/**
 * How each service runs when it has an undisturbed station to itself. That does not depend on what happens during a day, so
 * the repairs of one day share an instance. Any thread may ask.
 */
public final class IdealRuns {
    private final Scenario undisturbed;
    private final Map<String, Known> byFirstTrain = new HashMap<>();

    private record Known(List<Train> trains, Set<String> staying, SearchOutcome outcome) {}

    public IdealRuns(Scenario scenario) {
        undisturbed = new Scenario(
                scenario.station(),
                scenario.timetable().withConnections(List.of()).withTrains(List.of()));
    }

    /** This instance if it holds for another scenario, and else a new one. */
    public IdealRuns forScenario(Scenario scenario) {
        IdealRuns other = new IdealRuns(scenario);
        return other.undisturbed.equals(undisturbed) ? this : other;
    }

    /** {@code solver} is asked unless the service is known with the very same trains. */
    synchronized SearchOutcome of(Service service, Supplier<SearchOutcome> solver) {
        Known known = byFirstTrain.get(service.first().id());
        if (known == null || !known.trains.equals(service.trains()) || !known.staying.equals(service.staying())) {
            known = new Known(service.trains(), service.staying(), solver.get());
            byFirstTrain.put(service.first().id(), known);
        }
        return known.outcome;
    }
}
