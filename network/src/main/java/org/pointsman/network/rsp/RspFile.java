package org.pointsman.network.rsp;

import static org.pointsman.network.model.Operation.NEVER;

import java.util.ArrayList;
import java.util.List;
import org.pointsman.common.input.Source;
import org.pointsman.network.facts.Facts;
import org.pointsman.network.facts.Term;
import org.pointsman.network.formats.LineFile;
import org.pointsman.network.formats.Magnitudes;
import org.pointsman.network.model.DelayCost;
import org.pointsman.network.model.Event;
import org.pointsman.network.model.Operation;
import org.pointsman.network.model.Problem;
import org.pointsman.network.model.Schedule;
import org.pointsman.network.model.Train;
import org.pointsman.network.model.Use;
import org.pointsman.network.rsp.Legs.Kind;
import org.pointsman.network.rsp.Legs.Leg;
import org.pointsman.network.search.Sequencer;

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

    private final List<Legs> legs;
    private final Problem problem;

    private RspFile(List<Legs> legs, Problem problem) {
        this.legs = legs;
        this.problem = problem;
    }

    public static boolean recognises(Facts facts) {
        return facts.has("edge", 3) || facts.has("start", 2);
    }

    public static RspFile read(Facts facts) {
        facts.expectOnly(NAMES);
        Roster roster = new Roster(facts);
        Infrastructure infrastructure = new Infrastructure(facts);
        Timing timing = new Timing(facts, roster);
        Costs costs = new Costs(facts, roster);
        List<Train> trains = new ArrayList<>();
        for (Legs legs : roster.legs()) {
            trains.add(train(trains.size(), legs, infrastructure, timing, costs));
        }
        Problem problem = new Problem(trains, infrastructure.resources(), timing.connections());
        return new RspFile(roster.legs(), Magnitudes.checked(facts.file(), problem));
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
    public Problem problem() {
        return problem;
    }

    @Override
    public String describe(int train, int operation) {
        Leg leg = legs.get(train).leg(operation);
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
        for (List<Event> run : schedule.byTrain(legs.size())) {
            for (Event event : run) {
                Legs train = legs.get(event.train());
                Leg leg = train.leg(event.operation());
                if (leg.marksTime()) {
                    text.append("dl(" + Term.tuple(train.train(), leg.from()) + "," + event.time() + ").\n");
                }
            }
        }
        return text.toString();
    }

    @Override
    public Schedule read(Source solution) {
        return Sequencer.order(problem, VertexTimes.runs(Facts.readAnswer(solution), legs));
    }

    private static Train train(int train, Legs legs, Infrastructure infrastructure, Timing timing, Costs objective) {
        List<DelayCost> runningCosts = objective.ofRunning(train);
        // Running time counts from the entry to the exit, so the train may not linger before a start or after an end.
        int lingering = runningCosts.isEmpty() ? NEVER : 0;
        List<Operation> operations = new ArrayList<>();
        int first = 0;
        for (int number = 0; number < legs.size(); number++) {
            first = Math.min(
                    first, timing.earliest(new Place(train, legs.leg(number).from())));
        }
        for (int number = 0; number < legs.size(); number++) {
            Leg leg = legs.leg(number);
            Place vertex = new Place(train, leg.from());
            boolean atVertex = leg.marksTime() || leg.kind() == Kind.START;
            int latest = atVertex ? timing.latest(vertex) : NEVER;
            List<DelayCost> costs = leg.marksTime() ? objective.atVertex(vertex, latest) : List.of();
            int least = 0;
            if (leg.kind() == Kind.EDGE) {
                Place edge = new Place(train, leg.edge());
                least = infrastructure.runningTime(edge.term()) + timing.waitingTime(edge);
                objective.addTolls(costs, edge);
            }
            boolean onEdge = leg.kind() == Kind.EDGE || leg.kind() == Kind.ARRIVAL;
            List<Use> uses = onEdge ? infrastructure.uses(leg.edge()) : List.of();
            int greatest = onEdge || number == legs.size() - 1 ? NEVER : lingering;
            int earliest = atVertex ? timing.earliest(vertex) : first;
            operations.add(new Operation(earliest, latest, least, greatest, uses, legs.successors(number), costs));
        }
        return new Train(legs.train().label(), operations, runningCosts);
    }
}
