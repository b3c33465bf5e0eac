package org.pointsman.robustness.simulation;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.robustness.periodic.Network;
import org.pointsman.robustness.periodic.Rules;

/**
 * Moves the trains through a day. A train obtains its next platform or rail, first come first served, before it gives
 * up the one that it holds. Passengers hold up no train, so they are only told of each call.
 */
final class Traffic {
    private final Rules rules;
    private final Stops stops;
    private final Fleet fleet;
    private final Places places;
    private final Passengers passengers;
    private final TrainQueue[] calendar =
            Stream.generate(TrainQueue::new).limit(Rules.DAY).toArray(TrainQueue[]::new);

    private Breakdown breakdown = Breakdown.NONE;
    private @Nullable List<Movement> log;
    private int broken;
    private int now;
    long waitedMinutes;

    Traffic(Network network, Stops stops, Fleet fleet, Passengers passengers) {
        this.rules = network.rules();
        this.stops = stops;
        this.fleet = fleet;
        this.places = new Places(network);
        this.passengers = passengers;
    }

    void run(Breakdown breakdown, @Nullable List<Movement> log) {
        this.breakdown = breakdown;
        this.log = log;
        broken = Stops.NONE;
        waitedMinutes = 0;
        places.clear();
        for (int index = 0; index < fleet.size(); index++) {
            schedule(fleet.train(index), Train.Phase.HELD, fleet.planned(fleet.train(index)));
        }
        for (now = 0; now < Rules.DAY; now++) {
            if (now == breakdown.start()) {
                breakDown(fleet.train(breakdown.train(fleet.size())));
                serveQueues();
            }
            TrainQueue due = calendar[now];
            for (Train train = due.poll(); train != null; train = due.poll()) {
                step(train);
                serveQueues();
            }
        }
        for (int index = 0; index < fleet.size(); index++) {
            Train train = fleet.train(index);
            waitedMinutes += train.phase == Train.Phase.QUEUEING ? now - train.waitingSince : 0;
        }
    }

    private void schedule(Train train, Train.Phase phase, int due) {
        train.phase = phase;
        train.due = due;
        if (due < Rules.DAY) {
            calendar[due].add(train);
        }
    }

    private void step(Train train) {
        if (train.due > now) {
            // A breakdown has put it off since it was scheduled.
            schedule(train, train.phase, train.due);
        } else if (train.phase == Train.Phase.RUNNING) {
            record(train, Movement.Kind.APPROACH, Stops.NONE);
            train.wanted = stops.station[train.stop];
            train.phase = Train.Phase.BEHIND;
            train.waitingSince = now;
            if (train.ahead == null) {
                ask(train);
            }
        } else if (train.phase == Train.Phase.DWELLING) {
            passengers.call(now, train.index, train.stop);
            train.wanted = stops.track[train.stop];
            if (train.wanted == Stops.NONE) {
                schedule(train, Train.Phase.TURNING, now + rules.turnround());
            } else {
                ask(train);
            }
        } else if (train.phase == Train.Phase.TURNING) {
            fleet.advance(train, now);
            dwell(train, Movement.Kind.TURN, false);
        } else {
            ask(train);
        }
    }

    /** Most trains find their next place free, and go straight there. */
    private void ask(Train train) {
        if (isBroken(train) || places.queue(train.wanted).peek() != null || !take(train)) {
            queue(train);
        }
    }

    private boolean isBroken(Train train) {
        return train.index == broken && now < breakdown.end();
    }

    private void queue(Train train) {
        if (isBroken(train)) {
            schedule(train, Train.Phase.HELD, breakdown.end());
            return;
        }
        train.phase = Train.Phase.QUEUEING;
        train.waitingSince = now;
        places.queue(train.wanted).add(train);
        places.stir(train.wanted);
    }

    private void serveQueues() {
        for (int place = places.nextStirred(); place != Stops.NONE; place = places.nextStirred()) {
            Train train = places.queue(place).peek();
            if (train != null && take(train)) {
                waitedMinutes += now - train.waitingSince;
            }
        }
    }

    /** Moves a train that has nobody before it in the queue to its next place, if there is room. */
    private boolean take(Train train) {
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

    private void admit(Train train) {
        if (train.phase == Train.Phase.QUEUEING) {
            places.queue(train.wanted).poll();
            places.stir(train.wanted);
        }
        if (train.place != Stops.NONE) {
            places.stir(train.place);
        }
        train.place = train.wanted;
    }

    private void arrive(Train train) {
        admit(train);
        Rail rail = train.rail;
        Train follower = rail == null ? null : rail.leave(train);
        dwell(train, Movement.Kind.ARRIVE, rail != null);
        if (follower != null && follower.phase == Train.Phase.BEHIND) {
            queue(follower);
        }
    }

    private void dwell(Train train, Movement.Kind kind, boolean fromTrack) {
        int planned = fleet.planned(train);
        fleet.countArrival(train, now, fromTrack);
        record(train, kind, planned);
        schedule(train, Train.Phase.DWELLING, Math.max(now, planned) + rules.dwell());
    }

    private void depart(Train train, Rail rail) {
        places.freePlatform(train.place);
        admit(train);
        int minutes = stops.runningMinutes[train.stop];
        train.stop++;
        rail.enter(train, stops.station[train.stop]);
        record(train, Movement.Kind.DEPART, Stops.NONE);
        if (now < rail.haltedUntil) {
            record(train, Movement.Kind.HALT, rail.haltedUntil);
        }
        schedule(train, Train.Phase.RUNNING, Math.max(now, rail.haltedUntil) + minutes);
    }

    private void breakDown(Train train) {
        broken = train.index;
        if (train.phase == Train.Phase.QUEUEING) {
            waitedMinutes += now - train.waitingSince;
            places.queue(train.wanted).remove(train);
            places.stir(train.wanted);
            schedule(train, Train.Phase.HELD, breakdown.end());
        }
        if (train.rail != null) {
            train.rail.haltedUntil = breakdown.end();
        }
        for (Train halted = train; halted != null; halted = halted.behind) {
            record(halted, Movement.Kind.HALT, breakdown.end());
            if (halted.phase == Train.Phase.RUNNING) {
                halted.due += breakdown.minutes();
            }
        }
    }

    private void record(Train train, Movement.Kind kind, int due) {
        if (log != null) {
            int rail = train.rail == null ? Stops.NONE : train.rail.number;
            log.add(new Movement(now, train.index, kind, train.stop - stops.first[train.line], rail, due));
        }
    }
}
