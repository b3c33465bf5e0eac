package org.pointsman.planner.heuristic;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.GroundEffect;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.State;
import org.pointsman.planner.task.Term;
import org.pointsman.planner.task.Update;

/**
 * What a relaxed plan overlooks: its actions may together use more of a resource than there is, although each alone
 * finds enough. Counting the shortfall, as Sapa does (Do and Kambhampati, 2003), rewards saving and refilling.
 */
final class ResourceShortfall {
    /** By operator: the resources that it changes by a constant, and those amounts. */
    private final int[][] resources;

    private final double[][] amounts;

    /** By fluent: the most that one operator uses of it; 0 if it is no resource. */
    private final double[] portions;

    private final double[] balances;
    private final IntArrayList touched = new IntArrayList();

    /** A resource is a fluent that some operator needs enough of, and lowers. */
    ResourceShortfall(List<GroundOperator> operators, int fluents) {
        portions = new double[fluents];
        balances = new double[fluents];
        resources = new int[operators.size()][];
        amounts = new double[operators.size()][];
        for (int at = 0; at < resources.length; at++) {
            IntArrayList needed = new IntArrayList();
            for (Comparison comparison : operators.get(at).precondition().comparisons()) {
                comparison.favours(needed::add, fluent -> {});
            }
            IntArrayList changed = new IntArrayList();
            DoubleArrayList changes = new DoubleArrayList();
            for (GroundEffect effect : operators.get(at).effects()) {
                for (Update update : effect.updates()) {
                    if (effect.condition().isTrue()
                            && update.change() instanceof Term.Linear change
                            && change.isConstant()) {
                        changed.add(update.fluent());
                        changes.add(change.constant());
                        if (needed.contains(update.fluent())) {
                            portions[update.fluent()] = Math.max(portions[update.fluent()], -change.constant());
                        }
                    }
                }
            }
            resources[at] = changed.toIntArray();
            amounts[at] = changes.toDoubleArray();
        }
    }

    /** The missing amounts, each in units of what one operator uses. */
    double of(IntList operators, double[] uses, State state) {
        for (int at = 0; at < operators.size(); at++) {
            int operator = operators.getInt(at);
            for (int place = 0; place < resources[operator].length; place++) {
                touched.add(resources[operator][place]);
                balances[resources[operator][place]] += uses[operator] * amounts[operator][place];
            }
        }
        double missing = 0;
        while (!touched.isEmpty()) {
            int fluent = touched.popInt();
            double left = Math.max(0, state.value(fluent)) + balances[fluent];
            missing += portions[fluent] > 0 && left < 0 ? -left / portions[fluent] : 0;
            balances[fluent] = 0;
        }
        return missing;
    }
}
