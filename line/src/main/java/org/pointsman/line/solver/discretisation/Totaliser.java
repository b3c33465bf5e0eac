package org.pointsman.line.solver.discretisation;

import static org.pointsman.line.solver.discretisation.SatSolver.not;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/** The incremental totaliser encoding: a tree of unary counters of true literals, built only as far as needed. */
final class Totaliser {
    private final SatSolver sat;
    private final int size;
    private final List<Totaliser> halves;
    private final IntList counts = IntArrayList.of(SatSolver.TRUE);

    Totaliser(SatSolver sat, IntList literals) {
        this.sat = sat;
        size = literals.size();
        if (size == 1) {
            halves = List.of();
            counts.add(literals.getInt(0));
        } else {
            halves = List.of(
                    new Totaliser(sat, literals.subList(0, size / 2)),
                    new Totaliser(sat, literals.subList(size / 2, size)));
        }
    }

    int size() {
        return size;
    }

    /** A literal that is forced true when at least {@code count} inputs are true. The count may not exceed the size. */
    int atLeast(int count) {
        for (int sum = counts.size(); sum <= count; sum++) {
            Totaliser left = halves.get(0);
            Totaliser right = halves.get(1);
            int literal = sat.newLiteral();
            for (int part = Math.max(0, sum - right.size); part <= Math.min(sum, left.size); part++) {
                sat.add(not(left.atLeast(part)), not(right.atLeast(sum - part)), literal);
            }
            counts.add(literal);
        }
        return counts.getInt(count);
    }
}
