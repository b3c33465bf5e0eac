package org.pointsman.periodic.simulation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.periodic.model.Network;
import org.pointsman.periodic.model.PeriodicTimetable;

/** Simulates days on one network. It uses its memory again from day to day, so each thread needs its own. */
public final class DaySimulator {
    private final Network network;
    private final Fleet fleet;
    private final Passengers passengers;
    private final TrainMovements traffic;

    public DaySimulator(Network network) {
        this.network = network;
        StopIndex stops = new StopIndex(network);
        fleet = new Fleet(stops, network.rules());
        passengers = new Passengers(network, stops);
        traffic = new TrainMovements(network, stops, fleet, passengers);
    }

    /** Moves the trains through a day. The trains per hour must divide 60. */
    public void move(PeriodicTimetable timetable, int trainsPerHour, Breakdown breakdown) {
        run(timetable, trainsPerHour, breakdown, null);
    }

    /** The day of the last {@link #move} under this demand. Passengers delay no train, so any demand can follow. */
    public DayTotals carry(double demandFactor) {
        return new DayTotals(
                fleet.size(),
                passengers.generated(demandFactor),
                passengers.delivered(demandFactor),
                fleet.lateMinutes,
                fleet.earlyMinutes,
                traffic.waitedMinutes,
                fleet.punctuality(),
                network.rules().toleratedDelay() * network.lines().size());
    }

    /** The deadlock in which the last {@link #move} ended, if it did. */
    public @Nullable Deadlock deadlock() {
        return DeadlockDetector.find(network, fleet);
    }

    public LoggedDay log(PeriodicTimetable timetable, int trainsPerHour, double demandFactor, Breakdown breakdown) {
        List<Movement> log = new ArrayList<>();
        run(timetable, trainsPerHour, breakdown, log);
        List<LoggedDay.Train> trains = new ArrayList<>();
        int[] numbers = new int[network.lines().size()];
        for (int index = 0; index < fleet.size(); index++) {
            int line = fleet.train(index).line;
            numbers[line]++;
            trains.add(new LoggedDay.Train(network.lines().get(line).id() + "/" + numbers[line], line));
        }
        return new LoggedDay(carry(demandFactor), List.copyOf(trains), List.copyOf(log), breakdown, deadlock());
    }

    private void run(
            PeriodicTimetable timetable, int trainsPerHour, Breakdown breakdown, @Nullable List<Movement> log) {
        fleet.assignTrains(timetable, trainsPerHour);
        passengers.clear(fleet.size());
        traffic.run(breakdown, log);
        fleet.closeDay();
    }
}
