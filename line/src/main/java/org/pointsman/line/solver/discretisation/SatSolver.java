package org.pointsman.line.solver.discretisation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.BooleanSupplier;
import org.logicng.collections.LNGIntVector;
import org.logicng.datastructures.Tristate;
import org.logicng.handlers.SATHandler;
import org.logicng.solvers.sat.MiniSat2Solver;
import org.logicng.solvers.sat.MiniSatConfig;
import org.logicng.solvers.sat.MiniSatStyleSolver;

/** An incremental SAT solver, with literals as ints. */
final class SatSolver {
    enum Answer {
        MODEL,
        CORE,
        GAVE_UP
    }

    static final int TRUE = 0;

    // LogicNG's "incremental" means saving and loading states, and would keep every learnt clause.
    private final MiniSatStyleSolver solver =
            new MiniSat2Solver(MiniSatConfig.builder().incremental(false).build());
    private final BooleanSupplier stop;

    SatSolver(BooleanSupplier stop) {
        this.stop = stop;
        add(newLiteral());
    }

    static int not(int literal) {
        return MiniSatStyleSolver.not(literal);
    }

    /** A fresh literal, which the solver tries as false first. */
    int newLiteral() {
        return MiniSatStyleSolver.mkLit(solver.newVar(true, true), false);
    }

    void add(int... clause) {
        solver.addClause(new LNGIntVector(clause), null);
    }

    Answer solve(IntList assumptions) {
        SATHandler watch = new SATHandler() {
            @Override
            public boolean detectedConflict() {
                return !stop.getAsBoolean();
            }
        };
        LNGIntVector assumed = new LNGIntVector(assumptions.size() + 1);
        assumptions.forEach(assumed::push);
        Tristate answer = solver.solve(watch, assumed);
        return answer == Tristate.TRUE ? Answer.MODEL : answer == Tristate.FALSE ? Answer.CORE : Answer.GAVE_UP;
    }

    /** Whether a literal is true in the last model. A variable that is newer than the model counts as false. */
    boolean holds(int literal) {
        int variable = MiniSatStyleSolver.var(literal);
        boolean value = variable < solver.model().size() && solver.model().get(variable);
        return value != MiniSatStyleSolver.sign(literal);
    }

    /** An unsatisfiable core of the last assumptions. It is empty if the clauses alone are unsatisfiable. */
    IntList core() {
        IntList core = new IntArrayList();
        for (int i = 0; i < solver.conflict().size(); i++) {
            core.add(not(solver.conflict().get(i)));
        }
        return core;
    }
}
