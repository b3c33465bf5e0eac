package org.pointsman.periodic.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.pointsman.periodic.model.Network;
import org.pointsman.periodic.model.NetworkParameters;

/** Records the calls of a day's trains, and works out how many passengers they deliver under any demand. */
final class Passengers {
    /** The ints that a call takes in {@link #calls}: its minute, its train and its stop. */
    private static final int CALL = 3;

    private final Network network;
    private final StopIndex stops;
    private final double[] destinationFactor;
    /** By demand factor, station and minute: those who came before that minute. */
    private final Map<Double, long[][]> demands = new HashMap<>();
    /** By station: those who joined the queue from a train, less those who boarded. */
    private final long[] balance;
    /** By station: those who alighted in the minute of its last call, and can board from the next on. */
    private final long[] changing;

    private final int[] lastCall;
    private int[] onBoard = new int[0];
    private int[] calls = new int[CALL * 1024];
    private int used;

    Passengers(Network network, StopIndex stops) {
        this.network = network;
        this.stops = stops;
        destinationFactor = network.stations().stream()
                .mapToDouble(Network.Station::destinationFactor)
                .toArray();
        balance = new long[destinationFactor.length];
        changing = new long[destinationFactor.length];
        lastCall = new int[destinationFactor.length];
    }

    void clear(int trains) {
        used = 0;
        if (onBoard.length < trains) {
            onBoard = new int[2 * trains];
        }
    }

    void call(int minute, int train, int stop) {
        if (used == calls.length) {
            calls = Arrays.copyOf(calls, 2 * used);
        }
        calls[used++] = minute;
        calls[used++] = train;
        calls[used++] = stop;
    }

    long generated(double demandFactor) {
        long sum = 0;
        for (long[] station : demand(demandFactor)) {
            sum += station[NetworkParameters.DAY];
        }
        return sum;
    }

    long delivered(double demandFactor) {
        long[][] came = demand(demandFactor);
        Arrays.fill(onBoard, 0);
        Arrays.fill(balance, 0);
        Arrays.fill(changing, 0);
        int capacity = network.trainCapacity();
        long delivered = 0;
        for (int call = 0; call < used; call += CALL) {
            int minute = calls[call];
            int train = calls[call + 1];
            int stop = calls[call + 2];
            int station = stops.station[stop];
            if (lastCall[station] != minute) {
                lastCall[station] = minute;
                balance[station] += changing[station];
                changing[station] = 0;
            }
            int alighting = (int) (onBoard[train] * stops.unloadFactor[stop]);
            int boarding =
                    (int) Math.min(came[station][minute] + balance[station], capacity - onBoard[train] + alighting);
            int home = alighting == 1 ? 1 : (int) (alighting * destinationFactor[station]);
            onBoard[train] += boarding - alighting;
            balance[station] -= boarding;
            changing[station] += alighting - home;
            delivered += home;
        }
        return delivered;
    }

    private long[][] demand(double factor) {
        long[][] came = demands.get(factor);
        if (came == null) {
            came = network.stations().stream()
                    .map(station -> sums(station.peakPerHour() * factor))
                    .toArray(long[][]::new);
            demands.put(factor, came);
        }
        return came;
    }

    private static long[] sums(double peakPerHour) {
        long[] sums = new long[NetworkParameters.DAY + 1];
        for (int minute = 1; minute < NetworkParameters.DAY; minute++) {
            sums[minute + 1] = sums[minute] + (long) (shareOfPeak(minute) * (peakPerHour / NetworkParameters.HOUR));
        }
        return sums;
    }

    /** A curve with a morning and an afternoon peak. */
    private static double shareOfPeak(int minute) {
        double u = 1.704 * minute / NetworkParameters.DAY - 0.354;
        double v = 2.2 * u - 1.1;
        return Math.max(0, Math.min(1, 0.8 - 0.3 * u + 1.5 * v * v - 2.2 * v * v * v * v));
    }
}
