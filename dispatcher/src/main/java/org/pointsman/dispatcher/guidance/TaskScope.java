package org.pointsman.dispatcher.guidance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.Service;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.preprocessor.encoding.Encoding;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;

/** Cuts a scenario down to the trains and outages that the PDDL+ task of a subproblem has to contain. */
public final class TaskScope {
    private TaskScope() {}

    private static List<List<Train>> stockGroups(Scenario whole, List<Train> trains) {
        Map<String, Train> encoded = new HashMap<>();
        trains.forEach(train -> encoded.put(train.id(), train));
        return whole.timetable().stockGroups().stream()
                .filter(group -> group.stream().anyMatch(train -> encoded.containsKey(train.id())))
                .map(group -> group.stream()
                        .map(train -> encoded.getOrDefault(train.id(), train))
                        .toList())
                .toList();
    }

    public static Encoding.Subject of(Subproblem problem) {
        Scenario whole = problem.compiled().scenario();
        Restrictions restrictions = whole.restrictions();
        List<Service> services = new ArrayList<>();
        List<Run> earlier = new ArrayList<>();
        for (Job job : problem.jobs()) {
            services.add(job.service());
            earlier.addAll(job.constraints().earlier());
        }
        List<Run> anchored = new ArrayList<>();
        List<Restrictions.Outage> outages = new ArrayList<>(restrictions.outages());
        for (Working working : problem.fixed()) {
            if (working.isComplete()) {
                services.add(working.service());
                anchored.addAll(working.runs());
            } else if (!working.isCancelled()) {
                outages.addAll(working.asOutages(whole));
            }
        }
        Map<String, Service> serviceOf = new HashMap<>();
        services.forEach(service -> service.trains().forEach(train -> serviceOf.put(train.id(), service)));
        // The timetable's order is kept, because it settles ties at a portal and among portions.
        List<Train> absent = new ArrayList<>();
        List<Train> trains = new ArrayList<>();
        for (Train train : whole.trains()) {
            Service service = serviceOf.get(train.id());
            if (service == null) {
                absent.add(train);
            } else {
                trains.add(
                        service.staying().contains(train.id())
                                ? train.toBuilder().stays(true).build(train.platforms())
                                : train);
            }
        }
        Scenario scenario = new Scenario(
                whole.station(),
                whole.timetable().withTrains(trains),
                new Restrictions(
                        restrictions.now(),
                        outages,
                        restrictions.heldUntil(),
                        restrictions.buffer(),
                        restrictions.reports()));
        return new Encoding.Subject(
                scenario,
                anchored,
                earlier,
                problem.objective(),
                stockGroups(whole, trains),
                absent,
                problem.objective() == Objective.COST);
    }
}
