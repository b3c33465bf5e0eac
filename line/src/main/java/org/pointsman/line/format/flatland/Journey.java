package org.pointsman.line.format.flatland;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.line.format.facts.Fact;
import org.pointsman.line.format.facts.FactTerm;
import org.pointsman.line.format.facts.Facts;

/**
 * One train's task on a grid: where and when it starts, and where and by when it should arrive.
 *
 * @param start a pose
 * @param target a cell
 */
record Journey(Fact declaration, int start, int earliest, int target, int latest, int stepsPerCell) {
    private static final int MAX_STEPS_PER_CELL = 1000;

    static List<Journey> read(Facts facts, Grid grid) {
        Map<FactTerm, Fact> trains = new LinkedHashMap<>();
        facts.all("train", 1).forEach(fact -> trains.putIfAbsent(fact.term(0), fact));
        Map<FactTerm, Fact> starts = byTrain(facts.all("start", 4), trains);
        Map<FactTerm, Fact> ends = byTrain(facts.all("end", 3), trains);
        Map<FactTerm, Fact> speeds = byTrain(facts.all("speed", 2), trains);
        List<Journey> journeys = new ArrayList<>();
        trains.forEach((train, declaration) -> {
            Fact start = starts.get(train);
            Fact end = ends.get(train);
            Fact speed = speeds.get(train);
            if (start == null || end == null) {
                throw declaration.fault(
                        "train " + train + " has no " + (start == null ? "start" : "end"),
                        "Give it start(Train,(Row,Column),Earliest,Heading) and end(Train,(Row,Column),Latest).");
            }
            journeys.add(new Journey(
                    declaration,
                    Grid.pose(grid.cell(start, 1), heading(start)),
                    start.duration(2),
                    grid.cell(end, 1),
                    end.duration(2),
                    speed == null ? 1 : speed.number(1, 1, MAX_STEPS_PER_CELL)));
        });
        if (journeys.isEmpty()) {
            throw facts.fault("the grid has no train", "Add train, start and end facts.");
        }
        return journeys;
    }

    String name() {
        return declaration.term(0).label();
    }

    private static int heading(Fact start) {
        String name = start.term(3).text();
        int heading = name.length() == 1 ? Grid.HEADINGS.indexOf(name) : -1;
        if (heading < 0) {
            throw start.fault("unknown heading " + name, "Give n, e, s or w.");
        }
        return heading;
    }

    private static Map<FactTerm, Fact> byTrain(List<Fact> facts, Map<FactTerm, Fact> trains) {
        Map<FactTerm, List<FactTerm>> stated = new HashMap<>();
        Map<FactTerm, Fact> byTrain = new HashMap<>();
        for (Fact fact : facts) {
            FactTerm train = fact.term(0);
            if (!trains.containsKey(train)) {
                throw fact.fault("unknown train " + train, "Add train(" + train + ").");
            }
            fact.define(stated, train, fact.arguments());
            byTrain.put(train, fact);
        }
        return byTrain;
    }
}
