package org.pointsman.planner.grounding;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.pointsman.grammar.tree.TypedName;

/**
 * A conjunctive query: finds all bindings of some variables under which every atom of a list has been reached. It
 * backtracks, always taking next the atom with the fewest candidate tuples.
 */
final class Join {
    private final int firstSlot;
    private final BitSet[] ranges;
    private final List<AtomTemplate> atoms;
    private final List<TypedName> variables;
    private final JoinBudget budget;

    /** The number of bindings of the variables that no atom mentions. */
    private final double freeCombinations;

    /** The variables have the slots from {@code firstSlot} on, each with the objects of its type. */
    Join(int firstSlot, List<TypedName> variables, BitSet[] ranges, List<AtomTemplate> atoms, JoinBudget budget) {
        this.firstSlot = firstSlot;
        this.ranges = ranges;
        this.atoms = atoms;
        this.variables = variables;
        this.budget = budget;
        BitSet mentioned = new BitSet();
        for (AtomTemplate atom : atoms) {
            for (int argument : atom.arguments()) {
                if (argument < 0) {
                    mentioned.set(~argument);
                }
            }
        }
        double combinations = 1;
        for (int variable = 0; variable < ranges.length; variable++) {
            combinations *= mentioned.get(firstSlot + variable) ? 1 : ranges[variable].cardinality();
        }
        freeCombinations = combinations;
    }

    List<AtomTemplate> atoms() {
        return atoms;
    }

    /** Runs {@code found} with each solution in the binding, and leaves the binding as it was. */
    void forEach(int[] binding, Runnable found) {
        extend(binding, new boolean[atoms.size()], found);
    }

    /** The same, for the solutions in which one atom is the given tuple. */
    void forEachWith(int atom, int[] tuple, int[] binding, Runnable found) {
        descend(atom, List.of(tuple), binding, new boolean[atoms.size()], found);
    }

    private void extend(int[] binding, boolean[] used, Runnable found) {
        int narrowest = -1;
        List<int[]> fewest = List.of();
        for (int atom = 0; atom < used.length && (narrowest < 0 || fewest.size() > 1); atom++) {
            if (!used[atom]) {
                List<int[]> rows =
                        atoms.get(atom).table().candidates(atoms.get(atom).fill(binding));
                if (narrowest < 0 || rows.size() < fewest.size()) {
                    narrowest = atom;
                    fewest = rows;
                }
            }
        }
        if (narrowest >= 0) {
            descend(narrowest, fewest, binding, used, found);
        } else if (freeCombinations > 0) {
            budget.charge(freeCombinations, variables);
            enumerate(0, binding, found);
        }
    }

    private void descend(int atom, List<int[]> rows, int[] binding, boolean[] used, Runnable found) {
        int[] before = Arrays.copyOfRange(binding, firstSlot, firstSlot + ranges.length);
        used[atom] = true;
        budget.charge(rows.size(), variables);
        for (int[] row : rows) {
            budget.step();
            if (match(atoms.get(atom).arguments(), row, binding)) {
                extend(binding, used, found);
            }
            System.arraycopy(before, 0, binding, firstSlot, before.length);
        }
        used[atom] = false;
    }

    private boolean match(int[] arguments, int[] row, int[] binding) {
        for (int place = 0; place < row.length; place++) {
            int object = AtomTemplate.resolve(arguments[place], binding);
            if (object == TupleTable.ANY && ranges[~arguments[place] - firstSlot].get(row[place])) {
                binding[~arguments[place]] = row[place];
            } else if (object != row[place]) {
                return false;
            }
        }
        return true;
    }

    /** Variables that no atom mentions take every object of their type. */
    private void enumerate(int variable, int[] binding, Runnable found) {
        if (variable == ranges.length) {
            budget.step();
            found.run();
        } else if (binding[firstSlot + variable] != TupleTable.ANY) {
            enumerate(variable + 1, binding, found);
        } else {
            BitSet range = ranges[variable];
            for (int object = range.nextSetBit(0); object >= 0; object = range.nextSetBit(object + 1)) {
                binding[firstSlot + variable] = object;
                enumerate(variable + 1, binding, found);
            }
            binding[firstSlot + variable] = TupleTable.ANY;
        }
    }
}
