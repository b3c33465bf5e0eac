package org.pointsman.line.format.rsp;

import static org.pointsman.line.model.Operation.NEVER;

import java.util.ArrayList;
import java.util.List;
import org.pointsman.common.input.Source;
import org.pointsman.line.format.base.LineFile;
import org.pointsman.line.format.base.Magnitudes;
import org.pointsman.line.format.facts.FactTerm;
import org.pointsman.line.format.facts.Facts;
import org.pointsman.line.format.rsp.OperationNumbering.Kind;
import org.pointsman.line.format.rsp.OperationNumbering.Leg;
import org.pointsman.line.model.DelayCost;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.ResourceUse;
import org.pointsman.line.model.Schedule;
import org.pointsman.line.search.EventSequencer;

/** A problem in the facts of SBB's RSP. An edge is an operation, which starts at the time of its first vertex. */
public final class RspFile implements LineFile {
    private static final List<String> NAMES = List.of(
            "train",
            "edge",
            "start",
            "end",
            "resource",
            "penalty",
            "potlate",
            "connection",
            "minimumrunningtime",
            "delayatearliest",
            "e",
            "l",
            "m",
            "w",
            "b",
            Facts.DIFFERENCE,
            "bridge",
            "relevant",
            "act_penalty_for_train");

    private final List<OperationNumbering> numberings;
    private final LineProblem problem;

    private RspFile(List<OperationNumbering> numberings, LineProblem problem) {
        this.numberings = numberings;
        this.problem = problem;
    }

    public static boolean recognises(Facts facts) {
        return facts.has("edge", 3) || facts.has("start", 2);
    }

    public static RspFile read(Facts facts) {
        facts.expectOnly(NAMES);
        RspTrains rspTrains = new RspTrains(facts);
        RspInfrastructure infrastructure = new RspInfrastructure(facts);
        RspTimeRules timing = new RspTimeRules(facts, rspTrains);
        RspCosts costs = new RspCosts(facts, rspTrains);
        List<LineTrain> trains = new ArrayList<>();
        for (OperationNumbering numbering : rspTrains.numberings()) {
            trains.add(train(trains.size(), numbering, infrastructure, timing, costs));
        }
        LineProblem problem = new LineProblem(trains, infrastructure.resources(), timing.connections());
        return new RspFile(rspTrains.numberings(), Magnitudes.checked(facts.file(), problem));
    }

    @Override
    public String format() {
        return "RSP";
    }

    @Override
    public boolean countsSeconds() {
        return false;
    }

    @Override
    public LineProblem problem() {
        return problem;
    }

    @Override
    public String describe(int train, int operation) {
        Leg leg = numberings.get(train).leg(operation);
        return switch (leg.kind()) {
            case ENTRY -> "the start";
            case START, END -> "vertex " + leg.from();
            case EDGE -> "edge " + leg.edge();
            case ARRIVAL -> "vertex " + leg.to();
            case EXIT -> "the end";
        };
    }

    @Override
    public String write(Schedule schedule) {
        StringBuilder text = new StringBuilder();
        for (List<Event> run : schedule.byTrain(numberings.size())) {
            for (Event event : run) {
                OperationNumbering train = numberings.get(event.train());
                Leg leg = train.leg(event.operation());
                if (leg.marksTime()) {
                    text.append("dl(" + FactTerm.tuple(train.train(), leg.from()) + "," + event.time() + ").\n");
                }
            }
        }
        return text.toString();
    }

    @Override
    public Schedule read(Source solution) {
        return EventSequencer.order(problem, VertexTimes.runs(Facts.readAnswer(solution), numberings));
    }

    private static LineTrain train(
            int train,
            OperationNumbering numbering,
            RspInfrastructure infrastructure,
            RspTimeRules timing,
            RspCosts objective) {
        List<DelayCost> runningCosts = objective.ofRunning(train);
        // Running time counts from the entry to the exit, so the train may not linger before a start or after an end.
        int lingering = runningCosts.isEmpty() ? NEVER : 0;
        List<Operation> operations = new ArrayList<>();
        int first = 0;
        for (int number = 0; number < numbering.size(); number++) {
            first = Math.min(
                    first,
                    timing.earliest(
                            new GraphElement(train, numbering.leg(number).from())));
        }
        for (int number = 0; number < numbering.size(); number++) {
            Leg leg = numbering.leg(number);
            GraphElement vertex = new GraphElement(train, leg.from());
            boolean atVertex = leg.marksTime() || leg.kind() == Kind.START;
            int latest = atVertex ? timing.latest(vertex) : NEVER;
            List<DelayCost> costs = leg.marksTime() ? objective.atVertex(vertex, latest) : List.of();
            int least = 0;
            if (leg.kind() == Kind.EDGE) {
                GraphElement edge = new GraphElement(train, leg.edge());
                least = infrastructure.runningTime(edge.term()) + timing.waitingTime(edge);
                objective.addTolls(costs, edge);
            }
            boolean onEdge = leg.kind() == Kind.EDGE || leg.kind() == Kind.ARRIVAL;
            List<ResourceUse> uses = onEdge ? infrastructure.uses(leg.edge()) : List.of();
            int greatest = onEdge || number == numbering.size() - 1 ? NEVER : lingering;
            int earliest = atVertex ? timing.earliest(vertex) : first;
            operations.add(new Operation(earliest, latest, least, greatest, uses, numbering.successors(number), costs));
        }
        return new LineTrain(numbering.train().label(), operations, runningCosts);
    }
}
