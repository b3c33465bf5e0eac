package org.pointsman.line.format.rsp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.line.format.base.InvalidSolutionException;
import org.pointsman.line.format.facts.Fact;
import org.pointsman.line.format.facts.FactTerm;
import org.pointsman.line.format.facts.Facts;
import org.pointsman.line.format.rsp.OperationNumbering.Kind;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.Operation;

/** Reads a solution's {@code dl((T,V),X)} facts as each train's events. */
final class VertexTimes {
    private VertexTimes() {}

    static List<List<Event>> runs(Facts solution, List<OperationNumbering> trains) {
        Map<FactTerm, Map<FactTerm, Integer>> times = times(solution);
        List<List<Event>> runs = new ArrayList<>();
        for (OperationNumbering numbering : trains) {
            Map<FactTerm, Integer> ofTrain = times.remove(numbering.train());
            if (ofTrain == null) {
                throw invalid(numbering.train(), "has no time");
            }
            runs.add(run(runs.size(), numbering, ofTrain));
        }
        if (!times.isEmpty()) {
            throw invalid(times.keySet().iterator().next(), "is not in the problem");
        }
        return runs;
    }

    private static Map<FactTerm, Map<FactTerm, Integer>> times(Facts solution) {
        Map<FactTerm, Map<FactTerm, Integer>> times = new LinkedHashMap<>();
        for (Fact fact : solution.all("dl", 2)) {
            FactTerm train = fact.pair(0).part(0);
            FactTerm vertex = fact.pair(0).part(1);
            int time = fact.number(1, 1 - Operation.NEVER, Operation.NEVER - 1);
            Map<FactTerm, Integer> ofTrain = times.computeIfAbsent(train, name -> new LinkedHashMap<>());
            if (ofTrain.computeIfAbsent(vertex, name -> time) != time) {
                throw invalid(train, "has two times at " + vertex);
            }
        }
        if (times.isEmpty()) {
            throw solution.fault("there is no fact dl((Train,Vertex),Time)", "Name a solution of this problem.");
        }
        return times;
    }

    private static List<Event> run(int train, OperationNumbering numbering, Map<FactTerm, Integer> times) {
        List<Map.Entry<FactTerm, Integer>> path = new ArrayList<>(times.entrySet());
        for (FactTerm vertex : times.keySet()) {
            if (numbering.leaving(vertex).isEmpty()) {
                throw invalid(numbering.train(), "has a time at " + vertex + ", which is on none of its routes");
            }
        }
        path.sort(
                Comparator.comparing(visit -> numbering.leaving(visit.getKey()).get(0)));
        List<Event> run = new ArrayList<>();
        FactTerm at = path.get(0).getKey();
        int time = path.get(0).getValue();
        int start = operation(numbering, Kind.START, at, at, "begins at " + at + ", which is not a start");
        if (start > 0) {
            run.add(new Event(time, train, 0));
        }
        run.add(new Event(time, train, start));
        for (Map.Entry<FactTerm, Integer> visit : path.subList(1, path.size())) {
            FactTerm to = visit.getKey();
            run.add(new Event(
                    time, train, operation(numbering, Kind.EDGE, at, to, "has no edge from " + at + " to " + to)));
            if (visit.getValue() < time) {
                throw invalid(numbering.train(), "is at " + to + " before it is at " + at);
            }
            time = visit.getValue();
            int arrival = numbering.number(Kind.ARRIVAL, at, to);
            if (arrival >= 0) {
                run.add(new Event(time, train, arrival));
            }
            at = to;
        }
        int end = operation(numbering, Kind.END, at, at, "stops at " + at + ", which is not an end");
        run.add(new Event(time, train, end));
        if (end < numbering.size() - 1) {
            run.add(new Event(time, train, numbering.size() - 1));
        }
        return run;
    }

    private static int operation(
            OperationNumbering numbering, Kind kind, FactTerm from, FactTerm to, String otherwise) {
        int operation = numbering.number(kind, from, to);
        if (operation < 0) {
            throw invalid(numbering.train(), otherwise);
        }
        return operation;
    }

    private static InvalidSolutionException invalid(FactTerm train, String fault) {
        return new InvalidSolutionException("train " + train.label() + " " + fault);
    }
}
