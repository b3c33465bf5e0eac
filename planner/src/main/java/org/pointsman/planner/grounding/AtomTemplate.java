package org.pointsman.planner.grounding;

/**
 * An atom or a fluent whose variables are slots of a binding. A binding gives an object, or {@link TupleTable#ANY}, by slot.
 *
 * @param arguments an object's number, or the complement of a slot
 */
record AtomTemplate(TupleTable table, int[] arguments) {
    int[] fill(int[] binding) {
        int[] tuple = new int[arguments.length];
        for (int place = 0; place < tuple.length; place++) {
            tuple[place] = resolve(arguments[place], binding);
        }
        return tuple;
    }

    static int resolve(int argument, int[] binding) {
        return argument >= 0 ? argument : binding[~argument];
    }

    boolean isGround() {
        for (int argument : arguments) {
            if (argument < 0) {
                return false;
            }
        }
        return true;
    }
}
