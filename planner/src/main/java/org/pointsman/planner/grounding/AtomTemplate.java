package org.pointsman.planner.grounding;

/**
 * An atom or a fluent with variables. A binding is an array that holds, for each variable's slot, an object or {@link
 * TupleTable#ANY}.
 *
 * @param arguments each an object's number, or the bitwise complement of a variable's slot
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
