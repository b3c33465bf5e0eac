package org.pointsman.dispatcher.guidance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.Service;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.preprocessor.encoding.Encoding;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;

/** Cuts a scenario down to the trains and outages that the PDDL+ task of a subproblem has to contain. */
public final class TaskScope {
    private TaskScope() {}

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
            } else {
                outages.addAll(working.asOutages(whole));
            }
        }
        services.sort(Comparator.comparingInt(Service::rank));
        List<Train> trains = new ArrayList<>();
        services.forEach(service -> service.trains()
                .forEach(train -> trains.add(
                        service.keepsPlatform() ? train.toBuilder().stays(true).build(train.platforms()) : train)));
        Scenario scenario = new Scenario(
                whole.station(),
                new Timetable(trains, whole.timetable().platformChangePenalty()),
                new Restrictions(restrictions.now(), outages, restrictions.heldUntil()));
        return new Encoding.Subject(scenario, anchored, earlier, problem.objective());
    }
}
