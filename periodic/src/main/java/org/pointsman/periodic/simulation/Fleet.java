package org.pointsman.periodic.simulation;

import java.util.ArrayList;
import java.util.List;
import org.pointsman.periodic.model.NetworkParameters;
import org.pointsman.periodic.model.PeriodicTimetable;

/** The trains that a timetable needs, their planned times, and how well they keep them. */
final class Fleet {
    private static final int PUNCTUAL_BELOW = 3;

    private final StopIndex stops;
    private final NetworkParameters rules;
    private final int[] times;
    private final List<SimulatedTrain> pool = new ArrayList<>();
    private int size;
    private int period;
    long lateMinutes;
    long earlyMinutes;
    private long arrivals;
    private long punctual;

    Fleet(StopIndex stops, NetworkParameters rules) {
        this.stops = stops;
        this.rules = rules;
        times = new int[stops.station.length];
    }

    /** Each train begins at its first stop that is not planned before midnight. */
    void assignTrains(PeriodicTimetable timetable, int trainsPerHour) {
        period = NetworkParameters.HOUR / trainsPerHour;
        size = 0;
        lateMinutes = 0;
        earlyMinutes = 0;
        arrivals = 0;
        punctual = 0;
        for (int line = 0; line < timetable.arrivals().size(); line++) {
            List<Integer> minutes = timetable.arrivals().get(line);
            int first = stops.first[line];
            for (int stop = 0; stop < minutes.size(); stop++) {
                times[first + stop] = minutes.get(stop);
            }
            int span = Math.max(1, times[lastStop(line)] - times[first]);
            for (int earlier = 0; earlier < span; earlier += period) {
                int stop = first;
                while (times[stop] < earlier) {
                    stop++;
                }
                if (size == pool.size()) {
                    pool.add(new SimulatedTrain(size));
                }
                pool.get(size++).enterService(line, stop, -earlier, stops.station[stop]);
            }
        }
    }

    int size() {
        return size;
    }

    SimulatedTrain train(int index) {
        return pool.get(index);
    }

    int planned(SimulatedTrain train) {
        return times[train.stop] + train.shift;
    }

    /** After its last stop a train takes the next round trip that has not begun yet. */
    void advance(SimulatedTrain train, int now) {
        if (train.stop < lastStop(train.line)) {
            train.stop++;
        } else {
            train.stop = stops.first[train.line];
            train.shift += (now - planned(train) + period - 1) / period * period;
        }
    }

    void countArrival(SimulatedTrain train, int now, boolean fromTrack) {
        int late = now - planned(train);
        lateMinutes += Math.max(0, late);
        earlyMinutes += fromTrack ? Math.max(0, -late) : 0;
        if (isDueToday(train)) {
            arrivals++;
            punctual += late < PUNCTUAL_BELOW ? 1 : 0;
        }
    }

    /** Charges the round trips that should have ended by midnight, and counts the arrivals that were never made. */
    void closeDay() {
        for (int index = 0; index < size; index++) {
            SimulatedTrain train = train(index);
            lateMinutes += Math.max(0, NetworkParameters.DAY - times[lastStop(train.line)] - train.shift);
            int stop = train.stop;
            int shift = train.shift;
            if (train.place == stops.station[stop]) {
                advance(train, readyAgain(train));
            }
            while (isDueToday(train)) {
                arrivals++;
                advance(train, readyAgain(train));
            }
            train.stop = stop;
            train.shift = shift;
        }
    }

    double punctuality() {
        return arrivals == 0 ? 1 : (double) punctual / arrivals;
    }

    /** Whether it is known by midnight if the arrival at its stop is punctual. */
    private boolean isDueToday(SimulatedTrain train) {
        return planned(train) + PUNCTUAL_BELOW <= NetworkParameters.DAY;
    }

    private int readyAgain(SimulatedTrain train) {
        return planned(train) + rules.dwell() + rules.turnround();
    }

    private int lastStop(int line) {
        return stops.first[line + 1] - 1;
    }
}
