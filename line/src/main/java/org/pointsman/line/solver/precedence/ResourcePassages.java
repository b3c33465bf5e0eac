package org.pointsman.line.solver.precedence;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.line.model.ResourceUse;

/** Gathers the uses of each resource into passages. */
public final class ResourcePassages {
    private record Stretch(IntList operations, int release) {}

    private static final byte UNREACHED = 0;
    private static final byte INSIDE = 1;
    private static final byte LEFT = 2;

    private final OperationIndex operationIndex;
    private final List<ResourcePassage> all = new ArrayList<>();
    private final ResourcePassage[][] byOperation;

    public ResourcePassages(OperationIndex operationIndex) {
        this.operationIndex = operationIndex;
        byOperation = new ResourcePassage[operationIndex.size()][];
        Arrays.fill(byOperation, new ResourcePassage[0]);
        for (int train = 0; train < operationIndex.trains(); train++) {
            stretches(train).forEach(this::add);
        }
    }

    public int count() {
        return all.size();
    }

    /** The passages that an operation is part of. */
    public ResourcePassage[] through(int operation) {
        return byOperation[operation];
    }

    /** A train's stretches, each with the resources that it holds. */
    private Map<Stretch, IntList> stretches(int train) {
        Map<ResourceUse, IntList> users = new LinkedHashMap<>();
        for (int operation = operationIndex.entry(train); operation <= operationIndex.exit(train); operation++) {
            for (ResourceUse use : operationIndex.operations[operation].uses()) {
                users.computeIfAbsent(use, key -> new IntArrayList()).add(operation);
            }
        }
        Map<Stretch, IntList> stretches = new LinkedHashMap<>();
        users.forEach((use, operations) -> {
            for (int from = 0, to; from < operations.size(); from = to) {
                to = unbrokenUntil(operations, from);
                Stretch stretch = new Stretch(new IntArrayList(operations.subList(from, to)), use.release());
                stretches.computeIfAbsent(stretch, key -> new IntArrayList()).add(use.resource());
            }
        });
        return stretches;
    }

    /** The position of the first of the operations that a route can reach after it has been in, and left, the others. */
    private int unbrokenUntil(IntList operations, int from) {
        int first = operations.getInt(from);
        byte[] state = new byte[operations.getInt(operations.size() - 1) - first + 1];
        int next = from;
        for (int operation = first; next < operations.size(); operation++) {
            byte reached = UNREACHED;
            for (int edge : operationIndex.edgesIn[operation]) {
                if (operationIndex.tail[edge] >= first && state[operationIndex.tail[edge] - first] > reached) {
                    reached = state[operationIndex.tail[edge] - first];
                }
            }
            if (operation != operations.getInt(next)) {
                state[operation - first] = reached == UNREACHED ? UNREACHED : LEFT;
            } else if (reached == LEFT) {
                break;
            } else {
                state[operation - first] = INSIDE;
                next++;
            }
        }
        return next;
    }

    private void add(Stretch stretch, IntList resources) {
        int[] operations = stretch.operations().toIntArray();
        IntList exits = new IntArrayList();
        boolean compulsory = false;
        for (int operation : operations) {
            compulsory |= operationIndex.compulsory[operation];
            for (int edge : operationIndex.edgesOut[operation]) {
                if (Arrays.binarySearch(operations, operationIndex.head[edge]) < 0) {
                    exits.add(edge);
                }
            }
        }
        ResourcePassage passage = new ResourcePassage(
                all.size(),
                operationIndex.train[operations[0]],
                operations,
                exits.toIntArray(),
                resources.toIntArray(),
                stretch.release(),
                compulsory);
        all.add(passage);
        for (int operation : operations) {
            ResourcePassage[] more = Arrays.copyOf(byOperation[operation], byOperation[operation].length + 1);
            more[more.length - 1] = passage;
            byOperation[operation] = more;
        }
    }
}
