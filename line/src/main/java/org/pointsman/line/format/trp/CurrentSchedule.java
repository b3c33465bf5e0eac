package org.pointsman.line.format.trp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pointsman.line.format.facts.Fact;
import org.pointsman.line.format.facts.FactTerm;
import org.pointsman.line.format.facts.Facts;

/** The current schedule: each train's route, with its times. */
final class CurrentSchedule {
    /** A train on a track. */
    record Visit(FactTerm track, int begin, int end) {
        int duration() {
            return end - begin;
        }
    }

    /** A train's visits, in order. There is at least one, and no track comes twice. */
    record Run(FactTerm train, List<Visit> visits) {
        Visit last() {
            return visits.get(visits.size() - 1);
        }
    }

    private final Map<FactTerm, Fact> trains = new LinkedHashMap<>();
    private final Map<FactTerm, FactTerm> firstTracks = new HashMap<>();
    private final Map<FactTerm, FactTerm> lastTracks = new HashMap<>();
    private final Map<List<FactTerm>, FactTerm> nextTracks = new HashMap<>();
    private final Map<List<FactTerm>, Integer> begins = new HashMap<>();
    private final Map<List<FactTerm>, Integer> ends = new HashMap<>();

    private CurrentSchedule() {}

    static List<Run> read(Facts facts) {
        return new CurrentSchedule().runs(facts);
    }

    /** The train and the track that a fact begins with. */
    static List<FactTerm> key(Fact fact) {
        return List.of(fact.term(0), fact.term(1));
    }

    private List<Run> runs(Facts facts) {
        facts.all("train", 1).forEach(fact -> trains.putIfAbsent(fact.term(0), fact));
        for (Fact fact : facts.all("route_first", 2)) {
            trains.putIfAbsent(fact.term(0), fact);
            fact.define(firstTracks, fact.term(0), fact.term(1));
        }
        facts.all("route_last", 2).forEach(fact -> fact.define(lastTracks, fact.term(0), fact.term(1)));
        facts.all("route_next", 3).forEach(fact -> fact.define(nextTracks, key(fact), fact.term(2)));
        facts.all("current_schedule_begin", 3).forEach(fact -> fact.define(begins, key(fact), fact.time(2)));
        facts.all("current_schedule_end", 3).forEach(fact -> fact.define(ends, key(fact), fact.time(2)));
        List<Run> runs = new ArrayList<>();
        trains.forEach((train, declaration) -> runs.add(run(train, declaration)));
        refuseStrays(facts.named("route_next"), nextTracks);
        refuseStrays(facts.named("current_schedule_begin"), begins);
        refuseStrays(facts.named("current_schedule_end"), ends);
        if (runs.isEmpty()) {
            throw facts.fault("there is no train", "Add train and route_first facts.");
        }
        return runs;
    }

    /** Takes the train's entries out of the tables, so that those of no route remain. */
    private Run run(FactTerm train, Fact declaration) {
        Set<FactTerm> route = new LinkedHashSet<>();
        List<Visit> visits = new ArrayList<>();
        for (FactTerm track = firstTracks.get(train); track != null; track = nextTracks.remove(List.of(train, track))) {
            if (!route.add(track)) {
                throw declaration.fault(
                        "the route of " + train + " comes to " + track + " twice", "Check its route_next facts.");
            }
            visits.add(visit(train, track, declaration));
        }
        if (visits.isEmpty()) {
            throw declaration.fault("the train " + train + " has no route", "Add its route_first fact.");
        }
        Run run = new Run(train, visits);
        FactTerm last = lastTracks.getOrDefault(train, run.last().track());
        if (!last.equals(run.last().track())) {
            throw declaration.fault(
                    "the route of " + train + " ends on " + run.last().track() + ", but its route_last is " + last,
                    "Check its route_next facts.");
        }
        return run;
    }

    private Visit visit(FactTerm train, FactTerm track, Fact declaration) {
        Integer begin = begins.remove(List.of(train, track));
        Integer end = ends.remove(List.of(train, track));
        if (begin == null || end == null) {
            throw declaration.fault(
                    train + " has no current_schedule_" + (begin == null ? "begin" : "end") + " on " + track,
                    "Give a begin and an end for every track of its route.");
        }
        if (end <= begin) {
            throw declaration.fault(
                    train + " is on " + track + " from " + begin + " to " + end,
                    "Let its current_schedule_end come after its begin.");
        }
        return new Visit(track, begin, end);
    }

    private static void refuseStrays(List<Fact> facts, Map<List<FactTerm>, ?> left) {
        for (Fact fact : facts) {
            if (left.containsKey(key(fact))) {
                throw fact.fault(
                        fact.term(1) + " is not on the route of " + fact.term(0),
                        "Check the names, and the train's route_first and route_next facts.");
            }
        }
    }
}
