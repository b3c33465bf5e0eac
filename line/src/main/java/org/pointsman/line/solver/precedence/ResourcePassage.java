package org.pointsman.line.solver.precedence;

/**
 * Operations of one train that hold some resources without a break, whichever of them its route takes. So another
 * train passes these resources either before or after all of them.
 *
 * @param operations in ascending order
 * @param exits the edges that lead out; none if the train stays for good
 * @param compulsory whether every route leads through it
 */
public record ResourcePassage(
        int id, int train, int[] operations, int[] exits, int[] resources, int release, boolean compulsory) {
    public int first() {
        return operations[0];
    }

    public int last() {
        return operations[operations.length - 1];
    }
}
