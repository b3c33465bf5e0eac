package org.pointsman.periodic.simulation;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.periodic.model.Network;
import org.pointsman.periodic.model.NetworkParameters;

/**
 * Moves the trains through a day. A train obtains its next platform or rail, first come first served, before it gives
 * up the one that it holds. Passengers hold up no train, so they are only told of each call.
 */
final class TrainMovements {
    private final NetworkParameters rules;
    private final StopIndex stops;
    private final Fleet fleet;
    private final ResourceQueues places;
    private final Passengers passengers;
    private final TrainQueue[] calendar =
            Stream.generate(TrainQueue::new).limit(NetworkParameters.DAY).toArray(TrainQueue[]::new);

    private Breakdown breakdown = Breakdown.NONE;
    private @Nullable List<Movement> log;
    private int broken;
    private int now;
    long waitedMinutes;

    TrainMovements(Network network, StopIndex stops, Fleet fleet, Passengers passengers) {
        this.rules = network.rules();
        this.stops = stops;
        this.fleet = fleet;
        this.places = new ResourceQueues(network);
        this.passengers = passengers;
    }

    void run(Breakdown breakdown, @Nullable List<Movement> log) {
        this.breakdown = breakdown;
        this.log = log;
        broken = StopIndex.NONE;
        waitedMinutes = 0;
        places.clear();
        for (int index = 0; index < fleet.size(); index++) {
            schedule(fleet.train(index), SimulatedTrain.Phase.HELD, fleet.planned(fleet.train(index)));
        }
        for (now = 0; now < NetworkParameters.DAY; now++) {
            if (now == breakdown.start()) {
                breakDown(fleet.train(breakdown.train(fleet.size())));
                serveQueues();
            }
            TrainQueue due = calendar[now];
            for (SimulatedTrain train = due.poll(); train != null; train = due.poll()) {
                step(train);
                serveQueues();
            }
        }
        for (int index = 0; index < fleet.size(); index++) {
            SimulatedTrain train = fleet.train(index);
            waitedMinutes += train.phase == SimulatedTrain.Phase.QUEUEING ? now - train.waitingSince : 0;
        }
    }

    private void schedule(SimulatedTrain train, SimulatedTrain.Phase phase, int due) {
        train.phase = phase;
        train.due = due;
        if (due < NetworkParameters.DAY) {
            calendar[due].add(train);
        }
    }

    private void step(SimulatedTrain train) {
        if (train.due > now) {
            // A breakdown has put it off since it was scheduled.
            schedule(train, train.phase, train.due);
        } else if (train.phase == SimulatedTrain.Phase.RUNNING) {
            record(train, Movement.Kind.APPROACH, StopIndex.NONE);
            train.wanted = stops.station[train.stop];
            train.phase = SimulatedTrain.Phase.BEHIND;
            train.waitingSince = now;
            if (train.ahead == null) {
                requestPlace(train);
            }
        } else if (train.phase == SimulatedTrain.Phase.DWELLING) {
            passengers.call(now, train.index, train.stop);
            train.wanted = stops.track[train.stop];
            if (train.wanted == StopIndex.NONE) {
                schedule(train, SimulatedTrain.Phase.TURNING, now + rules.turnround());
            } else {
                requestPlace(train);
            }
        } else if (train.phase == SimulatedTrain.Phase.TURNING) {
            fleet.advance(train, now);
            dwell(train, Movement.Kind.TURN, false);
        } else {
            requestPlace(train);
        }
    }

    /** Most trains find their next place free, and go straight there. */
    private void requestPlace(SimulatedTrain train) {
        if (isBroken(train) || places.queue(train.wanted).peek() != null || !take(train)) {
            queue(train);
        }
    }

    private boolean isBroken(SimulatedTrain train) {
        return train.index == broken && now < breakdown.end();
    }

    private void queue(SimulatedTrain train) {
        if (isBroken(train)) {
            schedule(train, SimulatedTrain.Phase.HELD, breakdown.end());
            return;
        }
        train.phase = SimulatedTrain.Phase.QUEUEING;
        train.waitingSince = now;
        places.queue(train.wanted).add(train);
        places.markForService(train.wanted);
    }

    private void serveQueues() {
        for (int place = places.nextPending(); place != StopIndex.NONE; place = places.nextPending()) {
            SimulatedTrain train = places.queue(place).peek();
            if (train != null && take(train)) {
                waitedMinutes += now - train.waitingSince;
            }
        }
    }

    /** Moves a train that has nobody before it in the queue to its next place, if there is room. */
    private boolean take(SimulatedTrain train) {
        if (places.isStation(train.wanted)) {
            boolean free = places.takePlatform(train.wanted);
            if (free) {
                arrive(train);
            }
            return free;
        }
        Rail rail = places.railTowards(train.wanted, stops.station[train.stop + 1]);
        if (rail != null) {
            depart(train, rail);
        }
        return rail != null;
    }

    private void admit(SimulatedTrain train) {
        if (train.phase == SimulatedTrain.Phase.QUEUEING) {
            places.queue(train.wanted).poll();
            places.markForService(train.wanted);
        }
        if (train.place != StopIndex.NONE) {
            places.markForService(train.place);
        }
        train.place = train.wanted;
    }

    private void arrive(SimulatedTrain train) {
        admit(train);
        Rail rail = train.rail;
        SimulatedTrain follower = rail == null ? null : rail.leave(train);
        dwell(train, Movement.Kind.ARRIVE, rail != null);
        if (follower != null && follower.phase == SimulatedTrain.Phase.BEHIND) {
            queue(follower);
        }
    }

    private void dwell(SimulatedTrain train, Movement.Kind kind, boolean fromTrack) {
        int planned = fleet.planned(train);
        fleet.countArrival(train, now, fromTrack);
        record(train, kind, planned);
        schedule(train, SimulatedTrain.Phase.DWELLING, Math.max(now, planned) + rules.dwell());
    }

    private void depart(SimulatedTrain train, Rail rail) {
        places.freePlatform(train.place);
        admit(train);
        int minutes = stops.runningMinutes[train.stop];
        train.stop++;
        rail.enter(train, stops.station[train.stop]);
        record(train, Movement.Kind.DEPART, StopIndex.NONE);
        if (now < rail.haltedUntil) {
            record(train, Movement.Kind.HALT, rail.haltedUntil);
        }
        schedule(train, SimulatedTrain.Phase.RUNNING, Math.max(now, rail.haltedUntil) + minutes);
    }

    private void breakDown(SimulatedTrain train) {
        broken = train.index;
        if (train.phase == SimulatedTrain.Phase.QUEUEING) {
            waitedMinutes += now - train.waitingSince;
            places.queue(train.wanted).remove(train);
            places.markForService(train.wanted);
            schedule(train, SimulatedTrain.Phase.HELD, breakdown.end());
        }
        if (train.rail != null) {
            train.rail.haltedUntil = breakdown.end();
        }
        for (SimulatedTrain halted = train; halted != null; halted = halted.behind) {
            record(halted, Movement.Kind.HALT, breakdown.end());
            if (halted.phase == SimulatedTrain.Phase.RUNNING) {
                halted.due += breakdown.minutes();
            }
        }
    }

    private void record(SimulatedTrain train, Movement.Kind kind, int due) {
        if (log != null) {
            int rail = train.rail == null ? StopIndex.NONE : train.rail.number;
            log.add(new Movement(now, train.index, kind, train.stop - stops.first[train.line], rail, due));
        }
    }
}
