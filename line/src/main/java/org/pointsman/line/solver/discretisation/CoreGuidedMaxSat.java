package org.pointsman.line.solver.discretisation;

import static org.pointsman.line.solver.discretisation.SatSolver.not;

import it.unimi.dsi.fastutil.ints.Int2LongLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.pointsman.line.search.SharedIncumbent;
import org.pointsman.line.solver.discretisation.SatSolver.Answer;

/**
 * Core-guided minimisation (OLL) of a formula that grows between calls. Clauses and penalties are only ever added, so
 * every core stays true and the bound never falls.
 */
final class CoreGuidedMaxSat {
    /**
     * A soft constraint left by a core: {@code weight} is charged again if {@code atLeast} of its literals are true.
     */
    private record Count(Totaliser totaliser, int atLeast, long weight) {}

    private final SatSolver sat;
    private final SharedIncumbent incumbent;
    private final Int2LongMap penalties = new Int2LongLinkedOpenHashMap();
    private final Int2ObjectMap<Count> counts = new Int2ObjectOpenHashMap<>();
    private final List<Count> postponed = new ArrayList<>();
    private long bound;

    CoreGuidedMaxSat(SatSolver sat, SharedIncumbent incumbent) {
        this.sat = sat;
        this.incumbent = incumbent;
    }

    void addToBound(long amount) {
        bound += amount;
        incumbent.raiseBound(bound);
    }

    void penalise(int literal, long weight) {
        penalties.put(literal, penalties.get(literal) + weight);
    }

    /** Finds a model whose penalties equal the bound. Returns false if the search is finished before that. */
    boolean minimise() {
        long stratum = stratumBelow(Long.MAX_VALUE);
        while (!incumbent.finished()) {
            Answer answer = sat.solve(assumptions(stratum));
            if (answer == Answer.CORE) {
                relax(sat.core());
            } else if (answer == Answer.GAVE_UP) {
                return false;
            } else if (!postponed.isEmpty()) {
                postponed.forEach(this::penalise);
                postponed.clear();
            } else if (penalties.keySet().intStream().noneMatch(sat::holds)) {
                return true;
            } else {
                stratum = stratumBelow(stratum);
            }
        }
        return false;
    }

    /** Stratification: heavy penalties are assumed first, because a core raises the bound only by its least weight. */
    private long stratumBelow(long stratum) {
        return penalties
                        .values()
                        .longStream()
                        .filter(weight -> weight < stratum)
                        .max()
                        .orElse(0)
                / 2;
    }

    /** The assumptions of a stratum. It also hardens each penalty that would lift the cost to the incumbent's. */
    private IntList assumptions(long stratum) {
        long room = incumbent.cost() - bound;
        IntList assumptions = new IntArrayList(penalties.size());
        for (var entries = penalties.int2LongEntrySet().iterator(); entries.hasNext(); ) {
            Int2LongMap.Entry penalty = entries.next();
            if (penalty.getLongValue() >= room) {
                sat.add(not(penalty.getIntKey()));
                entries.remove();
            } else if (penalty.getLongValue() >= stratum) {
                assumptions.add(not(penalty.getIntKey()));
            }
        }
        return assumptions;
    }

    private void relax(IntList core) {
        if (core.isEmpty()) {
            incumbent.raiseBound(SharedIncumbent.NONE);
            return;
        }
        IntList due = IntArrayList.toList(core.intStream().map(SatSolver::not));
        long weight = due.intStream().mapToLong(penalties::get).min().orElseThrow();
        addToBound(weight);
        sat.add(due.toIntArray());
        for (int literal : due.toIntArray()) {
            long left = penalties.get(literal) - weight;
            if (left == 0) {
                penalties.remove(literal);
            } else {
                penalties.put(literal, left);
            }
            Count count = counts.remove(literal);
            if (count != null) {
                postponed.add(new Count(count.totaliser(), count.atLeast() + 1, count.weight()));
            }
        }
        postponed.add(new Count(new Totaliser(sat, due), 2, weight));
    }

    private void penalise(Count count) {
        if (count.atLeast() <= count.totaliser().size()) {
            int literal = count.totaliser().atLeast(count.atLeast());
            penalise(literal, count.weight());
            counts.put(literal, count);
        }
    }
}
