package org.pointsman.line.format.displib;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.json.JsonValue;
import org.pointsman.line.format.base.Magnitudes;
import org.pointsman.line.model.DelayCost;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.ResourceUse;

/** Reads one DISPLIB problem into the model. */
final class ProblemReader {
    private static final List<String> FIELDS = List.of("trains", "objective");
    private static final List<String> OPERATION_FIELDS =
            List.of("successors", "start_lb", "start_ub", "min_duration", "resources");
    private static final List<String> USE_FIELDS = List.of("resource", "release_time");
    private static final List<String> COST_FIELDS =
            List.of("type", "train", "operation", "threshold", "coeff", "increment");
    private static final long MOST_COST = 1_000_000_000_000_000L;

    private final Warnings warnings;
    private final Map<String, Integer> resources = new LinkedHashMap<>();
    private final Map<JsonValue, List<DelayCost>> costsOfOperation = new LinkedHashMap<>();
    private boolean warnedOfSum;

    ProblemReader(Warnings warnings) {
        this.warnings = warnings;
    }

    LineProblem read(JsonValue root) {
        DisplibFields.only(root, FIELDS);
        List<JsonValue> listed = root.get("trains").items();
        for (JsonValue train : listed) {
            if (train.items().isEmpty()) {
                throw train.error("the train has no operations", "Give it some, or remove it.");
            }
        }
        for (JsonValue component : root.get("objective").items()) {
            readCost(component, listed);
        }
        List<LineTrain> trains = new ArrayList<>();
        for (JsonValue train : listed) {
            trains.add(new LineTrain(Integer.toString(trains.size()), operations(train.items()), List.of()));
        }
        return new LineProblem(trains, List.copyOf(resources.keySet()), List.of());
    }

    private void readCost(JsonValue component, List<JsonValue> trains) {
        DisplibFields.only(component, COST_FIELDS);
        component.get("type").oneOf(List.of("op_delay"));
        JsonValue train = pick(component.get("train"), trains, "train");
        JsonValue operation = pick(component.get("operation"), train.items(), "operation");
        JsonValue threshold = component.find("threshold");
        List<DelayCost> costs = costsOfOperation.computeIfAbsent(operation, key -> new ArrayList<>());
        costs.add(new DelayCost(
                threshold == null ? 0 : threshold.integer(-Magnitudes.MOST_TIME, Magnitudes.MOST_TIME),
                amount(component, "increment"),
                amount(component, "coeff"),
                1));
        if (costs.size() > 1 && !warnedOfSum) {
            warnedOfSum = true;
            warnings.warn(component.diagnostic(
                    "the operation has several components, which are added up",
                    "DISPLIB's verifier counts only the last, so it may state a lower cost."));
        }
    }

    private static JsonValue pick(JsonValue position, List<JsonValue> among, String noun) {
        int index = position.integer(0, Integer.MAX_VALUE);
        if (index >= among.size()) {
            throw position.error(
                    "there is no " + noun + " " + index, "Positions count from 0, and there are " + among.size() + ".");
        }
        return among.get(index);
    }

    private static long amount(JsonValue component, String name) {
        JsonValue value = component.find(name);
        return value == null ? 0 : value.wholeNumber(0, MOST_COST);
    }

    private List<Operation> operations(List<JsonValue> listed) {
        List<Operation> operations = new ArrayList<>();
        boolean[] reached = new boolean[listed.size()];
        reached[0] = true;
        for (JsonValue operation : listed) {
            DisplibFields.only(operation, OPERATION_FIELDS);
            if (!reached[operations.size()]) {
                throw operation.error(
                        "no operation leads to this one",
                        "Only operation 0 is an entry: list this one among the successors of an earlier one.");
            }
            List<Integer> successors = successors(operation.get("successors"), operations.size(), listed.size());
            successors.forEach(next -> reached[next] = true);
            operations.add(new Operation(
                    DisplibFields.time(operation, "start_lb", 0),
                    DisplibFields.time(operation, "start_ub", Operation.NEVER),
                    DisplibFields.time(operation, "min_duration", 0),
                    Operation.NEVER,
                    uses(operation),
                    successors,
                    costsOfOperation.getOrDefault(operation, List.of())));
        }
        return operations;
    }

    private static List<Integer> successors(JsonValue listed, int position, int operations) {
        Set<Integer> successors = new LinkedHashSet<>();
        for (JsonValue successor : listed.items()) {
            int next = successor.integer(0, Integer.MAX_VALUE);
            if (next <= position || next >= operations) {
                throw successor.error(
                        next + " is not a later operation of this train",
                        "This is operation " + position + ", and the train's last is " + (operations - 1) + ".");
            }
            successors.add(next);
        }
        if (successors.isEmpty() && position < operations - 1) {
            throw listed.error("the list is empty", "Only the train's last operation is an exit: name a successor.");
        }
        return List.copyOf(successors);
    }

    private List<ResourceUse> uses(JsonValue operation) {
        Map<Integer, ResourceUse> uses = new LinkedHashMap<>();
        for (JsonValue use : operation.optionalItems("resources")) {
            DisplibFields.only(use, USE_FIELDS);
            int resource = resources.computeIfAbsent(use.get("resource").text(), name -> resources.size());
            uses.merge(
                    resource,
                    new ResourceUse(resource, DisplibFields.time(use, "release_time", 0)),
                    (first, second) -> first.release() >= second.release() ? first : second);
        }
        return List.copyOf(uses.values());
    }
}
