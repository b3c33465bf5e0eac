package org.pointsman.periodic.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pointsman.periodic.model.Network;
import org.pointsman.periodic.model.NetworkParameters;

/** Replays a day's log against the rules of the railway. It shares no logic with the simulator. */
final class LogChecker {
    private record Way(int track, int rail) {}

    private final Network network;
    private final LoggedDay day;
    private final Map<Integer, Set<Integer>> standing = new HashMap<>();
    private final Map<Way, List<Integer>> running = new HashMap<>();
    private final Map<Integer, Movement> last = new HashMap<>();
    private final Map<Integer, Integer> notBefore = new HashMap<>();

    private LogChecker(Network network, LoggedDay day) {
        this.network = network;
        this.day = day;
    }

    static void check(Network network, LoggedDay day) {
        LogChecker checker = new LogChecker(network, day);
        assertThat(day.log().stream().map(Movement::minute).toList()).isSorted();
        boolean brokenDown = day.breakdown().minutes() == 0;
        for (Movement move : day.log()) {
            if (!brokenDown && move.minute() >= day.breakdown().start()) {
                brokenDown = true;
                checker.breakDown();
            }
            if (move.kind() != Movement.Kind.HALT) {
                checker.replay(move);
            }
        }
        checker.checkDeadlock();
    }

    private void breakDown() {
        int broken = day.breakdown().train(day.trains().size());
        for (List<Integer> trains : running.values()) {
            for (int at = trains.indexOf(broken); at >= 0 && at < trains.size(); at++) {
                if (last.get(trains.get(at)).kind() == Movement.Kind.DEPART) {
                    notBefore.merge(trains.get(at), day.breakdown().minutes(), Integer::sum);
                }
            }
        }
    }

    private void replay(Movement move) {
        Integer train = move.train();
        Network.Line line = line(train);
        Movement before = last.put(train, move);
        require(move.minute() >= notBefore.getOrDefault(train, 0), "too soon", move);
        if (move.kind() == Movement.Kind.APPROACH) {
            require(before.kind() == Movement.Kind.DEPART && before.stop() == move.stop(), "never left", move);
            return;
        }
        boolean broken = train == day.breakdown().train(day.trains().size())
                && move.minute() >= day.breakdown().start()
                && move.minute() < day.breakdown().end();
        require(!broken || move.kind() == Movement.Kind.TURN, "moves while broken down", move);
        if (move.kind() == Movement.Kind.DEPART) {
            depart(move, before);
            return;
        }
        if (move.kind() == Movement.Kind.TURN) {
            require(
                    line.turnsAfter(before.stop()) && move.stop() == (before.stop() + 1) % line.stops(),
                    "turns short",
                    move);
        } else if (before != null) {
            require(before.kind() == Movement.Kind.APPROACH && before.stop() == move.stop(), "jumps", move);
            require(running.get(way(before)).remove(0).equals(train), "overtakes", move);
        }
        Set<Integer> there = standing.computeIfAbsent(line.station(move.stop()), station -> new HashSet<>());
        there.add(train);
        require(
                there.size()
                        <= network.stations().get(line.station(move.stop())).platforms(),
                "no platform",
                move);
        int turnround = line.turnsAfter(move.stop()) ? network.rules().turnround() : 0;
        notBefore.put(
                train, Math.max(move.minute(), move.due()) + network.rules().dwell() + turnround);
    }

    private void depart(Movement move, Movement before) {
        Network.Line line = line(move.train());
        Network.Track track = network.tracks().get(way(move).track);
        require(
                move.stop() == before.stop() + 1
                        && standing.get(line.station(before.stop())).remove(move.train()),
                "not there",
                move);
        List<Integer> trains = running.computeIfAbsent(way(move), way -> new ArrayList<>());
        for (int other : trains) {
            require(line(other).station(last.get(other).stop()) == line.station(move.stop()), "head on", move);
        }
        trains.add(move.train());
        require(move.rail() < track.rails() && trains.size() <= track.trainsPerRail(), "no room", move);
        notBefore.put(move.train(), move.minute() + track.runningMinutes());
    }

    /** A deadlock's trains never move again; and without one, no train stands for half a day. */
    private void checkDeadlock() {
        Deadlock deadlock = day.deadlock();
        if (deadlock == null) {
            last.values()
                    .forEach(move ->
                            require(move.minute() > NetworkParameters.DAY / 2, "stuck, but not reported", move));
            return;
        }
        assertThat(deadlock.waits().size()).isBetween(2, deadlock.stuck());
        for (Deadlock.Wait wait : deadlock.waits()) {
            require(
                    last.get(wait.train()).minute() <= deadlock.minute(),
                    "moves in a deadlock",
                    last.get(wait.train()));
            assertThat(deadlock.waits()).extracting(Deadlock.Wait::holds).contains(wait.wants());
        }
    }

    private Network.Line line(int train) {
        return network.lines().get(day.trains().get(train).line());
    }

    private Way way(Movement move) {
        return new Way(line(move.train()).trackAfter(move.stop() - 1), move.rail());
    }

    private static void require(boolean holds, String fault, Movement move) {
        if (!holds) {
            throw new AssertionError(fault + ": " + move);
        }
    }
}
